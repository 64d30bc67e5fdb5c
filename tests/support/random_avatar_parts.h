/* What random_avatar.c and random_avatar_styles.c share. */
#ifndef YOTS_TESTS_SUPPORT_RANDOM_AVATAR_PARTS_H
#define YOTS_TESTS_SUPPORT_RANDOM_AVATAR_PARTS_H

#include "support/hand_made.h"
#include "support/prefabs.h"
#include "support/random_avatar.h"

enum { FACE_SHAPES = 2 };

typedef struct {
    RandomAvatar avatar;
    MadePrefab *prefab;
    HandMade *fx;
    Strings controls, parameters;
    enum { DEFAULTS_ON, DEFAULTS_OFF, DEFAULTS_MIXED } defaults;
    Indices face_writers[FACE_SHAPES]; /* of the avatar's layers */
    bool gestures_write[FACE_SHAPES];
    size_t names;
    const char *last_bool; /* of a toggle, or NULL */
    RandomLayer next;      /* what is so of the layer that is being made */
} AvatarMaker;

/* A curve as put_clip takes it is the target, |, and a value. */
typedef struct {
    const char *target, *off, *on;
} MadeCurve;
typedef LIST(MadeCurve) MadeCurves;

const char *maker_name(AvatarMaker *maker, const char *stem);
/* Adds a parameter with its controls. An Int's get the values from 1 to `most`. */
const char *maker_input(AvatarMaker *maker, StageInput input, int type_in_fx, double usual);
/* A new object with something of one of the first `kinds` ANIMATES traits; perhaps a shape of the
 * face too, which gestures and other layers write. */
MadeCurves maker_curves(AvatarMaker *maker, size_t kinds);
typedef enum { CLIP_OFF, CLIP_ON, CLIP_RAMP } ClipKind;
const char *clip_curves(MadeCurves curves, ClipKind kind);
/* Writes a .anim file, and returns a reference. */
const char *maker_clip(AvatarMaker *maker, const char *curves);
void maker_state(AvatarMaker *maker, const char *name, const char *motion, const char *more);
void maker_start_layer(AvatarMaker *maker, LayerTrait style);
void maker_end_layer(AvatarMaker *maker);

/* random_avatar_styles.c */
void maker_add_style(AvatarMaker *maker, LayerTrait style);

#endif
