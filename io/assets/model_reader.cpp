#include "io/assets/model_reader.h"

#include <assimp/GltfMaterial.h>
#include <assimp/IOSystem.hpp>
#include <assimp/Importer.hpp>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

#include "entities/base/text.h"
#include "io/files/file_names.h"
#include "io/files/image_file.h"

namespace sconce {
namespace {

constexpr float inches_per_metre = 39.370079F;

/// Assimp's models have Y up and face +Z; a level's have Z up and face +X.
glm::vec3 to_level_axes(const aiVector3D& vector) {
    return {vector.z, vector.x, vector.y};
}

bool is_finite(const glm::vec3& vector) {
    return std::isfinite(vector.x + vector.y + vector.z);
}

/// Gives Assimp the content and nothing else: a model may name further files, such as its buffers.
class ContentFiles final : public Assimp::IOSystem {
public:
    ContentFiles(ContentRoots& roots, FileTimes& times) : roots_(roots), times_(times) {}

    bool Exists(const char* name) const override { return roots_.find_in({}, name).has_value(); }
    char getOsSeparator() const override { return '/'; }
    void Close(Assimp::IOStream* stream) override { delete stream; }

    Assimp::IOStream* Open(const char* name, const char* /*mode*/) override {
        const std::optional<std::filesystem::path> file = roots_.find_in({}, name);
        if (!file) return nullptr;
        watch(*file, times_);
        if (!contents_.contains(*file)) contents_[*file] = roots_.read(*file);
        const std::string& bytes = contents_[*file];
        return new Assimp::MemoryIOStream(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size());
    }

private:
    ContentRoots& roots_;
    FileTimes& times_;
    std::map<std::filesystem::path, std::string> contents_;
};

/// Source's models share their extension and their first bytes with Half-Life's, which Assimp reads.
bool is_source_model(const std::filesystem::path& file, const ContentRoots& roots) {
    if (extension_of(file) != ".mdl") return false;
    const std::string bytes = roots.read(file);
    return bytes.starts_with("IDST") && bytes.size() > 4 && bytes[4] > 10;
}

class ModelConverter {
public:
    ModelConverter(const aiScene& scene, const std::filesystem::path& file, ContentRoots& roots, FileTimes& times,
                   Warnings& warnings)
        : scene_(scene),
          file_(file),
          roots_(roots),
          times_(times),
          warnings_(warnings),
          materials_(scene.mNumMaterials) {}

    Model convert() {
        const std::string extension = extension_of(file_);
        const float scale = extension == ".gltf" || extension == ".glb" ? inches_per_metre : 1;
        Model model{.name = file_.filename()};
        for (const aiMesh* mesh : std::span(scene_.mMeshes, scene_.mNumMeshes)) {
            std::vector<std::uint32_t> indices;
            for (const aiFace& face : std::span(mesh->mFaces, mesh->mNumFaces)) {
                if (face.mNumIndices == 3) indices.insert(indices.end(), face.mIndices, face.mIndices + 3);
            }
            if (indices.empty()) continue;
            const std::vector<Vertex> vertices = convert_vertices(*mesh, scale);
            for (const Vertex& vertex : vertices) model.bounds.add(vertex.position);
            mesh_for(model.meshes, material(mesh->mMaterialIndex), MeshLayer::game).append(vertices, indices);
        }
        if (model.meshes.empty()) throw InputError(file_, 0, "the model has no triangles");
        return model;
    }

private:
    std::vector<Vertex> convert_vertices(const aiMesh& mesh, float scale) const {
        std::vector<Vertex> vertices(mesh.mNumVertices);
        for (unsigned i = 0; i < mesh.mNumVertices; ++i) {
            Vertex& vertex = vertices[i];
            vertex.position = to_level_axes(mesh.mVertices[i]) * scale;
            if (!is_finite(vertex.position)) throw InputError(file_, 0, "a vertex of the model is not a finite number");
            const glm::vec3 normal =
                mesh.HasNormals() ? glm::normalize(to_level_axes(mesh.mNormals[i])) : vertex.normal;
            if (is_finite(normal)) vertex.normal = normal;
            // Assimp's v runs up the image.
            if (mesh.HasTextureCoords(0)) vertex.uv = {mesh.mTextureCoords[0][i].x, 1 - mesh.mTextureCoords[0][i].y};
            vertex.tangent = mesh.HasTangentsAndBitangents()
                                 ? tangent_frame(vertex.normal, to_level_axes(mesh.mTangents[i]),
                                                 -to_level_axes(mesh.mBitangents[i]))
                                 : tangent_frame(vertex.normal, {}, {});
        }
        return vertices;
    }

