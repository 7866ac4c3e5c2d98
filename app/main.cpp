#include "app/cli/command_line.h"
#include "app/ui/application.h"

int main(int argc, char** argv) {
    return sconce::run_command_line(argc, argv, [](const sconce::CommonOptions& options) {
        return sconce::run_editor(options.level, options.content);
    });
}
