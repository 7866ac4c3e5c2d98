sconce_library(sconce_project
  project/bake_cache.cpp
  project/final_bake.cpp
  project/project.cpp
  project/resources.cpp)
target_link_libraries(sconce_project
  PUBLIC sconce_io sconce_lighting sconce_package sconce_viewport
  PRIVATE PkgConfig::xxhash)

sconce_library(sconce_cli
  cli/command_line.cpp
  cli/console.cpp
  cli/headless_context.cpp
  cli/level_commands.cpp
  cli/render_command.cpp)
target_link_libraries(sconce_cli PUBLIC sconce_project PRIVATE CLI11::CLI11 PkgConfig::egl)
target_compile_definitions(sconce_cli PRIVATE SCONCE_VERSION="${PROJECT_VERSION}")

add_executable(sconce main.cpp)
target_link_libraries(sconce PRIVATE sconce_cli)
install(TARGETS sconce)
