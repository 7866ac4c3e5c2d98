# Run as a script: writes the GLSL files in SOURCE_DIR into the C++ file OUTPUT, so that the runtime needs no files.

file(GLOB_RECURSE files RELATIVE ${SOURCE_DIR} ${SOURCE_DIR}/*)
set(code "#include \"viewport/shader_text.h\"\n\nstd::string_view sconce::embedded_shader(std::string_view name) {\n")
foreach(name IN LISTS files)
  file(READ ${SOURCE_DIR}/${name} text)
  string(APPEND code "    if (name == \"${name}\") return R\"glsl(${text})glsl\";\n")
endforeach()
file(WRITE ${OUTPUT} "${code}    return {};\n}\n")
