/* Reads VRChat's expression menus and parameter lists. All of it belongs to the arena, and borrows
 * the files of the index. */
#ifndef YOTS_UNITY_EXPRESSIONS_H
#define YOTS_UNITY_EXPRESSIONS_H

#include "unity/read/guid_index.h"
#include "unity/yaml_lines.h"

/* Numbered as VRChat does. */
enum {
    EXPRESSION_BUTTON = 101,
    EXPRESSION_TOGGLE = 102,
    EXPRESSION_SUBMENU = 103,
    EXPRESSION_TWO_AXES = 201,
    EXPRESSION_FOUR_AXES = 202,
    EXPRESSION_RADIAL = 203
};
typedef enum { EXPRESSION_INT, EXPRESSION_FLOAT, EXPRESSION_BOOL } ExpressionType;

typedef struct ExpressionPage ExpressionPage;

typedef struct {
    const char *name;
    int type;
    const char *icon;      /* a reference to another asset, or NULL */
    const char *parameter; /* "" for none */
    double value;
    Strings sub_parameters;        /* of a puppet, by axis; "" for one that is not used */
    const ExpressionPage *submenu; /* NULL for another type, and for one that leads nowhere */
    Referent target;               /* has a failure if the submenu cannot be read */
    UnityItem item;
} ExpressionControl;

struct ExpressionPage {
    const UnityFile *file; /* may embed several pages */
    const UnityObject *object;
    const char *guid; /* of the file; "" if the root has no .meta */
    size_t index;     /* in its menu */
    LIST(ExpressionControl) controls;
};

/* Each page once, the root first. Submenus may be shared, and may lead back to where they hang. */
typedef LIST(ExpressionPage *) ExpressionMenu;

/* Only a fault of the root is a Failure. */
Failure expression_menu_read(Arena *arena, GuidIndex *index, const char *path,
                             ExpressionMenu *menu);
/* Those that the control sets, without the unused ones. */
Strings expression_control_parameters(Arena *arena, const ExpressionControl *control);

typedef struct {
    const char *name; /* "" for a blank row */
    ExpressionType type;
    double default_value;
    bool saved, synced;
    UnityItem item;
} ExpressionParameter;

typedef struct {
    const UnityFile *file;
    const UnityObject *object;
    LIST(ExpressionParameter) all;
} ExpressionParameters;

Failure expression_parameters_read(Arena *arena, GuidIndex *index, const char *path,
                                   ExpressionParameters *list);

#endif
