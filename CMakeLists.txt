cmake_minimum_required(VERSION 3.22)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM)
  set(CMAKE_C_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()

file(STRINGS runtime/sconce.h version REGEX "define SCONCE_VERSION")
string(REGEX MATCH "[0-9.]+" version "${version}")
project(Sconce VERSION ${version} LANGUAGES C CXX)

option(SCONCE_TESTS "Build the tests and benchmarks" OFF)
option(SCONCE_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(SCONCE_SANITIZE_THREADS "Build with ThreadSanitizer" OFF)

set(CMAKE_INSTALL_DOCDIR share/doc/sconce)
include(GNUInstallDirs)
include(cmake/toolchain.cmake)
include(cmake/dependencies.cmake)

add_subdirectory(colorgrade)
add_subdirectory(entities)
add_subdirectory(io)
add_subdirectory(lighting)
add_subdirectory(resources)
add_subdirectory(viewport)
add_subdirectory(runtime)
add_subdirectory(app)

include(cmake/packaging.cmake)

if(SCONCE_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
