# Every library is a system package; scripts/install-packages lists them.

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)
find_package(Boost 1.74 REQUIRED)
find_package(CLI11 REQUIRED)
find_package(OpenEXR REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Gui Widgets OpenGLWidgets Svg Test)
find_package(TBB REQUIRED)
find_package(assimp REQUIRED)
find_package(embree REQUIRED) # 3 or 4. Its version file accepts no range.
find_package(fmt REQUIRED)
find_package(glfw3 REQUIRED)
find_package(glm REQUIRED)
find_package(nlohmann_json REQUIRED)
pkg_check_modules(egl REQUIRED IMPORTED_TARGET egl)
pkg_check_modules(ocio REQUIRED IMPORTED_TARGET OpenColorIO) # Debian's CMake files for it name a missing folder.
pkg_check_modules(png REQUIRED IMPORTED_TARGET libpng)
find_library(SQUISH_LIBRARY squish REQUIRED) # Debian's pkg-config file for it names a missing folder.
pkg_check_modules(stb REQUIRED IMPORTED_TARGET stb)
pkg_check_modules(tinygltf REQUIRED tinygltf)
pkg_check_modules(xxhash REQUIRED IMPORTED_TARGET libxxhash)
find_program(GLAD_PROGRAM glad REQUIRED)
