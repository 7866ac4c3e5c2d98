#include "io/assets/model_reader.h"

#include <assimp/IOSystem.hpp>
#include <assimp/Importer.hpp>
#include <assimp/MemoryIOWrapper.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>

#include "entities/base/failure.h"
#include "entities/base/text.h"
#include "io/assets/loading_thread.h"
#include "io/assets/model_material.h"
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

Image decode_embedded(const aiTexture& texture, const std::filesystem::path& file) {
    if (texture.mHeight == 0)
        return decode_image({reinterpret_cast<const char*>(texture.pcData), texture.mWidth}, file);
    Image image{static_cast<int>(texture.mWidth), static_cast<int>(texture.mHeight), {}};
    for (const aiTexel& texel : std::span(texture.pcData, texture.mWidth * texture.mHeight))
        image.pixels.emplace_back(texel.r, texel.g, texel.b, texel.a);
    return image;
}

/// By the names that the model gives its textures. Any thread may call them.
using Decoders = std::map<std::string, std::function<Image()>>;

/// `materials` are those of `model`, in the order of the scene's.
TexturedModel with_textures(Model model, const aiScene& scene, const std::vector<MaterialPtr>& materials,
                            const Decoders& decoders) {
    Warnings warnings;
    const auto decode = [&](const std::string& name) -> std::optional<Image> {
        try {
            if (const auto decoder = decoders.find(name); decoder != decoders.end()) return decoder->second();
        } catch (const InputError& error) {
            warnings.add(error.diagnostic());
        }
        return std::nullopt;
    };
    for (Mesh& mesh : model.meshes) {
        const aiMaterial& source = *scene.mMaterials[std::ranges::find(materials, mesh.material) - materials.begin()];
        mesh.material = std::make_shared<const Material>(convert_material(source, decode));
    }
    return {std::make_shared<const Model>(std::move(model)), warnings.take()};
}

/// Makes a model without its textures, and notes how to decode them.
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

    const std::vector<MaterialPtr>& materials() const { return materials_; }
    const Decoders& decoders() const { return decoders_; }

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

    /// Notes how to decode it, if it can be found.
    void want_texture(const std::string& name) {
        if (const aiTexture* embedded = scene_.GetEmbeddedTexture(name.c_str())) {
            decoders_[name] = [embedded, file = file_] { return decode_embedded(*embedded, file); };
        } else if (const auto path = roots_.find_in(file_.parent_path(), name)) {
            watch(*path, times_);
            decoders_[name] = [read = roots_.reader_of(*path), file = *path] { return decode_image(read(), file); };
        } else {
            warnings_.add({file_, 0, "the texture '" + name + "' was not found in the content folders"});
        }
    }

    const MaterialPtr& material(unsigned index) {
        if (materials_.at(index)) return materials_[index];
        const auto later = [this](const std::string& name) {
            want_texture(name);
            return std::optional<Image>();
        };
        return materials_[index] = std::make_shared<const Material>(convert_material(*scene_.mMaterials[index], later));
    }

    const aiScene& scene_;
    const std::filesystem::path& file_;
    ContentRoots& roots_;
    FileTimes& times_;
    Warnings& warnings_;
    std::vector<MaterialPtr> materials_;
    Decoders decoders_;
};

}  // namespace

std::set<std::string> model_extensions() {
    std::string patterns;
    Assimp::Importer().GetExtensionList(patterns);
    std::set<std::string> extensions;
    for (const std::string_view pattern : split(patterns, ';')) extensions.insert(extension_of(pattern));
    return extensions;
}

ModelReading read_model(const std::filesystem::path& file, ContentRoots& roots, FileTimes& times, Warnings& warnings) {
    constexpr unsigned steps = aiProcess_ValidateDataStructure | aiProcess_Triangulate |
                               aiProcess_PreTransformVertices | aiProcess_GenSmoothNormals |
                               aiProcess_CalcTangentSpace | aiProcess_JoinIdenticalVertices;
    if (is_source_model(file, roots))
        throw InputError(
            file, 0, "Source's compiled models are not supported; a .glb, .obj or .smd of the same name can stand in");
    auto importer = std::make_unique<Assimp::Importer>();
    importer->SetIOHandler(new ContentFiles(roots, times));  // The importer deletes it.
    importer->SetPropertyFloat(AI_CONFIG_PP_GSN_MAX_SMOOTHING_ANGLE, 45);
    const AllocationWatch allocations;
    const aiScene* scene = importer->ReadFile(file, steps);
    if (scene == nullptr) {
        const std::string cause = importer->GetErrorString();
        if (allocations.refused() || cause.ends_with(std::bad_alloc().what())) throw std::bad_alloc();
        throw InputError(file, 0, "the model cannot be read: " + cause);
    }

    ModelConverter converter(*scene, file, roots, times, warnings);
    const ModelPtr bare = std::make_shared<const Model>(converter.convert());
    if (converter.decoders().empty()) return {bare, {}};
    return {bare, deferred_work([bare, importer = std::move(importer), materials = converter.materials(),
                                 decoders = converter.decoders()] {
                return with_textures(*bare, *importer->GetScene(), materials, decoders);
            })};
}

}  // namespace sconce
