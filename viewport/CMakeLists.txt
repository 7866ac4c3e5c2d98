set(glad_dir ${CMAKE_CURRENT_BINARY_DIR}/glad)
add_custom_command(
  OUTPUT ${glad_dir}/src/gl.c ${glad_dir}/include/glad/gl.h
  COMMAND ${GLAD_PROGRAM} --quiet --api gl:core=4.5 --extensions GL_EXT_texture_filter_anisotropic
          --out-path ${glad_dir} --reproducible c)
add_library(sconce_glad STATIC ${glad_dir}/src/gl.c)
target_include_directories(sconce_glad SYSTEM PUBLIC ${glad_dir}/include)
target_compile_options(sconce_glad PRIVATE -w)

set(shader_dir ${PROJECT_SOURCE_DIR}/resources/shaders)
file(GLOB shaders ${shader_dir}/*)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${shader_dir})
add_custom_command(
  OUTPUT shaders.cpp
  COMMAND ${CMAKE_COMMAND} -DSOURCE_DIR=${shader_dir} -DOUTPUT=shaders.cpp -P ${PROJECT_SOURCE_DIR}/cmake/embed_shaders.cmake
  DEPENDS ${shaders} ${PROJECT_SOURCE_DIR}/cmake/embed_shaders.cmake)

sconce_library(sconce_viewport
  auto_exposure.cpp
  gl/objects.cpp
  gl/program.cpp
  graphics.cpp
  overlay.cpp
  passes/ball_pass.cpp
  passes/display_pass.cpp
  passes/exposure_pass.cpp
  passes/frame.cpp
  passes/geometry_pass.cpp
  passes/overlay_pass.cpp
  passes/probe_pass.cpp
  passes/shading_pass.cpp
  renderer.cpp
  store/batch.cpp
  store/gpu_scene.cpp
  store/texture_store.cpp
  ${CMAKE_CURRENT_BINARY_DIR}/shaders.cpp)
target_link_libraries(sconce_viewport PUBLIC sconce_scene PRIVATE sconce_glad)
