# What the runtime needs too.
sconce_library(sconce_files files/files.cpp files/image_file.cpp)
target_link_libraries(sconce_files PUBLIC sconce_scene PRIVATE PkgConfig::stb)

sconce_library(sconce_io
  assets/content_library.cpp
  assets/content_roots.cpp
  assets/material_scripts.cpp
  assets/model_reader.cpp
  fgd/fgd_reader.cpp
  files/exr_file.cpp
  files/points_file.cpp
  files/scanner.cpp
  map/map_reader.cpp
  vmf/block_reader.cpp
  vmf/block_writer.cpp
  vmf/key_values.cpp
  vmf/vmf_reader.cpp
  vmf/vmf_writer.cpp)
target_link_libraries(sconce_io
  PUBLIC sconce_entities sconce_files
  PRIVATE sconce_colorgrade_ocio assimp::assimp OpenEXR::OpenEXR)

sconce_library(sconce_package package/conventions.cpp package/package_reader.cpp package/package_writer.cpp
  package/tinygltf.cpp)
target_compile_definitions(sconce_package PRIVATE TINYGLTF_NO_STB_IMAGE TINYGLTF_NO_STB_IMAGE_WRITE TINYGLTF_NO_EXTERNAL_IMAGE)
target_link_libraries(sconce_package
  PUBLIC sconce_files
  PRIVATE PkgConfig::xxhash nlohmann_json::nlohmann_json)
