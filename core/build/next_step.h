/* Tells the user what to do in Unity with what was built. */
#ifndef YOTS_BUILD_NEXT_STEP_H
#define YOTS_BUILD_NEXT_STEP_H

#include "build/assets.h"
#include "build/request.h"

void say_next_step(Arena *arena, const BuildRequest *request, const AssetSource *source,
                   Strings *report);

#endif
