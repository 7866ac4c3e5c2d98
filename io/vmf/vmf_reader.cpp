#include "io/vmf/vmf_reader.h"

#include <algorithm>
#include <utility>

#include "entities/level/file_ids.h"
#include "io/vmf/block_reader.h"
#include "io/vmf/key_values.h"
#include "io/vmf/level_budget.h"

namespace sconce {
namespace {

/// Moves each object's block out of the tree and into the level, and leaves a slot in its place.
class LevelBuilder {
public:
    LevelBuilder(const std::string& file, Warnings& warnings) : reader_(file, warnings), budget_(file) {}

    Level build(KeyNode root, bool crlf) {
        take_entities(root, false);
        LevelSettings settings = reader_.settings(std::make_shared<const KeyNode>(std::move(root)));
        settings.crlf = crlf;
        level_.put(ObjectId::settings, std::move(settings));
        avoid_large_file_ids(level_);
        return std::move(level_);
    }

private:
    static SourceBlock leave_slot(KeyNode& block, ObjectId id) {
        KeyNode slot{KeyNode::Kind::slot, id, block.line, block.key};
        return std::make_shared<const KeyNode>(std::exchange(block, std::move(slot)));
    }

    void take_entities(KeyNode& parent, bool hidden) {
        for (KeyNode& child : parent.children) {
            if (child.is_block("hidden")) take_entities(child, true);
            if (!child.is_block("world") && !child.is_block("entity")) continue;
            const bool is_world = child.is_block("world") && !hidden && !std::exchange(has_world_, true);
            const ObjectId id = is_world ? ObjectId::world : level_.new_id();
            budget_.count_object(child.line);
            take_members(child, id, false);
            Entity entity = reader_.entity(leave_slot(child, id));
            entity.hidden = hidden;
            level_.put(id, std::move(entity));
        }
    }

    void take_members(KeyNode& parent, ObjectId owner, bool hidden) {
        for (KeyNode& child : parent.children) {
            if (child.is_block("hidden")) {
                take_members(child, owner, true);
            } else if (child.is_block("solid")) {
                const ObjectId id = level_.new_id();
                Solid solid = reader_.solid(leave_slot(child, id));
                budget_.count(solid);
                solid.owner = owner;
                solid.hidden = hidden;
                level_.put(id, std::move(solid));
            } else if (child.is_block("group") && owner == ObjectId::world && !hidden) {
                const ObjectId id = level_.new_id();
                budget_.count_object(child.line);
                level_.put(id, reader_.group(leave_slot(child, id)));
            }
        }
    }

    BlockReader reader_;
    LevelBudget budget_;
    Level level_;
    bool has_world_ = false;
};

}  // namespace

Level parse_vmf(std::string_view text, const std::string& file, Warnings& warnings) {
    KeyNode root = parse_key_values(text, file);
    if (root.children.empty()) throw InputError(file, 1, "the file is empty");
    if (root.find_block("world") == nullptr) {
        throw InputError(file, root.children.back().line,
                         "there is no 'world' block: this is not a level, or it is cut off");
    }
    const std::size_t first_break = text.find('\n');
    const bool crlf = first_break != std::string_view::npos && text.substr(0, first_break).ends_with('\r');
    return LevelBuilder(file, warnings).build(std::move(root), crlf);
}

}  // namespace sconce
