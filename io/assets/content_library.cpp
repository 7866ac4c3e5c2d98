#include "io/assets/content_library.h"

#include <algorithm>
#include <array>

#include "entities/base/text.h"
#include "entities/compile/tool_textures.h"
#include "io/assets/material_reader.h"
#include "io/assets/model_reader.h"
#include "io/files/exr_file.h"
#include "io/files/files.h"
#include "io/files/image_file.h"
#include "io/grade/grade_store.h"
#include "io/map/map_reader.h"
#include "io/vmf/vmf_reader.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

constexpr std::array<const char*, 2> image_folders{"materials/", "textures/"};
constexpr std::array<const char*, 4> image_extensions{".png", ".jpg", ".jpeg", ".tga"};

}  // namespace

ImagePtr ContentLibrary::image(const std::string& name) {
    std::string stem = name;
    std::ranges::replace(stem, '*', '#');  // Quake's liquids, as tools that unpack them name the files.
    std::vector<std::string> names;
    for (const char* folder : image_folders) {
        for (const char* extension : image_extensions) {
            names.push_back(folder + name + extension);
            if (stem != name) names.push_back(folder + stem + extension);
        }
    }
    return images_.get(roots_.find(names), times_,
                       [](const fs::path& file) { return decode_image(read_bytes(file), file); });
}

std::optional<std::string> ContentLibrary::text_of(const std::string& name) {
    if (const auto draft = drafts.find(asset_key(name)); draft != drafts.end()) return draft->second;
    const std::optional<fs::path> file = roots_.find(name);
    if (!file) return std::nullopt;
    times_[*file] = time_of(*file);
    return read_text(*file);
}

VmtKeys ContentLibrary::material_keys(const std::string& name) {
    const std::string file = "materials/" + name + ".vmt";
    const std::optional<std::string> text = text_of(file);
    return text && !text->empty() ? VmtKeys(*text, roots_.find(file).value_or(file)) : VmtKeys();
}

std::optional<Material> ContentLibrary::material(const std::string& name) {
    return read_material(name, material_keys(name), [this](const std::string& own) { return image(own); }, *warnings_);
}

ImagePtr ContentLibrary::texture(const std::string& name) {
    const VmtKeys keys = material_keys(name);
    return image(keys.has("$basetexture") ? keys.word("$basetexture") : name);
}

SkySide ContentLibrary::sky_side(const std::string& name) {
    const VmtKeys keys = material_keys(name);
    for (const char* key : {"$hdrbasetexture", "$hdrcompressedtexture", "$basetexture", ""}) {
        const std::string stem = *key != 0 ? keys.word(key) : name;
        if (stem.empty()) continue;
        std::optional<LinearImage> light;
        if (const auto file = roots_.find(std::array{"materials/" + stem + ".exr", "materials/" + stem + ".hdr"})) {
            times_[*file] = time_of(*file);
            light = (extension_of(*file) == ".exr" ? decode_exr : decode_radiance)(read_bytes(*file), *file);
        } else if (const ImagePtr plain = image(stem)) {
            light = sky_light_of(*plain, same_name(key, "$hdrcompressedtexture"));
        }
        if (light)
            return {std::make_shared<const LinearImage>(std::move(*light)), keys.transform("$basetexturetransform")};
    }
    return {};
}

std::shared_ptr<const SkyBox> ContentLibrary::sky_box(const std::string& name) {
    const auto [known, is_new] = skies_.try_emplace(name);
    if (!is_new || name.empty()) return known->second;
    std::array<SkySide, 6> sides;
    for (std::size_t i = 0; i < sides.size(); ++i) sides[i] = sky_side("skybox/" + name + sky_suffixes[i]);
    if (std::ranges::any_of(sides, [](const SkySide& side) { return side.image != nullptr; }))
        known->second = std::make_shared<const SkyBox>(make_sky_box(sides));
    return known->second;
}

glm::vec3 ContentLibrary::emission(const std::string& material) {
    if (!emissions_) {
        emissions_.emplace();
        for (const std::string& name : {std::string("lights.rad"), level_.stem().string() + ".rad"}) {
            try {
                if (const std::optional<fs::path> file = roots_.find(name))
                    parse_rad(read_text(*file), *file, *emissions_, *warnings_);
            } catch (const InputError& error) {
                warnings_->add(error.diagnostic());
            }
        }
    }
    const auto found = emissions_->find(material);
    return found != emissions_->end() ? found->second : glm::vec3(0);
}

std::set<std::string> ContentLibrary::material_names() {
    std::set<std::string> names;
    for (const char* folder : image_folders) {
        for (const std::string& file : roots_.list(folder)) {
            if (std::ranges::count(image_extensions, extension_of(file)) == 0 && extension_of(file) != ".vmt") continue;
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
        if (extensions.contains(extension_of(file))) names.push_back("models/" + file);
    }
    return names;
}

ModelPtr ContentLibrary::model(const std::string& name) {
    return models_.get(roots_.find(std::array{name, "models/" + name}), times_,
                       [&](const fs::path& file) { return read_model(file, roots_, times_, *warnings_); });
}

std::shared_ptr<const Lut> ContentLibrary::lut(const std::string& name) {
    return grades().lut(name);
}

std::shared_ptr<const DisplayLut> ContentLibrary::display(const std::string& view) {
    return grades().display(view);
}

GradeStore& ContentLibrary::grades() {
    if (!grades_) grades_ = std::make_shared<GradeStore>(roots_, times_, drafts, *warnings_);
    return *grades_;
}

std::shared_ptr<const InstanceFile> ContentLibrary::instance(const std::string& name, const std::string& parent) {
    const std::string with_extension = extension_of(name) == ".vmf" ? name : name + ".vmf";
    std::optional<fs::path> file = roots_.find_in(fs::path(parent).parent_path(), with_extension);
    if (!file) file = roots_.find(with_extension);
    return instances_.get(file, times_, [&](const fs::path& path) { return InstanceFile{path, read_level(path)}; });
}

Level ContentLibrary::read_level(const fs::path& file) {
    const std::string text = read_text(file);
    if (extension_of(file) != ".map") return parse_vmf(text, file, *warnings_);
    std::map<std::string, glm::dvec2> sizes;
    return parse_map(text, file, [&](const std::string& name) {
        const auto [found, is_new] = sizes.try_emplace(name, missing_material(name).size());
        try {
            if (const ImagePtr albedo = is_new ? image(name) : nullptr) found->second = {albedo->width, albedo->height};
        } catch (const InputError& error) {
            warnings_->add(error.diagnostic());
        }
        return found->second;
    });
}

void ContentLibrary::forget() {
    roots_.forget();
    emissions_.reset();
    skies_.clear();
    models_.clear();  // Their textures may have changed.
}

bool ContentLibrary::take_file_changes() {
    bool changed = false;
    for (auto& [file, time] : times_) {
        const auto now = time_of(file);
        changed |= std::exchange(time, now) != now;
    }
    return changed;
}

}  // namespace sconce
