sconce_library(sconce_lighting)
sconce_folders(sconce_lighting .)
target_link_libraries(sconce_lighting PUBLIC sconce_entities Threads::Threads PRIVATE embree TBB::tbb Boost::headers)
target_compile_options(sconce_lighting PRIVATE -fno-math-errno $<$<CONFIG:Release>:-O3>)