    std::optional<Image> texture(const aiMaterial& source, aiTextureType type) {
        aiString name;
        if (source.GetTexture(type, 0, &name) != AI_SUCCESS) return std::nullopt;
        try {
            const aiTexture* embedded = scene_.GetEmbeddedTexture(name.C_Str());
            if (embedded != nullptr && embedded->mHeight == 0) {
                return decode_image({reinterpret_cast<const char*>(embedded->pcData), embedded->mWidth}, file_);
            }
            if (embedded != nullptr) {
                Image image{static_cast<int>(embedded->mWidth), static_cast<int>(embedded->mHeight), {}};
                for (const aiTexel& texel : std::span(embedded->pcData, embedded->mWidth * embedded->mHeight))
                    image.pixels.emplace_back(texel.r, texel.g, texel.b, texel.a);
                return image;
            }
            if (const auto path = roots_.find_in(file_.parent_path(), name.C_Str())) {
                watch(*path, times_);
                return decode_image(roots_.read(*path), *path);
            }
            warnings_.add(
                {file_, 0, std::string("the texture '") + name.C_Str() + "' was not found in the content folders"});
        } catch (const InputError& error) {
            warnings_.add(error.diagnostic());
        }
        return std::nullopt;
    }

    ImagePtr shared_texture(const aiMaterial& source, aiTextureType type) {
        std::optional<Image> image = texture(source, type);
        return image ? std::make_shared<const Image>(std::move(*image)) : nullptr;
    }

    static void read_transparency(const aiMaterial& source, float base_alpha, Material& result) {
        aiString mode;
        if (source.Get(AI_MATKEY_GLTF_ALPHAMODE, mode) == AI_SUCCESS) {
            result.masked = mode == aiString("MASK");
            source.Get(AI_MATKEY_GLTF_ALPHACUTOFF, result.cutoff);
            if (mode == aiString("BLEND")) result.opacity = std::clamp(base_alpha, 0.0F, 1.0F);
        } else {
            source.Get(AI_MATKEY_OPACITY, result.opacity);
            if (!(result.opacity > 0 && result.opacity < 1)) result.opacity = 1;  // Some exporters write 0 for opaque.
        }
        if (mode == aiString("BLEND") || result.opacity < 1) result.blending = Blending::translucent;
        int two_sided = 0;
        source.Get(AI_MATKEY_TWOSIDED, two_sided);
        result.two_sided = two_sided != 0;
    }

