#include "io/assets/content_library.h"

#include <algorithm>
#include <array>

#include "colorgrade/ocio_lut.h"
#include "entities/base/text.h"
#include "entities/compile/tool_textures.h"
#include "io/assets/model_reader.h"
#include "io/files/files.h"
#include "io/files/image_file.h"
#include "io/map/map_reader.h"
#include "io/vmf/vmf_reader.h"

namespace sconce {
namespace {

namespace fs = std::filesystem;

constexpr std::array<const char*, 2> image_folders{"materials/", "textures/"};
constexpr std::array<const char*, 4> image_extensions{".png", ".jpg", ".jpeg", ".tga"};

/// Valve's ssbumps have weights that sum to √3 on flat texels, the paper's to 1.
float detect_ssbump_scale(const Image& image) {
    const auto over_one = [](const glm::u8vec4& texel) { return texel.r + texel.g + texel.b > 255 * 1.15; };
    return std::ranges::count_if(image.pixels, over_one) * 10 > std::ssize(image.pixels) ? 1 / std::sqrt(3.0F) : 1;
}

template <typename Asset, typename Read>
std::shared_ptr<const Asset> read_once(std::map<fs::path, std::shared_ptr<const Asset>>& known,
                                       const std::optional<fs::path>& file, const Read& read) {
    if (!file) return nullptr;
    std::shared_ptr<const Asset>& asset = known[fs::weakly_canonical(*file)];
    if (!asset) asset = std::make_shared<const Asset>(read(file->lexically_normal()));
    return asset;
}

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
    const std::optional<fs::path> file = roots_.find(names);
    return file ? std::make_shared<const Image>(decode_image(read_bytes(*file), *file)) : nullptr;
}

std::optional<Material> ContentLibrary::material(const std::string& name) {
    const std::optional<fs::path> vmt = roots_.find("materials/" + name + ".vmt");
    const MaterialScript script = vmt ? parse_vmt(read_text(*vmt), *vmt) : MaterialScript();
    ImagePtr albedo = image(script.base_texture.empty() ? name : script.base_texture);
    if (!albedo) return std::nullopt;
    Material material = make_material(name, std::move(albedo));
    material.reflectivity = glm::min(script.reflectivity.value_or(material.reflectivity), 0.99F);
    material.emission = script.emission;
    material.reflection = script.reflection;
    material.fresnel = script.fresnel;
    material.masked = script.alpha_test;
    try {
        const bool named = !script.bump_map.empty();
        if (ImagePtr ssbump = named && !script.ssbump ? nullptr : image(named ? script.bump_map : name + "_ssbump")) {
            material.ssbump_scale = detect_ssbump_scale(*ssbump);
            material.bump = std::move(ssbump);
            material.bump_kind = BumpKind::ssbump;
        } else if (ImagePtr normals = image(named ? script.bump_map : name + "_normal")) {
            material.bump = std::move(normals);
            material.bump_kind = BumpKind::normal_map;
        }
    } catch (const InputError& error) {
        warnings_->add(error.diagnostic());
    }
    return material;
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
    return read_once(models_, roots_.find(std::array{name, "models/" + name}),
                     [&](const fs::path& file) { return read_model(file, roots_, *warnings_); });
}

std::shared_ptr<const Lut> ContentLibrary::lut(const std::string& name) {
    return read_once(luts_, roots_.find(std::array{name, "materials/" + name}), [](const fs::path& file) {
        try {
            return read_lut_with_ocio(file);
        } catch (const LutError& error) {
            throw InputError(file, error.line, error.what());
        }
    });
}

std::shared_ptr<const InstanceFile> ContentLibrary::instance(const std::string& name, const std::string& parent) {
    const std::string with_extension = extension_of(name) == ".vmf" ? name : name + ".vmf";
    std::optional<fs::path> file = roots_.find_in(fs::path(parent).parent_path(), with_extension);
    if (!file) file = roots_.find(with_extension);
    return read_once(instances_, file, [&](const fs::path& path) { return InstanceFile{path, read_level(path)}; });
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
    models_.clear();
    luts_.clear();
    instances_.clear();
}

}  // namespace sconce
