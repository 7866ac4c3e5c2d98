#pragma once

#include <map>
#include <memory>
#include <set>

#include "entities/level/objects.h"

namespace sconce {

/// Whose rules of light, tool textures and player size a level follows.
enum class Dialect { source, quake };

/// The world key that marks an imported Quake level, and its value.
constexpr std::string_view dialect_key = "_sconce_dialect";
constexpr std::string_view quake_dialect_value = "quake";

/// A level as typed. Objects are immutable and shared, so undo keeps pointers and not copies.
class Level {
public:
    using ObjectPtr = std::shared_ptr<const Object>;

    /// Settings and an empty world.
    Level();

    const std::map<ObjectId, ObjectPtr>& objects() const { return objects_; }
    /// Null if there is none.
    ObjectPtr object(ObjectId id) const;

    /// Null if there is no such object, or if it is of another kind.
    template <typename Kind>
    const Kind* find(ObjectId id) const {
        const auto found = objects_.find(id);
        return found == objects_.end() ? nullptr : std::get_if<Kind>(found->second.get());
    }

    /// Calls `visit(id, object)` for each object of one kind, in file order.
    template <typename Kind, typename Visit>
    void for_each(const Visit& visit) const {
        if constexpr (std::is_same_v<Kind, Entity>) {
            for (const ObjectId id : entities_) visit(id, *find<Entity>(id));
        } else {
            for (const auto& [id, object] : objects_) {
                if (const Kind* found = std::get_if<Kind>(object.get())) visit(id, *found);
            }
        }
    }

    const LevelSettings& settings() const { return *find<LevelSettings>(ObjectId::settings); }
    const Entity& world() const { return *find<Entity>(ObjectId::world); }
    const std::set<ObjectId>& solids_of(ObjectId entity) const;
    Dialect dialect() const;

    /// A solid's, an entity's or a group's; else null.
    const EditorInfo* editor_info(ObjectId id) const;
    /// False for a hidden object, and for a solid of a hidden entity.
    bool is_shown(ObjectId id) const;

    /// Adds, replaces or, given null, removes an object.
    void put(ObjectId id, ObjectPtr object);
    void put(ObjectId id, Object object) { put(id, std::make_shared<const Object>(std::move(object))); }
    ObjectId add(Object object);

    /// The highest of each kind of number so far.
    struct LastIds {
        std::uint32_t object = static_cast<std::uint32_t>(ObjectId::world);
        std::int64_t file = 0;
        std::int64_t side = 0;
    };
    LastIds& last_ids() { return last_; }

    // Numbers that nothing in this level has had.
    ObjectId new_id() { return static_cast<ObjectId>(++last_.object); }
    int new_file_id() { return static_cast<int>(++last_.file); }
    int new_side_id() { return static_cast<int>(++last_.side); }

private:
    void note_ids(const Object& object);

    std::map<ObjectId, ObjectPtr> objects_;
    std::set<ObjectId> entities_;
    std::map<ObjectId, std::set<ObjectId>> solids_by_owner_;
    LastIds last_;
};

/// What a level's file holds, hidden objects included and instances not opened.
struct LevelCounts {
    int brushes = 0;
    int faces = 0;
    int displacements = 0;
    int patches = 0;
    int entities = 0;  ///< Without the world.
    int lights = 0;
};

LevelCounts count_objects(const Level& level);

}  // namespace sconce
