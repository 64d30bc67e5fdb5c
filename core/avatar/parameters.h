/* The parameters that an avatar has without our toggles. Results belong to the arena, and borrow
 * from the avatar. */
#ifndef YOTS_AVATAR_PARAMETERS_H
#define YOTS_AVATAR_PARAMETERS_H

#include "avatar/avatar.h"
#include "unity/setup.h"

typedef struct {
    const char *name;
    ParameterType type;
    double default_value;
    bool is_local;      /* it is in the list, and is not synced */
    const char *sensor; /* "a PhysBone" or "a contact" if one sets it; else NULL */
} AvatarParameter;
typedef LIST(AvatarParameter) AvatarParameters;

/* Those that its PhysBones and contacts set. */
void object_add_sensed_parameters(Arena *arena, const AvatarObject *object, AvatarParameters *all);
AvatarParameters avatar_sensed_parameters(Arena *arena, const Avatar *avatar);

/* Those of the list, then of the FX controller. A name may come twice, and then the first counts.
 */
AvatarParameters setup_parameters(Arena *arena, const Setup *own);

#endif
