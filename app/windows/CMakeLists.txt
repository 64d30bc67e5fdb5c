# What the program needs to be at home on Windows, and its zip.

# MinGW's own printf is in use, which takes C99's formats, so check formats as GNU's.
target_compile_definitions(yots PUBLIC __printf__=__gnu_printf__)
# Its isnan and isfinite seem to narrow every double, in a branch that is not taken.
target_compile_options(yots PUBLIC -Wno-float-conversion)
# Without this, utf8proc.h declares a DLL.
target_compile_definitions(yots PRIVATE UTF8PROC_STATIC)

enable_language(RC)
configure_file(yots-tui.rc.in yots-tui.rc @ONLY)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/yots-tui.rc PROPERTIES
  OBJECT_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/yots-tui.manifest)
add_library(yots_resources OBJECT ${CMAKE_CURRENT_BINARY_DIR}/yots-tui.rc)
set_target_properties(yots_resources PROPERTIES COMPILE_OPTIONS "")
target_sources(yots-tui PRIVATE $<TARGET_OBJECTS:yots_resources>)

# The stack is as large as on Linux, where the limits on nesting are tested.
target_link_options(yots-tui PRIVATE -static $<$<CONFIG:Release>:-s>
  LINKER:--gc-sections,--no-insert-timestamp,--stack,8388608)

# The manual stays where the README's links lead.
install(TARGETS yots-tui DESTINATION .)
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION .)
yots_install_assets(assets)

# Each gets an ending that Windows can open.
find_path(YOTS_LICENCES sources PATH_SUFFIXES licences NO_CMAKE_SYSTEM_PATH REQUIRED)
file(GLOB_RECURSE licences RELATIVE ${YOTS_LICENCES} CONFIGURE_DEPENDS ${YOTS_LICENCES}/*)
foreach(licence ${licences})
  string(REPLACE / - name ${licence})
  install(FILES ${YOTS_LICENCES}/${licence} DESTINATION licences RENAME ${name}.txt)
endforeach()

set(CPACK_GENERATOR ZIP)
set(CPACK_PACKAGE_FILE_NAME ${PROJECT_NAME}-${PROJECT_VERSION}-windows)
include(CPack)
