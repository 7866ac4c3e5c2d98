#include "app/cli/command_line.h"

int main(int argc, char** argv) {
    return sconce::run_command_line(argc, argv, [](const sconce::CommonOptions&) { return 0; });
}
