#include "io/grade/grade_store.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "colorgrade/display_views.h"
#include "colorgrade/grader.h"
#include "colorgrade/ocio_lut.h"
#include "entities/base/text.h"
#include "io/files/file_names.h"
#include "io/grade/grade_text.h"

namespace sconce {

namespace fs = std::filesystem;

std::optional<fs::path> find_table_in_content(ContentRoots& roots, const std::string& table, const std::string& grade,
                                              Warnings& warnings) {
    const fs::path name = (fs::path(grade).parent_path() / table).lexically_normal();
    if (std::optional<fs::path> found = roots.find(name)) return found;
    // A path into another content folder breaks when either folder moves, but its end is still the table's name.
    std::string_view tail = name.native();
    for (std::size_t slash = tail.starts_with("../") ? 2 : tail.npos; slash != tail.npos; slash = tail.find('/')) {
        tail.remove_prefix(slash + 1);
        std::optional<fs::path> found = tail.starts_with("../") ? std::nullopt : roots.find(std::string(tail));
        if (!found) continue;
        warnings.add({grade, 0, fmt::format("the table \"{}\" was not found; {} is used", table, found->string())});
        return found;
    }
    return std::nullopt;
}

std::shared_ptr<const GradeFile> GradeStore::read(const std::optional<fs::path>& file) {
    return files_.get(file, times_, [this](const fs::path& path) {
        return read_grade_file(path, warnings_, [this](const fs::path& own) { return roots_.read(own); });
    });
}

std::string GradeStore::full_name(const std::string& name) {
    for (const std::string& tried : {name, "materials/" + name}) {
        if (drafts_.contains(asset_key(tried)) || roots_.find(tried)) return tried;
    }
    return name;
}

std::optional<Grade> GradeStore::stack(const std::string& name) {
    const std::string full = full_name(name);
    if (const auto draft = drafts_.find(asset_key(full)); draft != drafts_.end())
        return draft->second.empty() ? std::nullopt : std::optional(parse_grade(draft->second, full));
    const std::shared_ptr<const GradeFile> file = read(roots_.find(full));
    return file ? std::optional(file->choose({}, warnings_)) : std::nullopt;
}

std::optional<fs::path> GradeStore::find_table(const std::string& table, const std::string& name,
                                               const std::optional<fs::path>& own) {
    if (auto beside = own ? roots_.find_in(own->parent_path(), table) : std::nullopt) return beside;
    return find_table_in_content(roots_, table, asset_key(name), warnings_);
}

void GradeStore::load_tables(Grade& grade, const std::string& name) {
    const std::string full = full_name(name);
    const std::optional<fs::path> own = roots_.find(full);
    const auto find = [&](const std::string& table) { return read(find_table(table, full, own)); };
    sconce::load_tables(grade, own.value_or(full), find, warnings_);
}

std::string GradeStore::text_to_save(const std::string& name, const std::string& text, const fs::path& file) {
    Grade grade = parse_grade(text, name);
    bool renamed = false;
    for (GradeLayer& layer : grade.layers) {
        auto* lut = std::get_if<TableLayer>(&layer.adjustment);
        if (lut == nullptr || lut->file.empty() || find_in_any_case(file.parent_path(), lut->file)) continue;
        const std::optional<fs::path> table = find_table(lut->file, name, file);
        if (!table || !roots_.is_editable(*table)) continue;  // What is in an archive has no path.
        lut->file = table->lexically_proximate(file.parent_path());
        renamed = true;
    }
    return renamed ? format_grade(grade) : text;
}

std::shared_ptr<const Lut> GradeStore::lut(const std::string& name) {
    std::optional<Grade> grade = stack(name);
    if (!grade) return nullptr;
    load_tables(*grade, name);
    auto& [source, lut] = baked_[asset_key(name)];
    if (!lut || source != *grade) {
        source = std::move(*grade);
        lut = std::make_shared<const Lut>(bake_grade(source));
    }
    return lut;
}

std::shared_ptr<const DisplayLut> GradeStore::display(const std::string& view) {
    std::shared_ptr<const DisplayLut>& known = displays_[view];
    try {
        if (!known) known = std::make_shared<const DisplayLut>(bake_display(display_transform(view)));
    } catch (const LutError& error) {
        throw InputError(view, 0, error.what());
    }
    return known;
}

std::set<std::string> GradeStore::names() {
    const std::vector<std::string> extensions = grade_extensions();
    std::set<std::string> names;
    for (const std::string folder : {"grades/", "materials/correction/"}) {
        for (const std::string& file : roots_.list(folder)) {
            if (std::ranges::count(extensions, extension_of(file)) > 0) names.insert(folder + file);
        }
    }
    for (const auto& [name, text] : drafts_) {
        if (!name.ends_with(".grade")) continue;
        names.insert(name);
        if (text.empty()) names.erase(name);  // Its making was undone.
    }
    return names;
}

}  // namespace sconce
