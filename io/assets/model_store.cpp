#include "io/assets/model_store.h"

namespace sconce {

ModelStore::Answer ModelStore::ask(const std::filesystem::path& file, Warnings& warnings) {
    watch(file, times_);
    Entry& entry = entries_[real_path(file)];
    if (const std::filesystem::file_time_type now = time_of(file); entry.time != now) {
        try {
            const ModelReading reading = read_model(file.lexically_normal(), roots_, times_, warnings);
            entry = {now, entry.model && reading.textured.valid() ? entry.model : reading.bare, reading.textured};
        } catch (const std::bad_alloc&) {
            entry = {now, nullptr, failed_for_memory<TexturedModel>(file)};
            throw OutOfMemory(file.native());
        }
    }
    if (!entry.newer.valid()) return {entry.model};

    if (thread_.takes(entry.newer)) return {entry.model, true};
    const TexturedModel& textured = result_of(entry.newer, file);
    for (const Diagnostic& warning : textured.warnings) warnings.add(warning);
    entry.model = textured.model;
    entry.newer = {};
    return {entry.model};
}

void ModelStore::forget() {
    std::erase_if(entries_, [](const auto& named) { return named.second.model.use_count() <= 1; });
    for (auto& [file, entry] : entries_) entry = {.model = entry.model};
}

}  // namespace sconce
