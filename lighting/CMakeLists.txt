sconce_library(sconce_lighting
  bake_input.cpp
  baker.cpp
  bounce/patches.cpp
  bounce/radiosity.cpp
  bounce/ray_plan.cpp
  bounce/smoothing.cpp
  bounce/transport.cpp
  compose.cpp
  direct/arrival.cpp
  direct/direct_light.cpp
  direct/shadows.cpp
  job.cpp
  layout/atlas.cpp
  layout/chart.cpp
  layout/fragments.cpp
  layout/layout.cpp
  layout/luxels.cpp
  layout/outside.cpp
  layout/welding.cpp
  live_baker.cpp
  meter.cpp
  prop_light.cpp
  trace/sampling.cpp
  trace/tracer.cpp)
target_link_libraries(sconce_lighting PUBLIC sconce_entities Threads::Threads PRIVATE embree TBB::tbb Boost::headers)
target_compile_options(sconce_lighting PRIVATE -fno-math-errno $<$<CONFIG:Release>:-O3>)
