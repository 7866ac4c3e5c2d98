sconce_library(sconce_project
  project/bake_cache.cpp
  project/bump_files.cpp
  project/final_bake.cpp
  project/project.cpp
  project/resources.cpp)
target_link_libraries(sconce_project
  PUBLIC sconce_io sconce_lighting sconce_package sconce_viewport
  PRIVATE PkgConfig::xxhash)

# The tools and what they work on, free of Qt.
sconce_library(sconce_editing
  editing/handles/entity_handles.cpp
  editing/handles/motion.cpp
  editing/handles/transform_handles.cpp
  editing/new_level.cpp
  editing/opening_camera.cpp
  editing/picking.cpp
  editing/projection.cpp
  editing/sketch.cpp
  editing/tool.cpp
  editing/tool_box.cpp
  editing/tools/block_tool.cpp
  editing/tools/clip_tool.cpp
  editing/tools/cordon_tool.cpp
  editing/tools/entity_tool.cpp
  editing/tools/face_tool.cpp
  editing/tools/select_tool.cpp
  editing/tools/terrain_tool.cpp
  editing/tools/vertex_tool.cpp
  editing/workspace.cpp)
target_link_libraries(sconce_editing PUBLIC sconce_project)

sconce_library(sconce_cli
  cli/command_line.cpp
  cli/console.cpp
  cli/headless_context.cpp
  cli/level_commands.cpp
  cli/render_command.cpp)
target_link_libraries(sconce_cli PUBLIC sconce_project PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json PkgConfig::egl)
target_compile_definitions(sconce_cli PRIVATE SCONCE_VERSION="${PROJECT_VERSION}")

qt_wrap_cpp(editor_moc ui/editor.h)
sconce_library(sconce_ui
  ui/application.cpp
  ui/commands/commands.cpp
  ui/commands/edit_commands.cpp
  ui/commands/files.cpp
  ui/commands/object_commands.cpp
  ui/commands/tool_commands.cpp
  ui/commands/view_commands.cpp
  ui/dialogs/command_lists.cpp
  ui/dialogs/forms.cpp
  ui/dialogs/model_browser.cpp
  ui/dialogs/ssbump_dialog.cpp
  ui/editor.cpp
  ui/graphics_device.cpp
  ui/main_window.cpp
  ui/panels/entity_palette.cpp
  ui/panels/face_panel.cpp
  ui/panels/history_panel.cpp
  ui/panels/inspector.cpp
  ui/panels/key_fields.cpp
  ui/panels/light_mixer.cpp
  ui/panels/material_browser.cpp
  ui/panels/outliner.cpp
  ui/panels/panels.cpp
  ui/panels/problems_panel.cpp
  ui/panels/raw_keys.cpp
  ui/panels/tool_panel.cpp
  ui/panels/visgroups_panel.cpp
  ui/qt_support.cpp
  ui/status_bar.cpp
  ui/theme.cpp
  ui/views/flat_view.cpp
  ui/views/level_view.cpp
  ui/views/scene_view.cpp
  ui/views/sketch_painter.cpp
  ui/views/view_grid.cpp)
target_sources(sconce_ui PRIVATE ${editor_moc})
target_link_libraries(sconce_ui PUBLIC sconce_editing Qt6::Widgets Qt6::OpenGLWidgets)
target_compile_definitions(sconce_ui PUBLIC QT_NO_KEYWORDS)

add_executable(sconce main.cpp)
target_link_libraries(sconce PRIVATE sconce_cli sconce_ui)
install(TARGETS sconce)
