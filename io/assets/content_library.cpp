#include "io/assets/content_library.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <numbers>
#include <ranges>

#include "entities/base/text.h"
#include "entities/compile/tool_textures.h"
#include "io/assets/material_reader.h"
#include "io/files/exr_file.h"
#include "io/files/file_names.h"
#include "io/files/image_file.h"
#include "io/files/read_file.h"
#include "io/grade/grade_store.h"
#include "io/map/map_reader.h"
#include "io/textures/vtf_file.h"
#include "io/vmf/vmf_reader.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

constexpr std::array<const char*, 2> image_folders{"materials/", "textures/"};
constexpr std::array<const char*, 6> image_extensions{".png", ".jpg", ".jpeg", ".vtf", ".tga", ".mip"};
/// Of files that can stand in for one of Source's models.
constexpr std::array<const char*, 5> stand_in_extensions{".glb", ".gltf", ".obj", ".fbx", ".smd"};
constexpr int max_patch_depth = 16;

std::string with_extension(const std::string& name, const char* extension) {
    return fs::path(name).replace_extension(extension);
}

/// People type the extension that a texture's name should not have.
std::string bare_name(const std::string& name) {
    const bool has_extension = std::ranges::count(image_extensions, extension_of(name)) > 0;
    return has_extension ? with_extension(name, "") : name;
}

/// Gives nothing for a VTF that holds no more than an ordinary picture.
std::optional<LinearImage> decode_light(const std::string& bytes, const fs::path& file) {
    if (extension_of(file) == ".vtf") return decode_vtf_light(bytes, file);
    return (extension_of(file) == ".exr" ? decode_exr : decode_radiance)(bytes, file);
}

}  // namespace

std::optional<fs::path> ContentLibrary::image_file(const std::string& name) {
    std::string unpacked = name;
    std::ranges::replace(unpacked, '*', '#');  // Quake's liquids, as tools that unpack them name the files.
    const std::set<std::string> stems{name, unpacked, bare_name(name)};
    std::vector<std::string> names;
    for (const char* folder : image_folders) {
        for (const char* extension : image_extensions) {
            for (const std::string& stem : stems) names.push_back(folder + stem + extension);
        }
    }
    std::optional<fs::path> file = roots_.find(names);
    if (!file) return std::nullopt;
    watch(*file, times_);
    if (const std::optional<fs::path> palette = images_.palette_for(*file)) watch(*palette, times_);
    return file;
}

ImagePtr ContentLibrary::image(const std::string& name) {
    const std::optional<fs::path> file = image_file(name);
    return file ? images_.get(*file) : nullptr;
}

std::optional<std::string> ContentLibrary::text_of(const std::string& name) {
    if (const auto draft = drafts.find(asset_key(name)); draft != drafts.end()) return draft->second;
    const std::optional<fs::path> file = roots_.find(name);
    if (!file) return std::nullopt;
    watch(*file, times_);
    return roots_.read_text(*file);
}

VmtKeys ContentLibrary::script_keys(const std::string& file) {
    const std::optional<std::string> text = text_of(file);
    return text && !text->empty() ? VmtKeys(*text, roots_.find(file).value_or(file), warnings_) : VmtKeys();
}

VmtKeys ContentLibrary::material_keys(const std::string& name) {
    std::vector<VmtKeys> chain{script_keys("materials/" + name + ".vmt")};
    while (chain.back().shader() == "patch") {
        const VmtKeys& patch = chain.back();
        const auto fault = [&](const std::string& cause) {
            return InputError(patch.file(), patch.line("include"), cause);
        };
        VmtKeys base = script_keys(patch.word("include"));
        if (base.file().empty())
            throw fault(fmt::format("the included material '{}' was not found", patch.word("include")));
        if (std::ranges::count(chain, base.file(), &VmtKeys::file) > 0)
            throw fault("the material includes itself, through this line");
        if (chain.size() > max_patch_depth) throw fault(fmt::format("patches nest more than {} deep", max_patch_depth));
        chain.push_back(std::move(base));
    }
    VmtKeys keys = chain.back();
    for (const VmtKeys& patch : chain | std::views::reverse | std::views::drop(1))
        keys = patch.applied_to(std::move(keys));
    return keys;
}

