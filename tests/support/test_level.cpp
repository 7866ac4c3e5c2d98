#include "tests/support/test_level.h"

#include <fmt/format.h>

#include "colorgrade/srgb.h"
#include "entities/edit/cutting.h"
#include "entities/edit/faces.h"
#include "io/files/image_file.h"
#include "lighting/meter.h"

namespace sconce::test {

std::string grey_material(float albedo, const std::string& bump_suffix, glm::u8vec4 bump) {
    const auto code = static_cast<std::uint8_t>(std::lround(linear_to_srgb(albedo) * 255));
    std::string name =
        fmt::format("grey{}{}", code, bump_suffix.empty() ? "" : fmt::format("-{}-{}-{}", bump.x, bump.y, bump.z));
    write_file("materials/" + name + ".png", encode_png({1, 1, {{code, code, code, 255}}}));
    if (!bump_suffix.empty()) write_file("materials/" + name + bump_suffix + ".png", encode_png({1, 1, {bump}}));
    return name;
}

std::string scripted_material(const std::string& name, float albedo, const std::string& keys) {
    write_file("materials/" + name + ".vmt",
               fmt::format("LightmappedGeneric\n{{\n$basetexture {}\n{}\n}}\n", grey_material(albedo), keys));
    return name;
}

TestLevel::TestLevel(Level level)
    : workspace(std::make_unique<Project>(std::move(level), scratch() / "test.vmf", ContentOptions()), settings) {}

ObjectId TestLevel::box(const Bounds& bounds, const std::string& material, int lightmap_scale) {
    ObjectId id{};
    edit([&](Transaction& change) {
        id = *add_primitive(change, {}, bounds, material).begin();
        modify_faces(change, faces_of(change.level(), {id}),
                     [&](Side& side, const Polygon&) { side.lightmap_scale = lightmap_scale; });
    });
    return id;
}

ObjectIds TestLevel::room(const Bounds& inside, const std::string& material) {
    ObjectIds walls{box(inside, material)};
    edit([&](Transaction& change) { walls = hollow(change, walls, -16); });
    return walls;
}

ObjectId TestLevel::entity(const std::string& classname, const glm::dvec3& origin, const std::vector<KeyValue>& keys) {
    const EntityClass* known = workspace.project().classes().find(classname);
    ObjectId id{};
    edit([&](Transaction& change) {
        id = add_point_entity(change, known != nullptr ? *known : EntityClass{classname}, origin);
        for (const auto& [key, value] : keys) set_key(change, {id}, key, value);
    });
    return id;
}

ObjectId TestLevel::brush_entity(const std::string& classname, const Bounds& bounds,
                                 const std::vector<KeyValue>& keys) {
    ObjectId id = box(bounds);
    edit([&](Transaction& change) {
        id = tie_to_entity(change, {id}, *workspace.project().classes().find(classname));
        for (const auto& [key, value] : keys) set_key(change, {id}, key, value);
    });
    return id;
}

void TestLevel::wire(ObjectId from, const Connection& connection) {
    edit([&](Transaction& change) {
        change.modify<Entity>(from, [&](Entity& entity) { entity.connections.push_back(connection); });
    });
}

void TestLevel::edit(const Workspace::Change& change) {
    std::string reason;
    workspace.project().library().roots().forget();
    workspace.on_refusal = [&](const std::string& why) { reason = why; };
    const bool done = workspace.edit("Test", change);
    workspace.on_refusal = nullptr;
    if (!done) throw EditRefused(reason);
}

double TestLevel::volume() const {
    double sum = 0;
    level().for_each<Solid>([&](ObjectId, const Solid& own) { sum += own.polyhedron().volume(); });
    return sum;
}

fs::path TestLevel::save(const std::string& name) {
    workspace.project().save(scratch() / name);
    return scratch() / name;
}

const Scene& TestLevel::bake(BakeQuality quality) {
    bake_project(workspace.project(), {quality, false}, {});
    return workspace.project().scene();
}

glm::vec3 TestLevel::light_at(const glm::dvec3& point, const glm::dvec3& normal) {
    const Scene& scene = workspace.project().scene();
    return LightMeter(scene.lightmaps ? scene : bake()).read(point, normal).value();
}

Level field_of_brushes(int count) {
    Document document;
    Transaction edit = document.begin("");
    for (int i = 0; i < count; ++i) {
        const glm::dvec3 corner(i % 150 * 64, i / 150 * 64, 0);
        add_primitive(edit, {}, {corner, corner + 48.0}, i % 2 == 0 ? "dev/grid_grey" : "dev/grid_orange");
    }
    edit.commit();
    return document.level();
}

}  // namespace sconce::test
