/* Writes an AnimatorController, whole or as parts for a merge. Parts belong to the arena. */
#ifndef YOTS_UNITY_WRITE_CONTROLLER_WRITER_H
#define YOTS_UNITY_WRITE_CONTROLLER_WRITER_H

#include "lower/animator.h"
#include "unity/controller.h"
#include "unity/write/identity.h"

typedef struct {
    const Plan *plan;
    const Animator *animator;
    const Guid *clip_guids; /* by the clips' indices */
    Guid empty_clip; /* with Write Defaults off, a state without a motion disturbs other layers */

    /* For a merge. */
    const char *suffix; /* of the layers' names, beside another build's; else NULL */
    bool defaults_off;  /* the avatar's own states have Write Defaults off */
} ControllerSource;

/* file_id_for, kept apart from the IDs of another build in the same controller. */
int64_t controller_object_id(const ControllerSource *source, const char *kind, const char *name);
const char *controller_layer_name(Arena *arena, const ControllerSource *source, const Layer *layer);

typedef struct {
    char text[96];
} MotionReference;
/* To the empty clip if `motion` is NULL. */
MotionReference controller_motion_reference(const ControllerSource *source, const Motion *motion);

/* One object of a Unity file. Trees are many, so their text is made only as they are written. */
typedef struct {
    int64_t id;
    Bytes text;
    const Motion *tree;
} LazyText;
typedef LIST(LazyText) LazyTexts;

AnimatorParameters animator_parameters(Arena *arena, const Plan *plan);
/* Those of them in which groups and fades keep their state. VRChat does not know of these. */
AnimatorParameters animator_inner_parameters(Arena *arena, const Plan *plan);
/* Items of m_AnimatorParameters and of m_AnimatorLayers. */
void write_animator_parameter(Buffer *out, AnimatorParameter parameter);
void write_layer_entry(Buffer *out, const ControllerSource *source, const Layer *layer,
                       int64_t controller_id);
/* The trees, states and state machines. */
LazyTexts controller_objects(Arena *arena, ControllerSource source);
/* Adds the object's text. `source` may be NULL unless it is a tree. */
void write_object(Buffer *out, const ControllerSource *source, const LazyText *object);
/* The same for several, in Unity's order. */
void write_objects(Buffer *out, const ControllerSource *source, LazyTexts objects);

void write_controller(Buffer *out, ControllerSource source, const char *file_stem);

#endif
