cmake_minimum_required(VERSION 3.18)
project(yots-tui VERSION 1.1.0 LANGUAGES C
        DESCRIPTION "See, edit and build a VRChat avatar's toggles from a YOTS file")

option(YOTS_TESTS "Build the tests and the benchmark" OFF)
option(YOTS_STRICT "Strict warnings, as errors" OFF)
option(YOTS_SANITIZE "AddressSanitizer and UBSan" OFF)
option(YOTS_FUZZ "With clang and the tests: libFuzzer targets" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
add_compile_definitions(_DEFAULT_SOURCE _XOPEN_SOURCE=700 _DARWIN_C_SOURCE)

if(YOTS_STRICT)
  add_compile_options(-Werror -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wcast-qual -Wformat=2
                      -Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings -Wundef -Wvla
                      -Wno-missing-field-initializers)
endif()
if(YOTS_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_options(${sanitizers} -fno-omit-frame-pointer -DYOTS_SANITIZE)
  add_link_options(${sanitizers})
endif()

if(YOTS_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

find_package(PkgConfig REQUIRED)

# Makes the target `name` for pkg-config modules. Their own feature macros are left out, since they
# would clash with ours.
function(yots_library name)
  pkg_check_modules(${name} REQUIRED ${ARGN})
  add_library(${name} INTERFACE)
  target_include_directories(${name} SYSTEM INTERFACE ${${name}_INCLUDE_DIRS})
  target_link_libraries(${name} INTERFACE ${${name}_LINK_LIBRARIES})
endfunction()

# Sets `name` to the C files in and below the current folder, but for those of other systems.
function(yots_sources name)
  file(GLOB_RECURSE found CONFIGURE_DEPENDS *.c)
  if(WIN32)
    list(FILTER found EXCLUDE REGEX "_(posix|curses)\\.c$")
  else()
    list(FILTER found EXCLUDE REGEX "_windows\\.c$")
  endif()
  set(${name} ${found} PARENT_SCOPE)
endfunction()

# Installs the schema, the manual and the examples, without what trying those leaves behind: in a
# clone, all that git does not track, and elsewhere what the README's commands make.
function(yots_install_assets destination)
  set(assets ${PROJECT_SOURCE_DIR}/assets)
  set(leftovers "examples/Fox.json\nexamples/Assets/YOTS\nexamples/Assets/YOTS.meta\n")
  if(EXISTS ${PROJECT_SOURCE_DIR}/.git)
    execute_process(COMMAND git -c core.quotePath=false ls-files --others --directory examples
                    WORKING_DIRECTORY ${assets} OUTPUT_VARIABLE untracked ERROR_QUIET)
    string(APPEND leftovers "${untracked}")
  endif()
  # Each line becomes a pattern. Brackets and semicolons would upset the list of those.
  string(REGEX REPLACE "[.+*?^$()|]" "\\\\\\0" leftovers "${leftovers}")
  string(REGEX REPLACE "[][;]" "." leftovers "${leftovers}")
  string(REGEX REPLACE "([^\n]*[^/\n])/?\n" "REGEX;/\\1$;EXCLUDE;" exclusions "${leftovers}")
  install(FILES ${assets}/yots.schema.json DESTINATION ${destination})
  install(DIRECTORY ${assets}/examples ${assets}/docs DESTINATION ${destination} ${exclusions})
endfunction()

add_subdirectory(core)
add_subdirectory(views)
add_subdirectory(app)
if(WIN32)
  add_subdirectory(app/windows)
else()
  add_subdirectory(assets)
endif()
if(YOTS_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
