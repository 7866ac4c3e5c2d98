sconce_library(sconce_project)
sconce_folders(sconce_project project)
target_link_libraries(sconce_project
  PUBLIC sconce_io sconce_lighting sconce_package sconce_viewport
  PRIVATE PkgConfig::xxhash)

# The tools and what they work on, free of Qt.
sconce_library(sconce_editing)
sconce_folders(sconce_editing editing)
target_link_libraries(sconce_editing PUBLIC sconce_project)

sconce_library(sconce_cli)
sconce_folders(sconce_cli cli)
target_link_libraries(sconce_cli PUBLIC sconce_project PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json PkgConfig::egl)
target_compile_definitions(sconce_cli PRIVATE SCONCE_VERSION="${PROJECT_VERSION}")

qt_wrap_cpp(editor_moc ui/editor.h)
sconce_library(sconce_ui)
sconce_folders(sconce_ui ui)
target_sources(sconce_ui PRIVATE ${editor_moc})
target_link_libraries(sconce_ui PUBLIC sconce_editing Qt6::Widgets Qt6::OpenGLWidgets)
target_compile_definitions(sconce_ui PUBLIC QT_NO_KEYWORDS)

include(${PROJECT_SOURCE_DIR}/cmake/wayland_protocols.cmake)
target_link_libraries(sconce_ui PRIVATE sconce_wayland_protocols)
# Only this file may see Qt's private headers.
set(wayland_includes ${wayland_generated} ${Qt6Gui_PRIVATE_INCLUDE_DIRS})
list(TRANSFORM wayland_includes PREPEND -isystem)
set_source_files_properties(ui/views/wayland_pointer_lock.cpp PROPERTIES COMPILE_OPTIONS "${wayland_includes}")

add_executable(sconce main.cpp)
target_link_libraries(sconce PRIVATE sconce_cli sconce_ui)
install(TARGETS sconce)
