/* A first config for an avatar. */
#ifndef YOTS_CHANGE_STARTER_H
#define YOTS_CHANGE_STARTER_H

#include "avatar/avatar.h"

typedef struct {
    Bytes text;
    size_t garments, expressions;
    Strings left_out; /* expressions that move no blend shape */
} Starter;

/* `model_path` is what the config's "avatar" is to say. */
Starter starter_make(Arena *arena, const Avatar *avatar, const char *model_path);

#endif
