#include "io/vmf/block_writer.h"

#include <fmt/format.h>

#include <algorithm>

#include "entities/base/text.h"
#include "entities/level/file_ids.h"
#include "io/vmf/block_reader.h"

namespace sconce {
namespace {

/// Compares a value with what its source block says. With no source, everything has changed.
template <typename Value>
struct Comparison {
    const Value& now;
    std::optional<Value> old;

    template <typename Member>
    bool changed(Member Value::* member) const {
        return !old || (*old).*member != now.*member;
    }
};

template <typename Value>
Comparison<Value> compare_with_source(const Value& now, Value (BlockReader::*read)(const SourceBlock&) const) {
    const bool read_from_vmf = now.source && !now.source->imported;
    return {now, read_from_vmf ? std::optional((BlockReader().*read)(now.source)) : std::nullopt};
}

KeyNode start_from(const SourceBlock& source, std::string_view name) {
    return source ? *source : KeyNode::block(std::string(name));
}

/// Puts `nodes` in the places of the children that `matches` picks. Any more follow the last of those places, or,
/// if there is none, go to position `otherwise`.
template <typename Matches>
void replace_children(KeyNode& block, const Matches& matches, std::vector<KeyNode> nodes, std::size_t otherwise) {
    std::vector<KeyNode> children;
    auto next = nodes.begin();
    for (KeyNode& child : block.children) {
        if (!matches(child)) {
            children.push_back(std::move(child));
            continue;
        }
        if (next != nodes.end()) children.push_back(std::move(*next++));
        otherwise = children.size();
    }
    children.insert(children.begin() + otherwise, std::make_move_iterator(next), std::make_move_iterator(nodes.end()));
    block.children = std::move(children);
}

void replace_blocks(KeyNode& block, std::string_view name, std::vector<KeyNode> nodes) {
    const auto matches = [&](const KeyNode& child) { return child.is_block(name); };
    replace_children(block, matches, std::move(nodes), block.children.size());
}

bool is_pair(const KeyNode& node) {
    return node.kind == KeyNode::Kind::pair;
}

std::string format_axis(const TextureAxis& axis) {
    return fmt::format("[{} {}] {}", format_vector(axis.direction), format_number(axis.shift),
                       format_number(axis.scale));
}

/// `row0`, `row1` and so on, each of `columns` texts that `cell(index)` gives.
template <typename Cell>
std::vector<KeyNode> row_pairs(int rows, int columns, const Cell& cell) {
    std::vector<KeyNode> pairs;
    for (int row = 0; row < rows; ++row) {
        std::string text;
        for (int column = 0; column < columns; ++column)
            text.append(column > 0 ? " " : "").append(cell(row * columns + column));
        pairs.push_back(KeyNode::pair(fmt::format("row{}", row), std::move(text)));
    }
    return pairs;
}

void write_editor_info(KeyNode& owner, const Comparison<EditorInfo>& info) {
    if (info.old == info.now) return;
    KeyNode& block = owner.child_block("editor");
    if (info.changed(&EditorInfo::color)) block.set("color", format_vector(info.now.color));
    if (info.changed(&EditorInfo::group)) {
        block.erase("groupid");
        if (info.now.group != 0) block.set("groupid", format_file_id(info.now.group));
    }
    if (info.changed(&EditorInfo::visgroups)) {
        std::vector<KeyNode> pairs;
        pairs.reserve(info.now.visgroups.size());
        for (const int id : info.now.visgroups) pairs.push_back(KeyNode::pair("visgroupid", format_file_id(id)));
        const auto matches = [](const KeyNode& child) { return child.is_pair("visgroupid"); };
        replace_children(block, matches, std::move(pairs), block.children.size());
    }
    if (info.changed(&EditorInfo::visgroup_shown)) block.set("visgroupshown", info.now.visgroup_shown ? "1" : "0");
    if (!info.old) block.set("visgroupautoshown", "1");
}

template <typename Owner>
void write_editor_info(KeyNode& block, const Comparison<Owner>& owner) {
    write_editor_info(block, {owner.now.editor, owner.old ? std::optional(owner.old->editor) : std::nullopt});
}

void write_displacement(KeyNode& block, const Comparison<Displacement>& grid, const glm::dvec3& face_normal) {
    using Point = Displacement::Vertex;
    const int width = grid.now.width();
    const bool resized = grid.changed(&Displacement::power);
    if (resized) block.set("power", std::to_string(grid.now.power));
    if (grid.changed(&Displacement::start))
        block.set("startposition", fmt::format("[{}]", format_vector(grid.now.start)));
    if (!grid.old) block.set("flags", "0");
    if (grid.changed(&Displacement::elevation)) block.set("elevation", format_number(grid.now.elevation));
    if (!grid.old) block.set("subdiv", "0");
    const auto write_rows = [&](std::string_view name, auto member, const auto& format) {
        if (!resized && std::ranges::equal(grid.now.vertices, grid.old->vertices, {}, member, member)) return;
        block.child_block(name).children =
            row_pairs(width, width, [&](int index) { return format(grid.now.vertices[index].*member); });
    };
    write_rows("normals", &Point::direction, format_vector);
    write_rows("distances", &Point::distance, format_number);
    write_rows("offsets", &Point::offset, format_vector);
    if (resized) {
        block.child_block("offset_normals").children =
            row_pairs(width, width, [&](int) { return format_vector(face_normal); });
    }
    write_rows("alphas", &Point::alpha, format_number);
    if (block.find_block("multiblend") != nullptr ||
        std::ranges::any_of(grid.now.vertices, [](const Point& point) { return point.multiblend != glm::dvec4(0); })) {
        write_rows("multiblend", &Point::multiblend,
                   [](const glm::dvec4& shares) { return format_vector(shares) + " " + format_number(shares.w); });
    }
    if (resized) {
        block.child_block("triangle_tags").children = row_pairs(width - 1, 2 * (width - 1), [](int) { return "9"; });
        block.child_block("allowed_verts").set("10", "-1 -1 -1 -1 -1 -1 -1 -1 -1 -1");
    }
}

KeyNode side_block(const Side& side, bool reshaped) {
    KeyNode block = start_from(side.source, "side");
    const Comparison was = compare_with_source(side, &BlockReader::side);
    const Comparison<TextureAxes> texture{side.texture, was.old ? std::optional(was.old->texture) : std::nullopt};
    if (was.changed(&Side::file_id)) block.set("id", format_file_id(side.file_id));
    const bool moved = was.changed(&Side::points);
    if (moved) {
        block.set("plane", fmt::format("({}) ({}) ({})", format_vector(side.points[0]), format_vector(side.points[1]),
                                       format_vector(side.points[2])));
    }
    if (reshaped) block.erase("vertices_plus");  // Hammer++ works the corners out again.
    if (was.changed(&Side::material)) block.set("material", side.material);
    // Absent axes follow the plane, so they must be spelled out once it moves.
    if (texture.changed(&TextureAxes::u) || (moved && !block.find_pair("uaxis")))
        block.set("uaxis", format_axis(side.texture.u));
    if (texture.changed(&TextureAxes::v) || (moved && !block.find_pair("vaxis")))
        block.set("vaxis", format_axis(side.texture.v));
    if (texture.changed(&TextureAxes::rotation)) block.set("rotation", format_number(side.texture.rotation));
    if (was.changed(&Side::lightmap_scale)) block.set("lightmapscale", std::to_string(side.lightmap_scale));
    if (was.changed(&Side::smoothing_groups)) block.set("smoothing_groups", std::to_string(side.smoothing_groups));
    if (was.changed(&Side::displacement)) {
        if (side.displacement) {
            write_displacement(block.child_block("dispinfo"),
                               {*side.displacement, was.old ? was.old->displacement : std::nullopt},
                               Plane::through(side.points).value_or(Plane()).normal);
        } else {
            block.erase("dispinfo");
        }
    }
    return block;
}

std::vector<KeyNode> patch_pairs(const BezierPatch& patch) {
    std::vector<KeyNode> pairs = row_pairs(patch.rows, patch.columns, [&](int index) {
        const auto& [position, uv] = patch.points[index];
        return fmt::format("({} {} {})", format_vector(position), format_number(uv.x), format_number(uv.y));
    });
    pairs.insert(pairs.begin(),
                 {KeyNode::pair("material", patch.material), KeyNode::pair("rows", std::to_string(patch.rows)),
                  KeyNode::pair("columns", std::to_string(patch.columns))});
    return pairs;
}

/// Wires that are as they were keep their text, and pairs that are not wires stay.
void write_connections(KeyNode& block, const std::vector<Connection>& connections) {
    const BlockReader reader;
    std::vector<KeyNode> pairs;
    for (const Connection& wire : connections) {
        const auto same =
            std::ranges::find_if(block.children, [&](const KeyNode& pair) { return reader.connection(pair) == wire; });
        const bool has_comma = (wire.target + wire.input + wire.parameter).find(',') != std::string::npos;
        const std::string text =
            fmt::format("{1}{0}{2}{0}{3}{0}{4}{0}{5}", has_comma ? '\x1B' : wire.separator, wire.target, wire.input,
                        wire.parameter, format_number(wire.delay), wire.times);
        pairs.push_back(same != block.children.end() ? *same : KeyNode::pair(wire.output, text));
    }
    const auto is_wire = [&](const KeyNode& pair) { return reader.connection(pair).has_value(); };
    replace_children(block, is_wire, std::move(pairs), block.children.size());
}

void write_visgroups(KeyNode& parent, const std::vector<Visgroup>& groups) {
    std::vector<KeyNode> blocks;
    for (const Visgroup& group : groups) {
        KeyNode& block = blocks.emplace_back(start_from(group.source, "visgroup"));
        const Comparison was = compare_with_source(group, &BlockReader::visgroup);
        if (was.changed(&Visgroup::name)) block.set("name", group.name);
        if (was.changed(&Visgroup::file_id)) block.set("visgroupid", format_file_id(group.file_id));
        if (was.changed(&Visgroup::color)) block.set("color", format_vector(group.color));
        write_visgroups(block, group.children);
    }
    replace_blocks(parent, "visgroup", std::move(blocks));
}

/// Later Hammers keep a list of cordons, of which Sconce uses the first box.
void write_cordon(KeyNode& root, const Cordon& cordon) {
    const bool listed = root.find_block("cordons") != nullptr;
    KeyNode& holder = root.child_block(listed ? "cordons" : "cordon");
    if (listed && !holder.find_block("cordon"))
        holder.child_block("cordon").children = {KeyNode::pair("name", "cordon"), KeyNode::pair("active", "1")};
    KeyNode& box = listed ? holder.child_block("cordon").child_block("box") : holder;
    box.set("mins", fmt::format("({})", format_vector(cordon.box.min)));
    box.set("maxs", fmt::format("({})", format_vector(cordon.box.max)));
    holder.set("active", cordon.active ? "1" : "0");
}

KeyNode blank_file() {
    return KeyNode::block(
        "", {KeyNode::block("versioninfo", {KeyNode::pair("editorversion", "400"), KeyNode::pair("mapversion", "1"),
                                            KeyNode::pair("formatversion", "100"), KeyNode::pair("prefab", "0")}),
             KeyNode::block("visgroups"),
             {.kind = KeyNode::Kind::slot, .object = ObjectId::world, .key = "world"}});
}

}  // namespace

KeyNode solid_block(const Solid& solid) {
    KeyNode block = start_from(solid.source, "solid");
    const Comparison was = compare_with_source(solid, &BlockReader::solid);
    if (was.changed(&Solid::file_id)) block.set("id", format_file_id(solid.file_id));
    if (was.changed(&Solid::sides)) {
        const bool reshaped =
            !was.old || !std::ranges::equal(solid.sides, was.old->sides, {}, &Side::points, &Side::points);
        std::vector<KeyNode> sides;
        sides.reserve(solid.sides.size());
        for (const Side& side : solid.sides) sides.push_back(side_block(side, reshaped));
        replace_blocks(block, "side", std::move(sides));
    }
    if (solid.patch && was.changed(&Solid::patch)) block.child_block("patch").children = patch_pairs(*solid.patch);
    write_editor_info(block, was);
    return block;
}

KeyNode entity_block(const Entity& entity, std::string_view name) {
    KeyNode block = start_from(entity.source, name);
    const Comparison was = compare_with_source(entity, &BlockReader::entity);
    std::vector<KeyNode> pairs;
    pairs.reserve(entity.keys.size());
    for (const auto& [key, value] : entity.keys) pairs.push_back(KeyNode::pair(key, value));
    if (entity.source && entity.source->imported) {  // A .map can hold a quote in a value, and Hammer cannot read one.
        for (KeyNode& pair : pairs) std::ranges::replace(pair.value, '"', '\'');
    }
    replace_children(block, is_pair, std::move(pairs), 0);
    if (was.old ? was.changed(&Entity::connections) : !entity.connections.empty()) {
        for (KeyNode& child : block.children) {  // All wires go to the first block.
            if (child.is_block("connections") && &child != block.find_block("connections"))
                write_connections(child, {});
        }
        write_connections(block.child_block("connections"), entity.connections);
    }
    if (!block.is_block("world")) write_editor_info(block, was);
    return block;
}

KeyNode group_block(const Group& group) {
    KeyNode block = start_from(group.source, "group");
    const Comparison was = compare_with_source(group, &BlockReader::group);
    if (was.changed(&Group::file_id)) block.set("id", format_file_id(group.file_id));
    write_editor_info(block, was);
    return block;
}

KeyNode settings_block(const LevelSettings& settings) {
    KeyNode root = settings.source ? *settings.source : blank_file();
    const Comparison was = compare_with_source(settings, &BlockReader::settings);
    if (was.changed(&LevelSettings::visgroups)) write_visgroups(root.child_block("visgroups"), settings.visgroups);
    if (was.changed(&LevelSettings::active_camera)) {
        root.child_block("cameras").set("activecamera", std::to_string(settings.active_camera));
    }
    if (was.changed(&LevelSettings::cameras)) {
        std::vector<KeyNode> cameras;
        cameras.reserve(settings.cameras.size());
        for (const SavedCamera& camera : settings.cameras) {
            cameras.push_back(KeyNode::block(
                "camera", {KeyNode::pair("position", fmt::format("[{}]", format_vector(camera.position))),
                           KeyNode::pair("look", fmt::format("[{}]", format_vector(camera.look_at)))}));
        }
        replace_blocks(root.child_block("cameras"), "camera", std::move(cameras));
    }
    if (was.old ? was.changed(&LevelSettings::cordon) : settings.cordon != Cordon())
        write_cordon(root, settings.cordon);
    return root;
}

}  // namespace sconce
