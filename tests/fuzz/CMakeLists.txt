# The fuzzer is a project of its own, for Clang, with only the sources that the parsers need. See scripts/fuzz.
cmake_minimum_required(VERSION 3.22)
project(SconceFuzz LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libraries REQUIRED IMPORTED_TARGET fmt libpng libxxhash stb)

cmake_path(SET root NORMALIZE ${PROJECT_SOURCE_DIR}/../..)
set(sources
  colorgrade/channel_maths colorgrade/color_table colorgrade/grade colorgrade/grader colorgrade/lut colorgrade/srgb
  colorgrade/tone_curve
  entities/base/* entities/classes/* entities/geometry/angles entities/geometry/polygon entities/geometry/polyhedron
  entities/compile/tool_textures entities/geometry/texture_axes entities/level/file_ids entities/level/key_node
  entities/level/level entities/level/objects entities/level/quake_surface entities/scene/material
  io/assets/archive io/assets/game_info io/assets/material_reader io/assets/rad_file io/assets/shader_script
  io/assets/vmt_keys io/fgd/* io/files/file_names io/files/image_file io/files/points_file io/files/read_file
  io/files/scanner io/files/text_encoding
  io/grade/curve_formats io/grade/grade_text io/grade/lut_formats io/grade/lut_picture io/grade/picture
  io/grade/word_lines io/map/* io/textures/* io/vmf/*
  io/package/conventions io/package/gltf_reader io/package/obstacle_packing io/package/package_reader
  io/package/scene_check io/package/tinygltf)
list(TRANSFORM sources REPLACE "(.+)" "${root}/\\1.cpp")
file(GLOB files CONFIGURE_DEPENDS ${sources})

add_executable(sconce_fuzz targets.cpp ${files})
target_include_directories(sconce_fuzz PRIVATE ${root})
target_compile_definitions(sconce_fuzz PRIVATE
  _GLIBCXX_ASSERTIONS TINYGLTF_NO_STB_IMAGE TINYGLTF_NO_STB_IMAGE_WRITE TINYGLTF_NO_EXTERNAL_IMAGE)
set(sanitizers -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=undefined)
target_compile_options(sconce_fuzz PRIVATE -O1 -gline-tables-only -w -ffunction-sections ${sanitizers})
target_link_options(sconce_fuzz PRIVATE -Wl,--gc-sections ${sanitizers})
target_link_libraries(sconce_fuzz PRIVATE PkgConfig::libraries squish)
