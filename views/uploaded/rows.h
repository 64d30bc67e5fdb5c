/* The rows of what the file does not make: the avatar's own parts, and what its components add.
 * Each pane puts them among its own; an item with `unity` set is drawn and described here. */
#ifndef YOTS_VIEWS_UPLOADED_ROWS_H
#define YOTS_VIEWS_UPLOADED_ROWS_H

#include "report/upload_source.h"
#include "views/pane.h"

typedef enum {
    SHOWS_TOTAL,
    SHOWS_TOGGLE,
    SHOWS_CONTROL,
    SHOWS_PARAMETER,
    SHOWS_LAYER,
    SHOWS_PROPERTY,
    SHOWS_EFFECT,
    SHOWS_REACTION, /* an effect, below the toggle that leads to it */
} Shows;

/* It belongs to the arena of its item, and borrows from the scene's additions. */
struct UnityRow {
    Shows shows;
    UnityPart part;
    const AddedToggle *toggle; /* that the preview's keys move; or NULL */
    union {
        const Control *control;
        const ExpressionParameter *parameter;
        const Layer *layer;
        const AddedEffect *effect;
        size_t property;
    };
};

/* items.c. Each adds nothing to a scene without additions, nor what the filter leaves out. */
/* The uploaded avatar's layers and bits. */
void uploaded_add_total(Arena *arena, const Scene *scene, Items *items);
/* The toggles that are set in Unity, under their menus. */
void uploaded_add_toggles(Arena *arena, const Scene *scene, Items *items);
/* Each such toggle, and below it the reactions to it and our toggles that test it. */
void uploaded_add_dependencies(Arena *arena, const Scene *scene, Items *items);
/* The parameters that the plan lacks. */
void uploaded_add_parameters(Arena *arena, const Scene *scene, Items *items);
/* The effects on one of the plan's properties, the top one first. */
void uploaded_add_effects(Arena *arena, const Scene *scene, Binding binding, Items *items);
/* The properties that the plan lacks, each with its effects. */
void uploaded_add_properties(Arena *arena, const Scene *scene, Items *items);
/* These two may only be called for a scene with additions. */
void uploaded_add_control(Arena *arena, const Scene *scene, MenuLine line, const char *branch,
                          Items *items);
Item uploaded_layer_item(Arena *arena, const Layer *layer);
/* Whether a toggle that has rows of its own sets this parameter. */
bool uploaded_lists_toggle_of(const Scene *scene, const char *parameter);

/* rows.c */
void uploaded_format(const Scene *scene, const Item *item, Row *row);
Target uploaded_target(const Item *item);
const char *uploaded_property_label(Arena *arena, const Scene *scene, size_t property);
const char *uploaded_value_text(Arena *arena, const Scene *scene, size_t property, WornValue value);

/* details.c. Each adds at most about `height` rows. */
/* Returns the title. */
const char *uploaded_describe(const Scene *scene, const Item *item, int width, int height,
                              Rows *rows);
/* The values that the preview last changed, except those that the plan alone decides. Returns how
 * many there are. */
size_t uploaded_add_changes(const Scene *scene, int height, Rows *rows);
/* For a toggle of ours: its properties that components animate too, as the avatar shows them. */
void uploaded_add_contested(const Scene *scene, const Toggle *toggle, int height, Rows *rows);
/* Who declares it, if the avatar's list has it and the file does not make it. */
void uploaded_add_parameter_source(const Scene *scene, const char *name, int width, Rows *rows);
/* What a layer of this controller reads and animates. */
void uploaded_add_layer_contents(const Controller *fx, const Layer *layer, int width, Rows *rows);
/* "Reads a, b and 3 more."; nothing without names. */
void uploaded_add_names(Rows *rows, const char *verb, Strings names, int width);

#endif
