/* The parameters that an avatar has without our toggles. Results belong to the arena, and borrow
 * from the avatar. */
#ifndef YOTS_AVATAR_PARAMETERS_H
#define YOTS_AVATAR_PARAMETERS_H

#include "avatar/avatar.h"
#include "unity/parameters.h"

typedef struct {
    const char *name;
    ParameterType type;
    double default_value;
    bool is_local;      /* it is in the list, and is not synced */
    const char *sensor; /* "a PhysBone" or "a contact" if one sets it; else NULL */
} AvatarParameter;
typedef LIST(AvatarParameter) AvatarParameters;

/* Those that its PhysBones and contacts set. */
AvatarParameters avatar_sensed_parameters(Arena *arena, const Avatar *avatar);

/* Those of its list, then of its FX controller, then the sensed ones. A name may come twice, and
 * then the first counts. Empty for NULL, and for a model. */
AvatarParameters avatar_parameters(Arena *arena, const Avatar *avatar);

#endif
