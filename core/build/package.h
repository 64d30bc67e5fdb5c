/* Packs a build as a .unitypackage. The same build gives the same bytes. */
#ifndef YOTS_BUILD_PACKAGE_H
#define YOTS_BUILD_PACKAGE_H

#include "build/assets.h"

/* Where the package puts its assets: "Assets/" and the build's name, made fit for Windows. */
const char *package_folder(Arena *arena, const char *build_name);
Failure package_build(Arena *arena, const AssetSource *source, const char *path);
/* An asset of a package that was built here. Empty if it is not there, or cannot be read. */
Bytes package_read_asset(Arena *arena, const char *path, Guid guid);

#endif
