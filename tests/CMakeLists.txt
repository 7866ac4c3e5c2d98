find_package(GTest REQUIRED)
find_package(benchmark REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

sconce_library(sconce_test_support)
sconce_folders(sconce_test_support support)
target_link_libraries(sconce_test_support PUBLIC sconce_cli sconce_editing GTest::gmock)
target_compile_definitions(sconce_test_support PRIVATE SCONCE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_executable(sconce_tests)
sconce_folders(sconce_tests app colorgrade entities fuzz io lighting runtime viewport)
target_link_libraries(sconce_tests PRIVATE
  sconce_test_support sconce_colorgrade_ocio sconce_glad sconce_runtime
  GTest::gtest_main rapidcheck PkgConfig::ocio assimp::assimp nlohmann_json::nlohmann_json PkgConfig::egl)
add_dependencies(sconce_tests sconce)

add_executable(sconce_gui_tests)
sconce_folders(sconce_gui_tests gui)
target_link_libraries(sconce_gui_tests PRIVATE sconce_test_support sconce_ui Qt6::Test)

add_executable(sconce_benchmarks)
sconce_folders(sconce_benchmarks benchmarks)
target_link_libraries(sconce_benchmarks PRIVATE sconce_test_support sconce_glad benchmark::benchmark_main)

add_executable(sconce_start_benchmark start_benchmark/main.cpp)
target_link_libraries(sconce_start_benchmark PRIVATE sconce_test_support sconce_ui Qt6::Test)

# Tests are about behaviour, and build twice as fast unoptimised.
target_compile_options(sconce_tests PRIVATE -O0)
target_compile_options(sconce_gui_tests PRIVATE -O0)

set(timeout 600)
if(SCONCE_SANITIZE OR SCONCE_SANITIZE_THREADS)
  set(timeout 3000)
endif()
gtest_discover_tests(sconce_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT ${timeout})
# They share the display's keyboard and clipboard.
gtest_discover_tests(sconce_gui_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT ${timeout} RESOURCE_LOCK display)
