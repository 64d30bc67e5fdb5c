yots_library(test_libraries cunit)

file(GLOB sources CONFIGURE_DEPENDS support/*.c unit/*.c command/*.c screen/*.c)
add_executable(yots-tests ${sources})
target_include_directories(yots-tests PRIVATE .)
target_link_libraries(yots-tests PRIVATE yots_app test_libraries)
target_compile_definitions(yots-tests PRIVATE
  PROJECT_ROOT="${PROJECT_SOURCE_DIR}" PROGRAM="$<TARGET_FILE:yots-tui>")
add_dependencies(yots-tests yots-tui)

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
