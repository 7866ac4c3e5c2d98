add_library(sconce_runtime SHARED entity.cpp handles.cpp level.cpp renderer.cpp world.cpp)
target_include_directories(sconce_runtime
  INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(sconce_runtime PRIVATE sconce_package sconce_viewport)
target_link_options(sconce_runtime PRIVATE -Wl,--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map -Wl,--as-needed)
set_target_properties(sconce_runtime PROPERTIES SOVERSION 1 PUBLIC_HEADER sconce.h EXPORT_NAME runtime)

# Programs that were linked with -lsconce find it too.
foreach(name libsconce.so libsconce.so.1)
  file(MAKE_DIRECTORY ${CMAKE_LIBRARY_OUTPUT_DIRECTORY})
  file(CREATE_LINK libsconce_runtime.so.1 ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/${name} SYMBOLIC)
  install(FILES ${CMAKE_LIBRARY_OUTPUT_DIRECTORY}/${name} TYPE LIB)
endforeach()

add_executable(sconce-player player/player.c)
target_link_libraries(sconce-player PRIVATE sconce_runtime glfw m)
set_target_properties(sconce-player PROPERTIES INSTALL_RPATH $ORIGIN/../${CMAKE_INSTALL_LIBDIR})

include(CMakePackageConfigHelpers)
write_basic_package_version_file(SconceConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
file(RELATIVE_PATH up_to_prefix /${CMAKE_INSTALL_LIBDIR}/pkgconfig /)
configure_file(sconce.pc.in sconce.pc @ONLY)

install(TARGETS sconce_runtime EXPORT Sconce)
install(TARGETS sconce-player)
install(EXPORT Sconce NAMESPACE Sconce:: FILE SconceConfig.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Sconce)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/SconceConfigVersion.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Sconce)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/sconce.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
