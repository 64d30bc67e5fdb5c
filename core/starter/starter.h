/* A first config for an avatar. */
#ifndef YOTS_STARTER_STARTER_H
#define YOTS_STARTER_STARTER_H

#include "avatar/opening.h"

/* It belongs to the arena. */
typedef struct {
    Bytes text;
    size_t garments, expressions;
    Strings remarks; /* sentences on what was left out, and why */
} Starter;

/* `named` is what the config's "avatar" and "avatarObject" are to say. */
Starter starter_make(Arena *arena, const Avatar *avatar, AvatarChoice named);

#endif
