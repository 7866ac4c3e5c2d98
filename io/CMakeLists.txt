# What the runtime needs too.
sconce_library(sconce_files
  files/file_names.cpp files/image_file.cpp files/read_file.cpp files/text_encoding.cpp files/write_file.cpp)
target_link_libraries(sconce_files PUBLIC sconce_scene PRIVATE PkgConfig::stb)

sconce_library(sconce_io files/exr_file.cpp files/points_file.cpp files/scanner.cpp)
sconce_folders(sconce_io assets fgd grade map textures vmf)
target_link_libraries(sconce_io
  PUBLIC sconce_entities sconce_files sconce_grading
  PRIVATE sconce_colorgrade_ocio assimp::assimp OpenEXR::OpenEXR nlohmann_json::nlohmann_json PkgConfig::png
    ${SQUISH_LIBRARY} PkgConfig::stb)

sconce_library(sconce_package)
sconce_folders(sconce_package package)
target_compile_definitions(sconce_package PRIVATE TINYGLTF_NO_STB_IMAGE TINYGLTF_NO_STB_IMAGE_WRITE TINYGLTF_NO_EXTERNAL_IMAGE)
target_link_libraries(sconce_package
  PUBLIC sconce_files
  PRIVATE PkgConfig::xxhash nlohmann_json::nlohmann_json)
