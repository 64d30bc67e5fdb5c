# Graphviz 2.42 as one archive, with the dot layout and SVG, and without loading plugins.
find_source(graphviz)
find_package(BISON REQUIRED)
find_package(FLEX REQUIRED)

set(folders cdt cgraph common dotgen gvc label pack pathplan xdot)
list(TRANSFORM folders PREPEND ${top}/lib/)
set(sources ${top}/plugin/core/gvrender_core_svg.c)
set(headers)
foreach(folder ${folders} ${top}/plugin/dot_layout)
  file(GLOB found ${folder}/*.c)
  list(APPEND sources ${found})
  file(GLOB found ${folder}/*.h)
  list(APPEND headers ${found})
endforeach()
# The command line, test programs, retired code, and stand-ins for what MinGW has.
list(FILTER sources EXCLUDE REGEX
  "/(args|main[0-9]?|tester|nrtmain|ptest|cmpnd|gvbuffstderr|strn?casecmp|(dia|hpgl|mif|mp|pic|vtx)gen)\\.c$")

# On Windows the headers take for granted that each folder is a DLL.
foreach(header ${headers})
  file(READ ${header} text)
  if(text MATCHES "dllimport")
    string(REPLACE "_WIN32" "GRAPHVIZ_DLLS" text "${text}")
    file(WRITE ${header} "${text}")
  endif()
endforeach()

file(WRITE ${generated}/config.h "#define PACKAGE_VERSION \"${version}\"\n")
foreach(present FCNTL_H INTPTR_T SETMODE STRCASECMP STRINGS_H STRNCASECMP SYS_STAT_H SYS_TYPES_H
                UNISTD_H VSNPRINTF)
  file(APPEND ${generated}/config.h "#define HAVE_${present} 1\n")
endforeach()
file(WRITE ${generated}/builddate.h "#define BUILDDATE \"static\"\n")
# Only the sizes of SVG images are read with regular expressions, and a diagram has no images.
file(WRITE ${generated}/regex.h
  "typedef int regex_t;\ntypedef struct { int rm_so, rm_eo; } regmatch_t;\n"
  "#define regcomp(...) 1\n#define regexec(...) 1\n")
# Diagrams use no PostScript font's name, but the table of those may not be empty.
file(WRITE ${generated}/ps_font_equiv.h "{\"Times-Roman\", \"Times New Roman\"}\n")

# The colours' names are found by bisection.
add_custom_command(OUTPUT ${generated}/colortbl.h VERBATIM
  COMMAND env LC_ALL=C sort ${top}/lib/common/color_names -o ${generated}/colors
  COMMAND awk -f ${top}/awk/colortbl.awk ${generated}/colors > ${generated}/colortbl.h)

bison_target(dot ${top}/lib/cgraph/grammar.y ${generated}/grammar.c
  DEFINES_FILE ${generated}/grammar.h COMPILE_FLAGS "-Wnone -p aag")
flex_target(dot ${top}/lib/cgraph/scan.l ${generated}/scan.c COMPILE_FLAGS "-i -Paag")
bison_target(html ${top}/lib/common/htmlparse.y ${generated}/htmlparse.c
  DEFINES_FILE ${generated}/htmlparse.h COMPILE_FLAGS "-Wnone -p html")
# The names that these options do not reach.
set_property(SOURCE ${FLEX_dot_OUTPUTS} PROPERTY COMPILE_DEFINITIONS yylval=aaglval yyerror=aagerror)
set_property(SOURCE ${BISON_dot_OUTPUTS} PROPERTY COMPILE_DEFINITIONS yyin=aagin)

add_library(graphviz STATIC ${sources} ${generated}/colortbl.h
  ${BISON_dot_OUTPUTS} ${FLEX_dot_OUTPUTS} ${BISON_html_OUTPUTS})
target_include_directories(graphviz PRIVATE ${folders} ${top}/lib/fdpgen ${top})
target_compile_options(graphviz PRIVATE -fno-strict-aliasing)
target_compile_definitions(graphviz PRIVATE DEFAULT_DPI=96 GVLIBDIR="")

list(FILTER headers INCLUDE REGEX
  "/(arith|cdt|cgraph|color|geom|gvc|gvcext|gvcjob|gvcommon|gvplugin.*|pathgeom|textspan|types|usershape)\\.h$")
install(FILES ${headers} TYPE INCLUDE)
describe(libcgraph graphviz)
describe(libgvc graphviz)
install_licences(Graphviz ${top}/LICENSE ${top}/debian/copyright)
