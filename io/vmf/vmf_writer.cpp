#include "io/vmf/vmf_writer.h"

#include <algorithm>

#include "io/vmf/block_writer.h"
#include "io/vmf/key_values.h"

namespace sconce {
namespace {

KeyNode object_block(const Level& level, ObjectId id);

/// Puts the members of a file or an entity into the slots that they were read from, and new ones after those.
class SlotFiller {
public:
    SlotFiller(const Level& level, std::set<ObjectId> members) : level_(level), unwritten_(std::move(members)) {}

    void fill(KeyNode& parent) {
        std::vector<KeyNode> children;
        std::optional<std::size_t> after_members;
        for (KeyNode& child : parent.children) {
            if (child.kind == KeyNode::Kind::slot) {
                if (unwritten_.erase(child.object) > 0) children.push_back(wrapped_block(child.object));
            } else if (child.is_block("hidden")) {
                const bool was_empty = child.children.empty();
                fill_wrapper(child, children);
                if (was_empty || !child.children.empty()) children.push_back(std::move(child));
            } else {
                children.push_back(std::move(child));
                continue;
            }
            after_members = children.size();
        }
        std::vector<KeyNode> added;
        added.reserve(unwritten_.size());
        for (const ObjectId id : unwritten_) added.push_back(wrapped_block(id));
        const auto editor =
            std::ranges::find_if(children, [](const KeyNode& child) { return child.is_block("editor"); });
        children.insert(after_members ? children.begin() + *after_members : editor,
                        std::make_move_iterator(added.begin()), std::make_move_iterator(added.end()));
        parent.children = std::move(children);
    }

private:
    bool is_hidden(ObjectId id) const {
        if (const auto* solid = level_.find<Solid>(id)) return solid->hidden;
        const auto* entity = level_.find<Entity>(id);
        return entity != nullptr && entity->hidden;
    }

    KeyNode wrapped_block(ObjectId id) const {
        if (!is_hidden(id)) return object_block(level_, id);
        KeyNode wrapper = KeyNode::block("hidden");
        wrapper.children.push_back(object_block(level_, id));
        return wrapper;
    }

    /// Members that are no longer hidden move to `outside`.
    void fill_wrapper(KeyNode& wrapper, std::vector<KeyNode>& outside) {
        std::vector<KeyNode> inside;
        for (KeyNode& child : wrapper.children) {
            if (child.is_block("hidden")) fill_wrapper(child, outside);
            if (child.kind != KeyNode::Kind::slot) {
                inside.push_back(std::move(child));
            } else if (unwritten_.erase(child.object) > 0) {
                (is_hidden(child.object) ? inside : outside).push_back(object_block(level_, child.object));
            }
        }
        wrapper.children = std::move(inside);
    }

    const Level& level_;
    std::set<ObjectId> unwritten_;
};

KeyNode object_block(const Level& level, ObjectId id) {
    if (const auto* solid = level.find<Solid>(id)) return solid_block(*solid);
    if (const auto* group = level.find<Group>(id)) return group_block(*group);
    std::set<ObjectId> members = level.solids_of(id);
    if (id == ObjectId::world) level.for_each<Group>([&](ObjectId group, const Group&) { members.insert(group); });
    KeyNode block = entity_block(*level.find<Entity>(id), id == ObjectId::world ? "world" : "entity");
    SlotFiller(level, std::move(members)).fill(block);
    return block;
}

}  // namespace

std::string format_vmf(const Level& level) {
    std::set<ObjectId> entities;
    level.for_each<Entity>([&](ObjectId id, const Entity&) { entities.insert(id); });
    KeyNode root = settings_block(level.settings());
    SlotFiller(level, std::move(entities)).fill(root);
    return format_key_values(root, level.settings().crlf);
}

}  // namespace sconce
