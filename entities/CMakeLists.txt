# What the runtime needs too.
sconce_library(sconce_scene geometry/angles.cpp geometry/polygon.cpp geometry/ray.cpp geometry/spatial_index.cpp)
sconce_folders(sconce_scene base logic scene)
target_link_libraries(sconce_scene PUBLIC sconce_colorgrade fmt::fmt)

sconce_library(sconce_entities
  geometry/bezier_patch.cpp geometry/convex_hull.cpp geometry/displacement.cpp geometry/polyhedron.cpp
  geometry/texture_axes.cpp)
sconce_folders(sconce_entities check classes compile edit level)
target_link_libraries(sconce_entities PUBLIC sconce_scene PRIVATE Boost::headers)
target_compile_definitions(sconce_entities PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
