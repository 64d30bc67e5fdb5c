/* Tells an avatar's clothes from its body, and from what it can already switch. */
#ifndef YOTS_STARTER_STARTER_SURVEY_H
#define YOTS_STARTER_STARTER_SURVEY_H

#include "avatar/avatar.h"

typedef enum {
    ROLE_NONE,
    ROLE_GARMENT, /* a mesh, or an inactive object that holds some */
    ROLE_BODY,
    ROLE_ONLY_MESH,
    ROLE_TOGGLED,  /* by the avatar's FX controller, itself or from above */
    ROLE_DISABLED, /* its renderer is, so switching the object on would show nothing */
    ROLE_NAMESAKE, /* a holder at the top, whose path a config would take for a mesh's name */
    ROLE_COUNT
} Role;

/* One for each object. */
const Role *starter_survey(Arena *arena, const Avatar *avatar);
/* Whether the avatar's FX controller has a curve for this. */
bool starter_fx_animates(const Avatar *avatar, const AvatarObject *object, uint32_t class_id,
                         const char *attribute);

#endif
