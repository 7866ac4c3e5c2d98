#pragma once

#include "app/ui/commands/commands.h"

namespace sconce {

/// An unsaved level with one lit room.
std::unique_ptr<Project> new_project(const ContentOptions& content);

/// Opening, saving and exporting, with their dialogs. What goes wrong is shown, and leaves the open level as it was.
class Files {
public:
    Files(QWidget& window, Editor& editor, ContentOptions content)
        : window_(window), editor_(editor), content_(std::move(content)) {}

    void add_commands(Commands& commands, QMenu* menu);

    /// Offers to save unsaved work. False if the user wants to stay.
    bool may_leave();
    void open(const std::filesystem::path& file);
    /// Puts the open level at the top of the recent files.
    void remember() const;

    /// Called after each save.
    std::function<void()> on_saved;

private:
    bool save();
    bool save_as();
    bool save_to(const std::filesystem::path& file);
    void export_package();
    void open_instance();
    void open_in_new_window(std::unique_ptr<Project> project);
    std::filesystem::path ask_output(const QString& title, const QString& filter, const std::string& extension);
    /// Returns whether `work` ended without an error.
    bool attempt(const QString& title, const std::function<void()>& work);

    QWidget& window_;
    Editor& editor_;
    ContentOptions content_;
};

}  // namespace sconce
