yots_library(core_libraries libbson-1.0 libcjson libcgraph libgvc libutf8proc libxxhash yaml-0.1
             zlib)

yots_sources(sources)
add_library(yots STATIC ${sources})
target_include_directories(yots PUBLIC .)
target_link_libraries(yots PUBLIC core_libraries m)

if(NOT WIN32)
  find_package(Iconv REQUIRED)
  yots_library(font_library fontconfig)
  target_link_libraries(yots PRIVATE Iconv::Iconv font_library)
endif()
