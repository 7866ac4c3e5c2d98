#include "entities/level/document.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace sconce {

Transaction Document::begin(std::string name) {
    if (editing_) throw std::logic_error("a transaction is already open");
    return {*this, std::move(name)};
}

void Document::undo() {
    if (!can_undo()) return;
    swap_with_level(steps_[position_ - 1]);
    --position_;
}

void Document::redo() {
    if (!can_redo()) return;
    swap_with_level(steps_[position_]);
    ++position_;
}

std::set<ObjectId> Document::take_changes() {
    return std::exchange(changes_, {});
}

/// If memory runs out half way, it swaps back.
void Document::swap_with_level(Step& step) {
    for (const auto& [id, object] : step.swapped) changes_.insert(id);
    const auto swap = [this](std::pair<const ObjectId, Level::ObjectPtr>& entry) {
        Level::ObjectPtr other = level_.object(entry.first);
        level_.put(entry.first, entry.second);
        entry.second = std::move(other);
    };
    auto next = step.swapped.begin();
    try {
        for (; next != step.swapped.end(); ++next) swap(*next);
    } catch (...) {
        std::for_each(step.swapped.begin(), next, swap);
        throw;
    }
}

void Document::record(Step&& step) {
    steps_.resize(position_ + 1);  // The only part that can fail.
    if (saved_position_ > position_) saved_position_.reset();
    steps_[position_++] = std::move(step);
}

Transaction::Transaction(Document& document, std::string name)
    : document_(&document), step_{std::move(name), {}}, ids_at_start_(document.level_.last_ids()) {
    document.editing_ = true;
}

Transaction::Transaction(Transaction&& other) noexcept
    : document_(std::exchange(other.document_, nullptr)),
      step_(std::move(other.step_)),
      ids_at_start_(other.ids_at_start_) {}

Transaction::~Transaction() {
    if (document_ == nullptr) return;
    revert();
    document_->editing_ = false;
}

ObjectId Transaction::add(Object object) {
    const ObjectId id = document_->level_.new_id();
    set(id, std::move(object));
    return id;
}

void Transaction::set(ObjectId id, Object object) {
    const Level::ObjectPtr old = level().object(id);
    if (!old || *old != object) put(id, std::make_shared<const Object>(std::move(object)));
}

void Transaction::erase(ObjectId id) {
    put(id, nullptr);
}

void Transaction::put(ObjectId id, Level::ObjectPtr object) {
    step_.swapped.try_emplace(id, level().object(id));
    document_->changes_.insert(id);
    document_->level_.put(id, std::move(object));
}

void Transaction::revert() {
    // Each entry goes as its object comes back, which frees about the memory that the next one takes.
    while (!step_.swapped.empty()) {
        const auto& [id, object] = *step_.swapped.begin();
        document_->changes_.insert(id);
        document_->level_.put(id, object);
        step_.swapped.erase(step_.swapped.begin());
    }
    document_->level_.last_ids() = ids_at_start_;
}

void Transaction::commit() {
    std::erase_if(step_.swapped, [&](const auto& entry) {
        const Level::ObjectPtr now = level().object(entry.first);
        return now && entry.second ? *now == *entry.second : now == entry.second;
    });
    if (!step_.swapped.empty()) document_->record(std::move(step_));
    std::exchange(document_, nullptr)->editing_ = false;
}

}  // namespace sconce
