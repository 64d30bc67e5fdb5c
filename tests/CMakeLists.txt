yots_library(test_libraries cunit)

include_directories(.)
add_compile_definitions(PROJECT_ROOT="${PROJECT_SOURCE_DIR}" PROGRAM="$<TARGET_FILE:yots-tui>")

# These run against the Windows program too.
file(GLOB sources CONFIGURE_DEPENDS support/*.c command/*.c screen/*.c)
add_library(program_tests OBJECT ${sources})
target_link_libraries(program_tests PUBLIC yots_app test_libraries)

file(GLOB sources CONFIGURE_DEPENDS unit/*.c fuzz/targets.c fuzz/project_target.c)
add_executable(yots-tests ${sources})
target_link_libraries(yots-tests PRIVATE program_tests)
# For unit/failing_calls.c.
target_link_options(yots-tests PRIVATE
  -Wl,--wrap=open,--wrap=write,--wrap=fsync,--wrap=close,--wrap=mkdir,--wrap=rename
  -Wl,--wrap=unlink,--wrap=rmdir)
add_dependencies(yots-tests yots-tui)

# For windows/run. Both are Linux programs.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  add_executable(wine-wrapper windows/wrapper.c)
  set_target_properties(wine-wrapper PROPERTIES
    OUTPUT_NAME yots-tui RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/wine)
  file(GLOB sources CONFIGURE_DEPENDS windows/*.c)
  list(FILTER sources EXCLUDE REGEX "/wrapper\\.c$")
  add_executable(yots-windows-tests ${sources})
  target_link_libraries(yots-windows-tests PRIVATE program_tests)
  add_dependencies(yots-windows-tests yots-tui wine-wrapper)
endif()

yots_library(floor_libraries libcjson)
add_executable(yots-floor benchmark/floor.c)
target_link_libraries(yots-floor PRIVATE floor_libraries)
yots_library(project_floor_libraries yaml-0.1)
add_executable(yots-project-floor benchmark/project_floor.c)
target_link_libraries(yots-project-floor PRIVATE project_floor_libraries)

file(GLOB sections CONFIGURE_DEPENDS benchmark/*.c)
list(FILTER sections EXCLUDE REGEX "floor\\.c$")
add_executable(yots-benchmark ${sections} support/large_project.c support/model_files.c)
target_compile_definitions(yots-benchmark PRIVATE FLOOR="$<TARGET_FILE:yots-floor>"
  PROJECT_FLOOR="$<TARGET_FILE:yots-project-floor>")
target_link_libraries(yots-benchmark PRIVATE yots)
add_dependencies(yots-benchmark yots-tui yots-floor yots-project-floor)

# In the order of fuzz_targets. Without libFuzzer the entry point is still compiled, to be linted.
set(index 0)
foreach(name config vgo glb fbx unity_yaml prefab controller expressions material fbx_meta project
             addons)
  if(YOTS_FUZZ)
    add_executable(fuzz-${name} fuzz/main.c fuzz/targets.c fuzz/project_target.c)
    target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(fuzz-${name} OBJECT fuzz/main.c)
  endif()
  target_compile_definitions(fuzz-${name} PRIVATE FUZZ_TARGET=${index})
  target_link_libraries(fuzz-${name} PRIVATE yots_app)
  math(EXPR index "${index} + 1")
endforeach()

# CTest asks the runner for its tests, and runs each in a process of its own.
file(GENERATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/listed.cmake CONTENT [[
set(runner "$<TARGET_FILE:yots-tests>")
execute_process(COMMAND ${runner} --list OUTPUT_VARIABLE names OUTPUT_STRIP_TRAILING_WHITESPACE)
string(REPLACE "\n" ";" names "${names}")
foreach(name IN LISTS names)
  add_test(${name} ${runner} ${name})
  set_tests_properties(${name} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900)
endforeach()
]])
set_property(DIRECTORY PROPERTY TEST_INCLUDE_FILES ${CMAKE_CURRENT_BINARY_DIR}/listed.cmake)
