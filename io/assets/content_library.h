#pragma once

#include <map>

#include "entities/base/diagnostics.h"
#include "entities/compile/asset_source.h"
#include "io/assets/content_roots.h"
#include "io/assets/file_cache.h"
#include "io/assets/image_store.h"
#include "io/assets/model_store.h"
#include "io/assets/rad_file.h"
#include "io/assets/shader_script.h"
#include "io/assets/sky_box.h"
#include "io/assets/vmt_keys.h"

namespace sconce {

class GradeStore;

/// The assets on disk. A file is read again only once it has changed.
class ContentLibrary final : public AssetSource {
public:
    /// `level` gives its name to the level's own `.rad` file.
    ContentLibrary(ContentRoots roots, std::filesystem::path level, Warnings& warnings)
        : roots_(std::move(roots)), level_(std::move(level)), level_rad_(rad_name_of(level_)), warnings_(&warnings) {}

    std::optional<Material> material(const std::string& name) override;
    glm::vec3 emission(const std::string& material) override;
    ShaderSuns shader_suns() override;
    ModelPtr model(const std::string& name) override;
    ImagePtr texture(const std::string& name) override;
    std::shared_ptr<const SkyBox> sky_box(const std::string& name) override;
    std::shared_ptr<const Lut> lut(const std::string& name) override;
    std::shared_ptr<const DisplayLut> display(const std::string& view) override;
    std::shared_ptr<const InstanceFile> instance(const std::string& name, const std::string& parent) override;

    /// A sentence on why a sky, or a side of it, does not show; empty if it does, or if the name is.
    std::string fault_of_sky(const std::string& name);
    /// Has the level take the `.rad` file of another name. Returns whether that may change its light.
    bool rename_level(const std::filesystem::path& file);

    /// Reads a `.vmf` or a `.map`. Throws InputError.
    Level read_level(const std::filesystem::path& file);

    /// Every name that `material` finds.
    std::set<std::string> material_names();

    /// The files under `models/` that `model` can read.
    std::vector<std::string> model_names();

    ContentRoots& roots() { return roots_; }
    const ContentRoots& roots() const { return roots_; }
    GradeStore& grades();
    /// Makes new files show.
    void forget();
    /// Whether a file has changed since it was read or since the last call, or one that was missed has appeared.
    bool take_file_changes();

    /// From now on `material`, `model`, `texture` and `sky_box` wait for no picture: until it is decoded they give a
    /// stand-in. Another thread then calls `on_arrival`.
    void decode_in_background(std::function<void()> on_arrival) { thread_.start(std::move(on_arrival)); }
    /// What had a stand-in, and is now to be asked for again.
    struct Arrivals {
        std::set<std::string> materials;
        std::set<ModelPtr> models;  ///< The stand-ins.
        bool textures = false;
        bool sky = false;
    };
    Arrivals take_arrivals();

    /// The texts of content files, by their `asset_key`s, that count in the place of what is on disk.
    std::map<std::string, std::string> drafts;
    /// Its draft, or else the file. Throws InputError.
    std::optional<std::string> text_of(const std::string& name);
    /// The keys of a material's VMT, with those of any that it patches. Throws InputError.
    VmtKeys material_keys(const std::string& name);

private:
    static std::string rad_name_of(const std::filesystem::path& level) { return level.stem().string() + ".rad"; }
    std::optional<std::filesystem::path> image_file(const std::string& name);
    /// Null if there is none.
    ImagePtr image(const std::string& name);
    VmtKeys script_keys(const std::string& file);
    const QuakeShaders& shaders();
    /// Null if no `.shader` file has it.
    const QuakeShader* shader(const std::string& name);
    /// Throws InputError if a name that was not found leads out of the roots.
    void refuse_if_outside(const std::string& name, const std::filesystem::path& holder) const;
    /// Empty if the side has no picture. Any thread may call it.
    std::function<SkySide()> sky_side_decoder(const std::string& name);
    using SkyMaking = std::shared_future<std::shared_ptr<const SkyBox>>;
    /// Not valid if no side has a picture.
    SkyMaking sky_making(const std::string& name);

    ContentRoots roots_;
    std::filesystem::path level_;
    std::string level_rad_;
    Warnings* warnings_;
    std::optional<Emissions> emissions_;
    std::optional<QuakeShaders> shaders_;
    FileTimes times_;
    LoadingThread thread_;
    ImageStore images_{roots_, thread_};
    ModelStore models_{roots_, times_, thread_};
    Arrivals awaited_;
    std::shared_ptr<GradeStore> grades_;
    FileCache<InstanceFile> instances_;
    std::map<std::string, SkyMaking> skies_;
    std::shared_ptr<const SkyBox> last_sky_;  ///< Stands in for the next.
};

}  // namespace sconce
