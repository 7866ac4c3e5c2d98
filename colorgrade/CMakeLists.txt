sconce_library(sconce_colorgrade lut.cpp srgb.cpp)
target_link_libraries(sconce_colorgrade PUBLIC glm::glm)

# Apart, so that the runtime does not link OpenColorIO.
sconce_library(sconce_colorgrade_ocio ocio_lut.cpp)
target_link_libraries(sconce_colorgrade_ocio PUBLIC sconce_colorgrade PRIVATE PkgConfig::ocio)
