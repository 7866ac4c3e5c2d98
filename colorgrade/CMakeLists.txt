# What the runtime needs too.
sconce_library(sconce_colorgrade lut.cpp srgb.cpp)
target_link_libraries(sconce_colorgrade PUBLIC glm::glm)

sconce_library(sconce_grading channel_maths.cpp color_table.cpp grade.cpp grader.cpp scopes.cpp tone_curve.cpp)
target_link_libraries(sconce_grading PUBLIC sconce_colorgrade)
if(NOT SCONCE_SANITIZE)
  # Lets the loops over colours turn into vector code.
  set_source_files_properties(grader.cpp PROPERTIES COMPILE_OPTIONS "-O3;-fno-trapping-math")
endif()

# Apart, so that only what reads files links OpenColorIO.
sconce_library(sconce_colorgrade_ocio display_views.cpp ocio_lut.cpp)
target_link_libraries(sconce_colorgrade_ocio PUBLIC sconce_grading PRIVATE PkgConfig::ocio)
