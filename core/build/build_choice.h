/* How a file was last built from the editor. It is kept with the program's state, as its paths mean
 * nothing on another machine. */
#ifndef YOTS_BUILD_BUILD_CHOICE_H
#define YOTS_BUILD_BUILD_CHOICE_H

#include "build/request.h"
#include "config/document.h"

typedef enum { ROUTE_PREFAB, ROUTE_MERGE, ROUTE_AVATAR, ROUTE_COUNT } BuildRoute;
typedef enum {
    BUILD_OUTPUT,
    BUILD_CONTROLLER,
    BUILD_MENU,
    BUILD_PARAMETERS,
    BUILD_PATH_COUNT
} BuildPath;

typedef struct {
    BuildRoute route;
    const char
        *paths[BUILD_PATH_COUNT]; /* NULL if not given; kept while a route has no use for it */
} BuildChoice;

/* All zero if nothing is remembered. */
BuildChoice build_choice_load(Arena *arena, const Document *document);
Failure build_choice_store(Arena *arena, const Document *document, const BuildChoice *choice);
/* Borrows the choice's paths. */
BuildRequest build_choice_request(const BuildChoice *choice);
/* From the current directory if `path` is below it; else from the root. */
const char *build_choice_shorten(Arena *arena, const char *path);

#endif
