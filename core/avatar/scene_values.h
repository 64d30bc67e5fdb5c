/* What an avatar has at the place that a curve moves. Results borrow from the avatar. */
#ifndef YOTS_AVATAR_SCENE_VALUES_H
#define YOTS_AVATAR_SCENE_VALUES_H

#include "avatar/avatar.h"
#include "unity/clip.h"

typedef enum {
    VERDICT_EXISTS,
    VERDICT_UNCHECKED, /* it cannot be known */
    VERDICT_NO_OBJECT,
    VERDICT_NO_COMPONENT,
    VERDICT_NO_SHAPE,
    VERDICT_NO_SLOT,
    VERDICT_NO_PROPERTY, /* on the materials that it wears; one that is swapped in may have it */
    VERDICT_WRONG_KIND,  /* a colour used as a number, say */
} AvatarVerdict;

static inline bool verdict_is_fault(AvatarVerdict verdict)
{
    return verdict > VERDICT_UNCHECKED;
}

/* Unchecked for a NULL avatar, and for a model's components other than its renderers. */
AvatarVerdict avatar_verdict(const Avatar *avatar, Binding binding);
/* For one material, and what follows "material." in an attribute. */
AvatarVerdict material_verdict(const Material *material, const char *attribute);

/* In a curve's terms: shapes to 100, switches 0 or 1, rotations in Unity's Euler degrees. */
typedef struct {
    bool is_known;
    double number;
    const char *reference; /* in place of the number, for a slot */
} SceneValue;

/* The value while nothing animates it. Only a prefab or a scene knows: a model does not say what
 * was changed in Unity. Unknown too where a renderer's materials disagree. */
SceneValue avatar_scene_value(const Avatar *avatar, Binding binding);

/* NULL if there is none. Of two with one path, the first: that is the one that Unity animates. */
const AvatarObject *avatar_object_at(const Avatar *avatar, const char *path);
/* True if the object at this path, or one above it, could not be read whole. */
bool avatar_is_unknown_at(const Avatar *avatar, const char *path);

#endif
