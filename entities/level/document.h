#pragma once

#include <optional>
#include <string>
#include <vector>

#include "entities/level/level.h"

namespace sconce {

class Transaction;

/// A level with its history. Every change goes through a Transaction, of which one at most is open.
class Document {
public:
    /// One undoable edit: the value that each touched object had on the other side of it; null where there was none.
    struct Step {
        std::string name;
        std::map<ObjectId, Level::ObjectPtr> swapped;
    };

    explicit Document(Level level = {}) : level_(std::move(level)) {}
    Document(const Document&) = delete;
    /// With the history. Neither may have a transaction open.
    Document& operator=(const Document&) = default;

    const Level& level() const { return level_; }

    /// `name` is what the history shows.
    Transaction begin(std::string name);
    bool editing() const { return editing_; }

    const std::vector<Step>& history() const { return steps_; }
    /// How many steps of the history are in effect.
    std::size_t position() const { return position_; }
    bool can_undo() const { return !editing_ && position_ > 0; }
    bool can_redo() const { return !editing_ && position_ < steps_.size(); }
    void undo();
    void redo();

    bool modified() const { return saved_position_ != position_; }
    void mark_saved() { saved_position_ = position_; }

    /// The objects added, changed or removed since the last call, by open transactions too.
    std::set<ObjectId> take_changes();

private:
    friend class Transaction;
    void swap_with_level(Step& step);
    void record(Step&& step);

    Level level_;
    std::vector<Step> steps_;
    std::size_t position_ = 0;
    std::optional<std::size_t> saved_position_ = 0;  ///< Nothing once the saved state has left the history.
    std::set<ObjectId> changes_;
    bool editing_ = false;
};

/// Changes that take effect at once and become one step of the history on `commit`. Without a commit they are
/// taken back when the transaction ends.
class Transaction {
public:
    Transaction(Transaction&& other) noexcept;
    Transaction& operator=(Transaction&&) = delete;
    ~Transaction();

    const Level& level() const { return document_->level_; }

    ObjectId add(Object object);
    void set(ObjectId id, Object object);
    void erase(ObjectId id);

    /// Calls `change` on a copy of the object and stores the copy. Does nothing if `id` is not of that kind.
    template <typename Kind, typename Change>
    void modify(ObjectId id, const Change& change) {
        if (const Kind* old = level().find<Kind>(id)) {
            Kind copy = *old;
            change(copy);
            set(id, std::move(copy));
        }
    }

    int new_file_id() { return document_->level_.new_file_id(); }
    int new_side_id() { return document_->level_.new_side_id(); }

    /// Takes back all changes so far and stays open. A drag does this before each new position, so that rounding
    /// never adds up, and what it adds gets the same ids each time.
    void revert();

    /// Ends the transaction. If nothing differs, the history stays as it was.
    void commit();

private:
    friend class Document;
    Transaction(Document& document, std::string name);
    void put(ObjectId id, Level::ObjectPtr object);

    Document* document_;  ///< Null once ended.
    Document::Step step_;
    Level::LastIds ids_at_start_;
};

}  // namespace sconce
