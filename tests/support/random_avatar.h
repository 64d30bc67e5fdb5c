/* Avatars made from a seed, with FX layers in the styles in which people make them by hand. */
#ifndef YOTS_TESTS_SUPPORT_RANDOM_AVATAR_H
#define YOTS_TESTS_SUPPORT_RANDOM_AVATAR_H

#include "support/side_by_side.h"

typedef enum {
    /* How a layer is made. */
    STYLE_DIRECT,
    STYLE_ANY_STATE,
    STYLE_ENTRY_EXIT,
    STYLE_SUB_MACHINE,
    STYLE_DISPATCHED,
    STYLE_ON_INT,
    STYLE_INT_GROUP,
    STYLE_BOOL_LAYERS,
    STYLE_BOOL_GROUP,
    STYLE_MOTION_TIME,
    STYLE_TREE_RADIAL,
    STYLE_TREE_CHILDREN,
    STYLE_PRESET,
    /* What it animates. */
    ANIMATES_SHAPE,
    ANIMATES_COLOR,
    ANIMATES_TRANSFORM,
    ANIMATES_OBJECT,
    ANIMATES_COMPONENT,
    ANIMATES_SWAP,
    ANIMATES_NO_KEY,
    /* What else is so of it. */
    IS_INVERTED,
    HAS_EMPTY_STATE,
    HAS_SHORT_FADE,
    HAS_LONG_FADE,
    HAS_EXIT_TIME,
    RESTARTS_ITSELF,
    STARTS_ON,
    HAS_DEFAULTS_OFF,
    HAS_KEPT_CHILD,
    SHARES_ITS_BOOL,
    SHARES_WITH_MENU,
    SHARES_WITH_GESTURES,
    IS_AMONG_MIXED_DEFAULTS,
    TRAIT_COUNT
} LayerTrait;

/* One that only the menu drives. */
typedef struct {
    const char *name;
    bool has[TRAIT_COUNT];
} RandomLayer;

typedef struct {
    const char *prefab;
    struct MadePrefab *made; /* to add to, and to write again with put_prefab */
    LIST(RandomLayer) layers;
    Stage stage;
} RandomAvatar;

/* Writes it under Assets, in place of what is there. */
RandomAvatar random_avatar(void);

#endif
