# What the runtime needs too.
sconce_library(sconce_scene
  base/diagnostics.cpp
  base/text.cpp
  geometry/angles.cpp
  geometry/polygon.cpp
  geometry/ray.cpp
  scene/bake_result.cpp
  scene/camera.cpp
  scene/lightmaps.cpp
  scene/material.cpp
  scene/mesh.cpp
  scene/scene.cpp
  scene/shape.cpp)
target_link_libraries(sconce_scene PUBLIC sconce_colorgrade fmt::fmt)

sconce_library(sconce_entities
  check/assets.cpp
  check/buried.cpp
  check/check.cpp
  check/ids.cpp
  check/keys.cpp
  check/solids.cpp
  check/wires.cpp
  classes/entity_class.cpp
  compile/compile_context.cpp
  compile/compile_entity.cpp
  compile/compile_solid.cpp
  compile/compiler.cpp
  compile/key_reader.cpp
  compile/material_table.cpp
  compile/quake_lights.cpp
  compile/source_lights.cpp
  compile/tool_textures.cpp
  edit/cutting.cpp
  edit/entities.cpp
  edit/faces.cpp
  edit/object_index.cpp
  edit/objects.cpp
  edit/organise.cpp
  edit/primitives.cpp
  edit/reshape.cpp
  edit/solids.cpp
  edit/terrain.cpp
  edit/transform.cpp
  geometry/bezier_patch.cpp
  geometry/convex_hull.cpp
  geometry/displacement.cpp
  geometry/polyhedron.cpp
  geometry/spatial_index.cpp
  geometry/texture_axes.cpp
  level/document.cpp
  level/key_node.cpp
  level/level.cpp
  level/objects.cpp)
target_link_libraries(sconce_entities PUBLIC sconce_scene PRIVATE Boost::headers)
target_compile_definitions(sconce_entities PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS)
