#include "io/vmf/block_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <limits>

#include "entities/base/text.h"
#include "entities/level/file_ids.h"
#include "io/files/scanner.h"

namespace sconce {
namespace {

constexpr char escape = '\x1B';

glm::dvec3 vector_at(const std::vector<double>& numbers, std::size_t first) {
    return {numbers[first], numbers[first + 1], numbers[first + 2]};
}

std::string text_of(const KeyNode& block, std::string_view key) {
    const KeyNode* pair = block.find_pair(key);
    return pair != nullptr ? pair->value : std::string();
}

}  // namespace

void BlockReader::warn(const KeyNode& node, std::string cause) const {
    if (warnings_ != nullptr) warnings_->add({file_, node.line, std::move(cause)});
}

std::optional<std::vector<double>> BlockReader::numbers(const KeyNode& block, std::string_view key,
                                                        std::size_t count) const {
    const KeyNode* pair = block.find_pair(key);
    if (pair == nullptr) return std::nullopt;
    auto values = parse_numbers(pair->value);
    if (!values) values = parse_numbers(with_decimal_points(pair->value));
    if (values && values->size() == count) return values;
    warn(*pair, fmt::format("'{}' should hold {} number{}, not '{}'", key, count, count == 1 ? "" : "s",
                            pair->value.substr(0, 80)));
    return std::nullopt;
}

double BlockReader::number(const KeyNode& block, std::string_view key, double fallback) const {
    const auto values = numbers(block, key, 1);
    return values ? values->front() : fallback;
}

int BlockReader::integer(const KeyNode& block, std::string_view key, int fallback) const {
    constexpr double limit = std::numeric_limits<int>::max();
    return static_cast<int>(std::clamp(number(block, key, fallback), -limit, limit));
}

int BlockReader::file_id(const KeyNode& block, std::string_view key) const {
    return to_file_id(number(block, key, 0));
}

glm::dvec3 BlockReader::vector(const KeyNode& block, std::string_view key, const glm::dvec3& fallback) const {
    const auto values = numbers(block, key, 3);
    return values ? vector_at(*values, 0) : fallback;
}

glm::ivec3 BlockReader::color(const KeyNode& block, const glm::ivec3& fallback) const {
    return glm::clamp(vector(block, "color", fallback), 0.0, 255.0);
}

EditorInfo BlockReader::editor_info(const KeyNode& owner, EditorInfo info) const {
    const KeyNode* block = owner.find_block("editor");
    if (block == nullptr) return info;
    info.color = color(*block, info.color);
    info.group = file_id(*block, "groupid");
    info.visgroup_shown = integer(*block, "visgroupshown", 1) != 0;
    for (const KeyNode& child : block->children) {
        const std::optional<int> id = child.is_pair("visgroupid") ? parse_file_id(child.value) : std::nullopt;
        if (id) info.visgroups.push_back(*id);
    }
    return info;
}

std::optional<Displacement> BlockReader::displacement(const KeyNode& block) const {
    Displacement result{integer(block, "power", 0), vector(block, "startposition", {}), number(block, "elevation", 0)};
    if (result.power < 2 || result.power > 4) {
        warn(block, "a displacement's power must be 2, 3 or 4; the side is left flat");
        return std::nullopt;
    }
    const int width = result.width();
    result.vertices.resize(width * width);
    const auto read_rows = [&]<typename Value>(std::string_view name, Value Displacement::Vertex::* member) {
        constexpr int size = sizeof(Value) / sizeof(std::uint64_t);  // Of doubles.
        const KeyNode* rows = block.find_block(name);
        for (int row = 0; rows != nullptr && row < width; ++row) {
            const auto values = numbers(*rows, fmt::format("row{}", row), width * size);
            for (int column = 0; values && column < width; ++column) {
                Value& value = result.vertices[row * width + column].*member;
                if constexpr (size == 1) {
                    value = (*values)[column];
                } else {
                    for (int i = 0; i < size; ++i) value[i] = (*values)[column * size + i];
                }
            }
        }
    };
    read_rows("normals", &Displacement::Vertex::direction);
    read_rows("distances", &Displacement::Vertex::distance);
    read_rows("offsets", &Displacement::Vertex::offset);
    read_rows("alphas", &Displacement::Vertex::alpha);
    read_rows("multiblend", &Displacement::Vertex::multiblend);
    return result;
}

std::optional<BezierPatch> BlockReader::patch(const KeyNode& block) const {
    BezierPatch result{text_of(block, "material"), integer(block, "rows", 0), integer(block, "columns", 0)};
    bool whole = BezierPatch::valid_size(result.rows) && BezierPatch::valid_size(result.columns);
    for (int row = 0; whole && row < result.rows; ++row) {
        const auto values = numbers(block, fmt::format("row{}", row), result.columns * 5);
        whole = values.has_value();
        for (std::size_t at = 0; whole && at < values->size(); at += 5) {
            result.points.push_back({vector_at(*values, at), {(*values)[at + 3], (*values)[at + 4]}});
        }
    }
    if (whole) return result;
    warn(block, "a patch needs an odd number of whole rows and columns, at least 3 of each");
    return std::nullopt;
}

Side BlockReader::side(const SourceBlock& block) const {
    Side side{.file_id = file_id(*block, "id"), .material = text_of(*block, "material"), .source = block};
    if (const auto points = numbers(*block, "plane", 9)) {
        side.points = {vector_at(*points, 0), vector_at(*points, 3), vector_at(*points, 6)};
    }
    side.texture = world_aligned_axes(Plane::through(side.points).value_or(Plane()).normal);
    for (const auto& [key, axis] : {std::pair("uaxis", &side.texture.u), std::pair("vaxis", &side.texture.v)}) {
        if (const auto values = numbers(*block, key, 5)) *axis = {vector_at(*values, 0), (*values)[3], (*values)[4]};
    }
    side.texture.rotation = number(*block, "rotation", 0);
    side.lightmap_scale = integer(*block, "lightmapscale", side.lightmap_scale);
    // Some editors write the mask with a sign.
    const double groups = std::clamp(number(*block, "smoothing_groups", 0), -0x1p32, 0x1p32);
    side.smoothing_groups = static_cast<std::uint32_t>(static_cast<std::int64_t>(groups));
    if (const KeyNode* info = block->find_block("dispinfo")) side.displacement = displacement(*info);
    return side;
}

Solid BlockReader::solid(const SourceBlock& block) const {
    Solid solid{.file_id = file_id(*block, "id"), .editor = editor_info(*block), .source = block};
    const auto is_side = [](const KeyNode& child) { return child.is_block("side"); };
    if (std::ranges::count_if(block->children, is_side) > most_sides) {
        warn(*block,
             fmt::format("solid {} has more than {} sides; it is left out", format_file_id(solid.file_id), most_sides));
        return solid;
    }
    for (const KeyNode& child : block->children) {
        if (is_side(child)) solid.sides.push_back(side({block, &child}));
    }
    if (const KeyNode* curved = block->find_block("patch")) solid.patch = patch(*curved);
    return solid;
}

std::optional<Connection> BlockReader::connection(const KeyNode& pair) const {
    if (pair.kind != KeyNode::Kind::pair) return std::nullopt;
    const char separator = pair.value.find(escape) != std::string::npos ? escape : ',';
    const std::vector<std::string_view> fields = split(pair.value, separator);
    if (fields.size() < 5) {
        warn(pair, "a connection needs a target, an input, a parameter, a delay and a count");
        return std::nullopt;
    }
    // Surplus separators are part of the parameter.
    const std::string_view delay = fields[fields.size() - 2];
    return Connection{pair.key,
                      std::string(fields[0]),
                      std::string(fields[1]),
                      std::string(fields[2].begin(), delay.begin() - 1),
                      parse_number(delay).value_or(0),
                      parse_integer(fields.back()).value_or(-1),
                      separator};
}

Entity BlockReader::entity(const SourceBlock& block) const {
    Entity entity{.source = block};
    entity.editor = editor_info(*block, entity.editor);
    for (const KeyNode& child : block->children) {
        if (child.kind == KeyNode::Kind::pair) entity.keys.push_back({child.key, child.value});
        if (!child.is_block("connections")) continue;
        for (const KeyNode& pair : child.children) {
            if (auto wire = connection(pair)) entity.connections.push_back(std::move(*wire));
        }
    }
    return entity;
}

Group BlockReader::group(const SourceBlock& block) const {
    return {file_id(*block, "id"), editor_info(*block), block};
}

Visgroup BlockReader::visgroup(const SourceBlock& block) const {
    Visgroup group{.file_id = file_id(*block, "visgroupid"), .name = text_of(*block, "name"), .source = block};
    group.color = color(*block, group.color);
    for (const KeyNode& child : block->children) {
        if (child.is_block("visgroup")) group.children.push_back(visgroup({block, &child}));
    }
    return group;
}

LevelSettings BlockReader::settings(const SourceBlock& root) const {
    LevelSettings settings{.source = root};
    if (const KeyNode* groups = root->find_block("visgroups")) settings.visgroups = visgroup({root, groups}).children;
    if (const KeyNode* cameras = root->find_block("cameras")) {
        settings.active_camera = integer(*cameras, "activecamera", -1);
        for (const KeyNode& child : cameras->children) {
            if (!child.is_block("camera")) continue;
            settings.cameras.push_back({vector(child, "position", {}), vector(child, "look", {1, 0, 0})});
        }
    }
    const KeyNode* list = root->find_block("cordons");
    const KeyNode* cordon = (list != nullptr ? list : root.get())->find_block("cordon");
    if (const KeyNode* box = list != nullptr && cordon != nullptr ? cordon->find_block("box") : cordon) {
        const Bounds bounds{vector(*box, "mins", settings.cordon.box.min),
                            vector(*box, "maxs", settings.cordon.box.max)};
        if (!bounds.empty()) settings.cordon = {bounds, integer(list != nullptr ? *list : *cordon, "active", 0) != 0};
    }
    return settings;
}

}  // namespace sconce
