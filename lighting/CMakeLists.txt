sconce_library(sconce_lighting)
sconce_folders(sconce_lighting .)
target_link_libraries(sconce_lighting PUBLIC sconce_entities Threads::Threads PRIVATE embree TBB::tbb Boost::headers)
target_compile_options(sconce_lighting PRIVATE -fno-math-errno $<$<CONFIG:Release>:-O3>)
set_property(SOURCE trace/tracer.cpp PROPERTY COMPILE_DEFINITIONS SCONCE_EMBREE_MAJOR=${embree_VERSION_MAJOR})
if(SCONCE_SANITIZE_THREADS)
  # oneTBB's templates pass tasks between threads through its library, which is not instrumented, so all that they touch
  # would look like a race. This one file holds them, inlined. The work inside a task is checked: see fork_join.h.
  set_property(SOURCE job.cpp PROPERTY COMPILE_OPTIONS -O2 -fno-sanitize=thread -DSCONCE_SANITIZE_THREADS)
endif()