const QuakeShaders& ContentLibrary::shaders() {
    if (!shaders_) {
        QuakeShaders scripts;
        for (const fs::path& folder : roots_.folders("scripts")) watch(folder, times_);  // For new scripts.
        for (const std::string& script : roots_.list("scripts/")) {
            const auto file = extension_of(script) == ".shader" ? roots_.find("scripts/" + script) : std::nullopt;
            if (!file) continue;
            watch(*file, times_);
            try {
                parse_shaders(roots_.read_text(*file), *file, scripts, *warnings_);
            } catch (const InputError& error) {
                warnings_->add(error.diagnostic());
            }
        }
        shaders_ = std::move(scripts);
    }
    return *shaders_;
}

const QuakeShader* ContentLibrary::shader(const std::string& name) {
    const auto found = shaders().find(asset_key(name));
    return found != shaders().end() ? &found->second : nullptr;
}

ShaderSuns ContentLibrary::shader_suns() {
    ShaderSuns suns;
    for (const auto& [name, script] : shaders()) {
        if (!script.suns.empty()) suns.emplace(name, script.suns);
    }
    return suns;
}

void ContentLibrary::refuse_if_outside(const std::string& name, const fs::path& holder) const {
    if ((name.starts_with('/') || name.find("..") != std::string::npos) &&
        roots_.is_outside(holder.parent_path(), name))
        throw InputError(name, 0, "lies outside the content folders; to use it, add its folder as content");
}

std::optional<Material> ContentLibrary::material(const std::string& name) {
    const QuakeShader* script = shader(name);
    bool incomplete = false;
    const auto images = [&](const std::string& wanted) -> ImagePtr {
        std::optional<fs::path> file = image_file(wanted);
        if (!file && script != nullptr && wanted == name)
            file = image_file(script->image.substr(script->image.find('/') + 1));  // Without "textures/".
        if (!file) return nullptr;
        const auto [image, awaited] = images_.ask(*file);
        if (awaited) awaited_.materials.insert(name);
        incomplete |= !image;
        return image ? image : one_texel(glm::u8vec4(255));
    };
    std::optional<Material> material = read_material(name, material_keys(name), images, *warnings_);
    if (incomplete) (material = missing_material(name))->missing = false;
    if (script != nullptr && script->is_sky) {
        if (!material) material = tool_material("tools/toolsskybox", Dialect::quake);
        material->name = name;
        material->role = SurfaceRole::sky;
        material->reflectivity = glm::vec3(0);
    } else if (script != nullptr && script->surface_light > 0) {
        if (!material) material = missing_material(name);
        // Quake 3 gives a quarter of this through the form factor, and lays textures at half a unit to the texel.
        const double repeat_area = material->size().x * material->size().y / 4;
        material->emission = quake_emission(*material, script->surface_light / 4 / std::numbers::pi * repeat_area);
    }
    return material;
}

ImagePtr ContentLibrary::texture(const std::string& name) {
    const std::optional<fs::path> file = image_file(base_texture_of(name, material_keys(name)));
    if (!file) return nullptr;
    const auto [image, awaited] = images_.ask(*file);
    awaited_.textures |= awaited;
    return image ? image : one_texel(glm::u8vec4(255));
}