    void read_shine(const aiMaterial& source, Material& result) {
        const auto color_of = [&](const char* key, unsigned type, unsigned index) {
            aiColor3D color(0, 0, 0);
            source.Get(key, type, index, color);
            return glm::clamp(glm::vec3(color.r, color.g, color.b), 0.0F, 1000.0F);
        };
        Physical physical;
        float exponent = 0;
        source.Get(AI_MATKEY_SHININESS, exponent);
        if (source.Get(AI_MATKEY_ROUGHNESS_FACTOR, physical.roughness) == AI_SUCCESS &&
            source.Get(AI_MATKEY_METALLIC_FACTOR, physical.metalness) == AI_SUCCESS) {
            if (std::optional<Image> map = texture(source, aiTextureType_UNKNOWN)) {
                for (glm::u8vec4& texel : map->pixels) texel.r = texel.b;  // Where glTF keeps metalness.
                physical.map = std::make_shared<const Image>(std::move(*map));
            }
            result.physical = std::move(physical);
        } else if (const glm::vec3 specular = color_of(AI_MATKEY_COLOR_SPECULAR);
                   exponent >= 1 && specular != glm::vec3(0)) {
            result.phong = {.exponent = std::min(exponent, 4096.0F),
                            .boost = specular,
                            .fresnel_ranges = glm::vec3(1),
                            .mask = MaskSource::none};
        }
        result.occlusion = shared_texture(source, aiTextureType_LIGHTMAP);
        result.emissive_tint = color_of(AI_MATKEY_COLOR_EMISSIVE);
        if (result.emissive_tint == glm::vec3(0)) return;
        result.emissive = shared_texture(source, aiTextureType_EMISSIVE);
        if (!result.emissive) result.emissive = one_texel(glm::u8vec4(255));
    }

    const MaterialPtr& material(unsigned index) {
        if (materials_.at(index)) return materials_[index];
        const aiMaterial& source = *scene_.mMaterials[index];
        std::optional<Image> albedo = texture(source, aiTextureType_DIFFUSE);
        aiColor4D color(1, 1, 1, 1);
        // Older formats keep a diffuse colour that a texture replaces; glTF's multiplies it.
        if (source.Get(AI_MATKEY_BASE_COLOR, color) != AI_SUCCESS && !albedo)
            source.Get(AI_MATKEY_COLOR_DIFFUSE, color);
        Material result =
            make_material(source.GetName().C_Str(),
                          std::make_shared<const Image>(std::move(albedo).value_or(Image{1, 1, {glm::u8vec4(255)}})),
                          glm::clamp(glm::vec3(color.r, color.g, color.b), 0.0F, 1.0F));
        if (std::optional<Image> normals = texture(source, aiTextureType_NORMALS)) {
            for (glm::u8vec4& pixel : normals->pixels) pixel.g = 255 - pixel.g;
            result.bump = std::make_shared<const Image>(std::move(*normals));
            result.bump_kind = BumpKind::normal_map;
        }
        read_transparency(source, color.a, result);
        read_shine(source, result);
        return materials_[index] = std::make_shared<const Material>(std::move(result));
    }

    const aiScene& scene_;
    const std::filesystem::path& file_;
    ContentRoots& roots_;
    FileTimes& times_;
    Warnings& warnings_;
    std::vector<MaterialPtr> materials_;
};

}  // namespace

std::set<std::string> model_extensions() {
    std::string patterns;
    Assimp::Importer().GetExtensionList(patterns);
    std::set<std::string> extensions;
    for (const std::string_view pattern : split(patterns, ';')) extensions.insert(extension_of(pattern));
    return extensions;
}

Model read_model(const std::filesystem::path& file, ContentRoots& roots, FileTimes& times, Warnings& warnings) {
    constexpr unsigned steps = aiProcess_ValidateDataStructure | aiProcess_Triangulate |
                               aiProcess_PreTransformVertices | aiProcess_GenSmoothNormals |
                               aiProcess_CalcTangentSpace | aiProcess_JoinIdenticalVertices;
    if (is_source_model(file, roots))
        throw InputError(
            file, 0, "Source's compiled models are not supported; a .glb, .obj or .smd of the same name can stand in");
    Assimp::Importer importer;
    importer.SetIOHandler(new ContentFiles(roots, times));  // The importer deletes it.
    importer.SetPropertyFloat(AI_CONFIG_PP_GSN_MAX_SMOOTHING_ANGLE, 45);
    const aiScene* scene = importer.ReadFile(file, steps);
    if (scene == nullptr)
        throw InputError(file, 0, std::string("the model cannot be read: ") + importer.GetErrorString());
    return ModelConverter(*scene, file, roots, times, warnings).convert();
}

}  // namespace sconce
