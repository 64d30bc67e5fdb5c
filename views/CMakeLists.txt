yots_library(curses_library ncursesw)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(yots_views STATIC ${sources})
target_include_directories(yots_views PUBLIC ..)
target_compile_definitions(yots_views PRIVATE NCURSES_WIDECHAR=1)
target_link_libraries(yots_views PUBLIC yots PRIVATE curses_library)