std::function<SkySide()> ContentLibrary::sky_side_decoder(const std::string& name) {
    const VmtKeys keys = material_keys(name);
    for (const char* key : {"$hdrbasetexture", "$hdrcompressedtexture", "$basetexture", ""}) {
        const std::string stem = *key != 0 ? keys.word(key) : name;
        if (stem.empty()) continue;
        const std::string path = "materials/" + stem;
        const fs::path hdr = roots_.find(std::array{path + ".exr", path + ".hdr", path + ".vtf"}).value_or("");
        const std::optional<fs::path> plain = image_file(stem);
        if (hdr.empty() && !plain) continue;
        if (!hdr.empty()) watch(hdr, times_);
        return [hdr, read_hdr = roots_.reader_of(hdr),
                image = plain ? images_.decoding_of(*plain) : ImageStore::Decoding(),
                compressed = same_name(key, "$hdrcompressedtexture"),
                transform = keys.transform("$basetexturetransform")] {
            std::optional<LinearImage> light = hdr.empty() ? std::nullopt : decode_light(read_hdr(), hdr);
            if (!light && image.valid()) light = sky_light_of(*image.get(), compressed);
            return SkySide{light ? std::make_shared<const LinearImage>(std::move(*light)) : nullptr, transform};
        };
    }
    return {};
}

ContentLibrary::SkyMaking ContentLibrary::sky_making(const std::string& name) {
    std::array<std::function<SkySide()>, 6> decoders;
    for (std::size_t i = 0; i < decoders.size(); ++i)
        decoders[i] = sky_side_decoder("skybox/" + name + sky_suffixes[i]);
    if (std::ranges::none_of(decoders, [](const auto& decoder) { return decoder != nullptr; })) return {};
    return deferred_work([decoders = std::move(decoders)]() mutable {
        std::array<SkySide, 6> sides;
        for (std::size_t i = 0; i < sides.size(); ++i) {
            if (decoders[i]) sides[i] = std::exchange(decoders[i], {})();  // It holds its picture.
        }
        return std::make_shared<const SkyBox>(make_sky_box(sides));
    });
}

std::shared_ptr<const SkyBox> ContentLibrary::sky_box(const std::string& name) {
    if (!skies_.contains(name)) skies_[name] = name.empty() ? SkyMaking() : sky_making(name);
    SkyMaking& making = skies_[name];
    if (making.valid() && thread_.takes(making)) {
        awaited_.sky = true;
    } else {
        last_sky_ = making.valid() ? result_of(making, "skybox/" + name) : nullptr;
    }
    return last_sky_;
}

std::string ContentLibrary::fault_of_sky(const std::string& name) {
    if (name.empty()) return {};
    std::vector<std::string> missing;
    try {
        sky_box(name);
        for (const char* suffix : sky_suffixes) {
            if (!sky_side_decoder("skybox/" + name + suffix)) missing.push_back("skybox/" + name + suffix);
        }
    } catch (const InputError& error) {
        return fmt::format("the sky '{}' cannot be read: {}", name, error.what());
    }
    if (missing.empty()) return {};
    if (missing.size() == sky_suffixes.size()) return fmt::format("the sky '{}' was not found", name);
    return fmt::format("the sky '{}' is black where it lacks {}", name, fmt::join(missing, ", "));
}

bool ContentLibrary::rename_level(const fs::path& file) {
    const std::array<std::string, 2> names{level_rad_, rad_name_of(file)};
    if (names[0] == names[1]) return false;
    level_rad_ = names[1];
    if (!roots_.find(names)) return false;
    emissions_.reset();
    return true;
}

glm::vec3 ContentLibrary::emission(const std::string& material) {
    if (!emissions_) {
        Emissions emissions;
        for (const std::string& name : {std::string("lights.rad"), level_rad_}) {
            const std::optional<fs::path> file = roots_.find(name);
            if (!file) continue;
            watch(*file, times_);
            try {
                parse_rad(roots_.read_text(*file), *file, emissions, *warnings_);
            } catch (const InputError& error) {
                warnings_->add(error.diagnostic());
            }
        }
        emissions_ = std::move(emissions);
    }
    const auto found = emissions_->find(material);
    return found != emissions_->end() ? found->second : glm::vec3(0);
}

