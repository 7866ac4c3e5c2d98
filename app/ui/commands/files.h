#pragma once

#include "app/ui/commands/commands.h"

class QMainWindow;

namespace sconce {

class Autosaver;

/// An unsaved level with one lit room.
std::unique_ptr<Project> new_project(const ContentOptions& content);

/// Opening, saving and exporting, with their dialogs. What goes wrong is shown, and leaves the open level as it was.
class Files {
public:
    Files(QMainWindow& window, Editor& editor, ContentOptions content);
    ~Files();

    void add_commands(Commands& commands, QMenu* menu);

    /// Offers to save unsaved work. False if the user wants to stay.
    bool may_leave();
    void open(const std::filesystem::path& file);
    /// Puts the open level at the top of the recent files, and notes its content.
    void remember() const;
    /// Shows a bar if an editor has died with unsaved work.
    void offer_recovery();
    /// Returns whether no work is at risk.
    bool autosave_now();

    /// Called after each save.
    std::function<void()> on_saved;

private:
    bool save();
    bool save_as();
    bool save_to(const std::filesystem::path& file);
    bool may_overwrite(const std::filesystem::path& file);
    void choose_content();

    void open_instance();
    void open_in_new_window(std::unique_ptr<Project> project);
    std::filesystem::path ask_output(const QString& title, const QString& filter, const std::string& extension);

    QMainWindow& window_;
    Editor& editor_;
    ContentOptions content_;
    std::unique_ptr<Autosaver> autosaver_;
};

}  // namespace sconce
