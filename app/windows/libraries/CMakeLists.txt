# The program's libraries for Windows, from Debian's source packages, which are unpacked in SOURCES.
# Installs static archives, headers, pkg-config files and licences. The libraries' own build files
# are not used: they make DLLs and tools, and take minutes to learn what is known here.
cmake_minimum_required(VERSION 3.18)
project(yots-libraries LANGUAGES C)

set(CMAKE_C_STANDARD 99)
add_compile_options(-w -ffunction-sections -ffile-prefix-map=${SOURCES}/=)
set(generated ${PROJECT_BINARY_DIR}/generated)
include_directories(${generated})

# Sets `top` to the folder of a source package, and `version` to its upstream version.
function(find_source package)
  file(GLOB control ${SOURCES}/${package}-*/debian/control)
  if(NOT control MATCHES "^(.*/${package}-([0-9.]+)[^/]*)/debian/control$")
    message(FATAL_ERROR "The source of ${package} is not in ${SOURCES}")
  endif()
  set(top ${CMAKE_MATCH_1} PARENT_SCOPE)
  set(version ${CMAKE_MATCH_2} PARENT_SCOPE)
endfunction()

# describe(MODULE LIBRARY...) installs the file through which pkg-config finds a module.
function(describe module)
  list(TRANSFORM ARGN PREPEND -l)
  list(JOIN ARGN " " libraries)
  file(WRITE ${generated}/${module}.pc
    "Name: ${module}\nDescription: ${module} for Windows\nVersion: ${version}\n"
    "Cflags: -I\${pcfiledir}/../../include\nLibs: -L\${pcfiledir}/.. ${libraries}\n")
  install(FILES ${generated}/${module}.pc DESTINATION lib/pkgconfig)
endfunction()

function(install_licences name)
  install(FILES ${ARGN} DESTINATION licences/${name})
endfunction()

find_source(cjson)
add_library(cjson STATIC ${top}/cJSON.c)
install(FILES ${top}/cJSON.h TYPE INCLUDE)
describe(libcjson cjson)
install_licences(cJSON ${top}/LICENSE)

find_source(utf8proc)
add_library(utf8proc STATIC ${top}/utf8proc.c)
target_compile_definitions(utf8proc PRIVATE UTF8PROC_STATIC)
install(FILES ${top}/utf8proc.h TYPE INCLUDE)
describe(libutf8proc utf8proc)
install_licences(utf8proc ${top}/LICENSE.md)

find_source(xxhash)
add_library(xxhash STATIC ${top}/xxhash.c)
install(FILES ${top}/xxhash.h TYPE INCLUDE)
describe(libxxhash xxhash)
install_licences(xxHash ${top}/LICENSE)

find_source(libyaml)
file(GLOB sources ${top}/src/*.c)
add_library(yaml STATIC ${sources})
target_include_directories(yaml PRIVATE ${top}/include)
string(REGEX MATCH "^([0-9]+)\\.([0-9]+)\\.([0-9]+)" version ${version})
target_compile_definitions(yaml PRIVATE
  YAML_VERSION_STRING="${version}" YAML_VERSION_MAJOR=${CMAKE_MATCH_1}
  YAML_VERSION_MINOR=${CMAKE_MATCH_2} YAML_VERSION_PATCH=${CMAKE_MATCH_3})
install(FILES ${top}/include/yaml.h TYPE INCLUDE)
describe(yaml-0.1 yaml)
install_licences(libyaml ${top}/License)

include(bson.cmake)
include(graphviz.cmake)
install(TARGETS bson cjson graphviz utf8proc xxhash yaml DESTINATION lib)

# Debian has zlib ready-made. Only its static archive is taken, so that the DLL is never chosen.
set(mingw /usr/x86_64-w64-mingw32)
file(STRINGS ${mingw}/lib/pkgconfig/zlib.pc version REGEX "^Version: ")
string(REPLACE "Version: " "" version ${version})
install(FILES ${mingw}/lib/libz.a DESTINATION lib)
describe(zlib z)

# What the compiler links by itself, and zlib. Debian's notices refer to the common texts.
install_licences(zlib /usr/share/doc/libz-mingw-w64-dev/copyright)
install_licences(MinGW-w64 /usr/share/doc/mingw-w64-common/copyright)
install_licences(libgcc /usr/share/doc/gcc-mingw-w64-base/copyright /usr/share/common-licenses/GPL-3)

# Graphviz's licence asks that its source be named.
file(GLOB packages RELATIVE ${SOURCES} ${SOURCES}/*.dsc)
list(JOIN packages "\n" packages)
file(WRITE ${generated}/sources
  "The libraries were built from these Debian source packages, which `apt-get source` fetches.\n"
  "Graphviz's headers were altered so that they declare no DLL.\n\n${packages}\n")
install(FILES ${generated}/sources DESTINATION licences)
