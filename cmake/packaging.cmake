# The Debian package. scripts/package builds it.

install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME sconce)
set(CPACK_PACKAGE_CONTACT "The Sconce project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "Level and look-dev editor with live radiosity")
set(CPACK_PACKAGE_DESCRIPTION "Edits VMF and Quake maps, lights and grades them, and exports them to a small C runtime.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
# These are loaded at run time, so no linker knows of them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS
  "qt6-qpa-plugins, qt6-wayland, libqt6svg6 (<< 6.5) | qt6-svg-plugins, libegl-mesa0, libglx-mesa0, libgl1-mesa-dri, fonts-dejavu-core")
include(CPack)
