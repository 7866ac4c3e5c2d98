set(glad_dir ${CMAKE_CURRENT_BINARY_DIR}/glad)
add_custom_command(
  OUTPUT ${glad_dir}/src/gl.c ${glad_dir}/include/glad/gl.h
  COMMAND ${GLAD_PROGRAM} --quiet --api gl:core=4.5 --extensions GL_EXT_texture_filter_anisotropic
          --out-path ${glad_dir} --reproducible c)
add_library(sconce_glad STATIC ${glad_dir}/src/gl.c)
target_include_directories(sconce_glad SYSTEM PUBLIC ${glad_dir}/include)
target_compile_options(sconce_glad PRIVATE -w)

set(shader_dir ${PROJECT_SOURCE_DIR}/resources/shaders)
file(GLOB_RECURSE shaders CONFIGURE_DEPENDS ${shader_dir}/*)
add_custom_command(
  OUTPUT shaders.cpp
  COMMAND ${CMAKE_COMMAND} -DSOURCE_DIR=${shader_dir} -DOUTPUT=shaders.cpp -P ${PROJECT_SOURCE_DIR}/cmake/embed_shaders.cmake
  DEPENDS ${shaders} ${PROJECT_SOURCE_DIR}/cmake/embed_shaders.cmake)

sconce_library(sconce_viewport)
sconce_folders(sconce_viewport .)
target_sources(sconce_viewport PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/shaders.cpp)
target_link_libraries(sconce_viewport PUBLIC sconce_scene PRIVATE sconce_glad)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # With it, GCC 12.2 leaves the views of a point light's shadow maps unwritten.
  target_compile_options(sconce_viewport PRIVATE -fno-tree-slp-vectorize)
endif()
