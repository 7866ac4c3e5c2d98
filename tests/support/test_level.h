#pragma once

#include "app/editing/workspace.h"
#include "app/project/final_bake.h"
#include "tests/support/files.h"

namespace sconce::test {

/// The name of a new material of one linear grey, as near as eight bits allow. It may have a bump map of one texel.
std::string grey_material(float albedo, const std::string& bump_suffix = {}, glm::u8vec4 bump = {});

/// Writes a VMT with those keys over a grey material, and returns its name.
std::string scripted_material(const std::string& name, float albedo, const std::string& keys);

/// A level under construction, in `scratch()`.
class TestLevel {
public:
    explicit TestLevel(Level level = {});

    ObjectId box(const Bounds& bounds, const std::string& material = "dev/grid_grey", int lightmap_scale = 16);
    /// Six walls round `inside`.
    ObjectIds room(const Bounds& inside, const std::string& material = "dev/grid_grey");
    ObjectId entity(const std::string& classname, const glm::dvec3& origin, const std::vector<KeyValue>& keys = {});
    /// An entity of one box.
    ObjectId brush_entity(const std::string& classname, const Bounds& bounds, const std::vector<KeyValue>& keys = {});
    void wire(ObjectId from, const Connection& connection);
    /// Throws if the edit is refused.
    void edit(const Workspace::Change& change);

    const Level& level() const { return workspace.level(); }
    const Solid& solid(ObjectId id) const { return *level().find<Solid>(id); }
    /// Of all valid solids.
    double volume() const;
    fs::path save(const std::string& name);

    const Scene& bake(BakeQuality quality = BakeQuality::normal);
    /// Bakes first, if it has not yet.
    glm::vec3 light_at(const glm::dvec3& point, const glm::dvec3& normal = {0, 0, 1});

    ToolSettings settings;
    Workspace workspace;
};

/// `count` small brushes in rows.
Level field_of_brushes(int count);

}  // namespace sconce::test