std::set<std::string> ContentLibrary::material_names() {
    std::set<std::string> names;
    for (const char* folder : image_folders) {
        for (const std::string& file : roots_.list(folder)) {
            // A game's VTFs are the parts of its materials, which its VMTs name.
            const std::string extension = extension_of(file);
            if (extension == ".vtf" || (std::ranges::count(image_extensions, extension) == 0 && extension != ".vmt"))
                continue;
            const std::string name = file.substr(0, file.rfind('.'));
            if (!name.ends_with("_normal") && !name.ends_with("_ssbump") && !name.ends_with("_occlusion") &&
                !name.ends_with("_height"))
                names.insert(name);
        }
    }
    return names;
}

std::vector<std::string> ContentLibrary::model_names() {
    const std::set<std::string> extensions = model_extensions();
    std::vector<std::string> names;
    for (const std::string& file : roots_.list("models/")) {
        if (extensions.contains(extension_of(file)) && extension_of(file) != ".mdl") names.push_back("models/" + file);
    }
    return names;
}

ModelPtr ContentLibrary::model(const std::string& name) {
    std::optional<fs::path> found;
    if (extension_of(name) == ".mdl") {
        std::array<std::string, stand_in_extensions.size()> stand_ins;
        std::ranges::transform(stand_in_extensions, stand_ins.begin(),
                               [&](const char* extension) { return with_extension(name, extension); });
        found = roots_.find(stand_ins);
    }
    if (!found) found = roots_.find(std::array{name, "models/" + name});
    if (!found) {
        refuse_if_outside(name, level_);
        return nullptr;
    }
    const auto [model, awaited] = models_.ask(*found, *warnings_);
    if (awaited) awaited_.models.insert(model);
    return model;
}

std::shared_ptr<const Lut> ContentLibrary::lut(const std::string& name) {
    std::shared_ptr<const Lut> found = grades().lut(name);
    if (!found) refuse_if_outside(name, level_);
    return found;
}

std::shared_ptr<const DisplayLut> ContentLibrary::display(const std::string& view) {
    return grades().display(view);
}

GradeStore& ContentLibrary::grades() {
    if (!grades_) grades_ = std::make_shared<GradeStore>(roots_, times_, drafts, *warnings_);
    return *grades_;
}

std::shared_ptr<const InstanceFile> ContentLibrary::instance(const std::string& name, const std::string& parent) {
    const std::string whole = extension_of(name) == ".vmf" ? name : name + ".vmf";
    std::optional<fs::path> file = roots_.find_in(fs::path(parent).parent_path(), whole);
    if (!file) file = roots_.find(std::array{whole, "maps/" + whole, "mapsrc/" + whole});
    if (!file) refuse_if_outside(whole, parent);
    return instances_.get(file, times_, [&](const fs::path& path) {
        std::error_code ignored;  // The level goes by the name that it was opened with, so that a ring is seen at once.
        const std::string shown = fs::equivalent(path, level_, ignored) ? level_ : path;
        return InstanceFile{shown, parse_vmf(roots_.read_text(path), shown, *warnings_)};
    });
}

Level ContentLibrary::read_level(const fs::path& file) {
    const std::string text = read_text(file);
    if (extension_of(file) != ".map") return parse_vmf(text, file, *warnings_);
    std::map<std::string, glm::dvec2> sizes;
    return parse_map(
        text, file,
        [&](const std::string& name) {
            const auto [found, is_new] = sizes.try_emplace(name, missing_material(name).size());
            try {
                if (const ImagePtr albedo = is_new ? image(name) : nullptr)
                    found->second = {albedo->width, albedo->height};
            } catch (const InputError& error) {
                warnings_->add(error.diagnostic());
            }
            return found->second;
        },
        *warnings_);
}

void ContentLibrary::forget() {
    roots_.reload();
    images_.forget_failures();
    emissions_.reset();
    shaders_.reset();
    skies_.clear();
    models_.forget();
}

ContentLibrary::Arrivals ContentLibrary::take_arrivals() {
    return thread_.idle() ? std::exchange(awaited_, {}) : Arrivals();
}

bool ContentLibrary::take_file_changes() {
    const bool files_changed = take_changes(times_);
    return roots_.take_changes() || files_changed;
}

}  // namespace sconce
