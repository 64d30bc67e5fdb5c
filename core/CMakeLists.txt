yots_library(core_libraries libbson-1.0 libcjson libcgraph libgvc yaml-0.1 zlib)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(yots STATIC ${sources})
target_include_directories(yots PUBLIC .)
target_link_libraries(yots PUBLIC core_libraries Iconv::Iconv m)
