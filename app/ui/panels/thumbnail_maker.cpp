#include "app/ui/panels/thumbnail_maker.h"

#include <optional>
#include <utility>

#include "app/ui/failures.h"
#include "app/ui/qt_support.h"
#include "entities/compile/tool_textures.h"

namespace sconce {

ThumbnailMaker::ThumbnailMaker(ContentLibrary& library, Dialect dialect, int size, Delivery deliver)
    : library_(library.roots(), {}, ignored_), dialect_(dialect), size_(size), deliver_(std::move(deliver)) {
    library_.drafts = library.drafts;
    thread_ = std::jthread([this](const std::stop_token& stop) { work(stop); });
}

void ThumbnailMaker::ask_for(std::string name) {
    const std::scoped_lock lock(mutex_);
    names_.push_back(std::move(name));
    asked_.notify_one();
}

void ThumbnailMaker::work(const std::stop_token& stop) {
    std::unique_lock lock(mutex_);
    while (asked_.wait(lock, stop, [this] { return !names_.empty(); }) && !stop.stop_requested()) {
        const std::string name = std::move(names_.back());
        names_.pop_back();
        lock.unlock();
        reporting_failure([&] {
            deliver_(name,
                     to_qt(*picture_of(name)).scaled(size_, size_, Qt::KeepAspectRatio, Qt::SmoothTransformation));
        });
        lock.lock();
    }
}

ImagePtr ThumbnailMaker::picture_of(const std::string& name) {
    try {
        if (const std::optional<Material> tool = tool_material(name, dialect_)) return tool->albedo;
        if (ImagePtr base = library_.texture(name)) return base;
        return library_.material(name).value_or(missing_material(name)).albedo;
    } catch (const InputError&) {
        return missing_material(name).albedo;
    }
}

}  // namespace sconce
