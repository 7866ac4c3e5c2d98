# The Wayland protocols that mouse look needs and Qt does not offer, generated from the system's descriptions.

pkg_check_modules(wayland REQUIRED IMPORTED_TARGET wayland-client)
pkg_get_variable(wayland_protocols wayland-protocols pkgdatadir)
find_program(WAYLAND_SCANNER wayland-scanner REQUIRED)

set(wayland_generated ${CMAKE_CURRENT_BINARY_DIR}/wayland)
file(MAKE_DIRECTORY ${wayland_generated})
add_library(sconce_wayland_protocols STATIC)
target_link_libraries(sconce_wayland_protocols PUBLIC PkgConfig::wayland)
foreach(protocol pointer-constraints relative-pointer)
  set(description ${wayland_protocols}/unstable/${protocol}/${protocol}-unstable-v1.xml)
  set(stem ${wayland_generated}/${protocol}-unstable-v1)
  add_custom_command(
    OUTPUT ${stem}.h ${stem}.c
    COMMAND ${WAYLAND_SCANNER} client-header ${description} ${stem}.h
    COMMAND ${WAYLAND_SCANNER} private-code ${description} ${stem}.c
    DEPENDS ${description})
  target_sources(sconce_wayland_protocols PRIVATE ${stem}.h ${stem}.c)
endforeach()
