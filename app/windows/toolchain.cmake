# 64-bit Windows through MinGW-w64, for the program and for its libraries.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR x86_64)
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-win32)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)

# pkg-config sees only what CMAKE_PREFIX_PATH leads to, and none of this machine's libraries.
set(ENV{PKG_CONFIG_LIBDIR} ${CMAKE_CURRENT_LIST_DIR})
unset(ENV{PKG_CONFIG_PATH})

# No library is a DLL.
add_compile_definitions(BSON_STATIC CJSON_HIDE_SYMBOLS YAML_DECLARE_STATIC)
