# All but main.c is a library, so that tests can reach the tables of keys and options.
yots_sources(sources)
list(FILTER sources EXCLUDE REGEX "/main\\.c$")
add_library(yots_app STATIC ${sources})
target_include_directories(yots_app PUBLIC .)
target_compile_definitions(yots_app PRIVATE YOTS_VERSION="${PROJECT_VERSION}")
target_link_libraries(yots_app PUBLIC yots_views)

add_executable(yots-tui main.c)
target_link_libraries(yots-tui PRIVATE yots_app)
