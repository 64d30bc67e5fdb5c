/* What a row stands for, and so what a key pressed on it acts on. */
#ifndef YOTS_VIEWS_TARGET_H
#define YOTS_VIEWS_TARGET_H

#include "change/part.h"
#include "change/piece_toggles.h"

typedef enum {
    ROW_TOGGLE,
    ROW_SUBMENU,
    ROW_PRESET,
    ROW_GROUP,
    ROW_PARAMETER,
    ROW_INPUT, /* a parameter that the file only tests */
    ROW_TRACK,
    ROW_OBJECT,
    ROW_SHAPE,
    ROW_CONSTRAINED,
    ROW_PROBLEM,
    ROW_CURVE,
    ROW_LAYER,
    ROW_PAGE,
    ROW_HEADING,
    ROW_AVATAR_FACT,
    ROW_UNITY_SWITCH, /* a control or parameter that is set in Unity, and that the preview moves */
    ROW_UNITY_PART,   /* anything else that is set there */
    ROW_NOTHING,      /* the pane is empty */
    ROW_KIND_COUNT
} RowKind;

typedef struct UnityRow UnityRow;

/* Borrows from the row's item. */
typedef struct {
    RowKind kind;
    size_t toggle;         /* that the row is, or belongs to; or NONE */
    Part part;             /* of a submenu, preset, group, parameter or input */
    Piece piece;           /* of an object or a shape */
    const Track *track;    /* of a track */
    const UnityRow *unity; /* of what is set in Unity */
} Target;

#endif
