/* Writes an AnimatorController, whole or as parts for a merge. Parts belong to the arena. */
#ifndef YOTS_EXPORT_UNITY_CONTROLLER_WRITER_H
#define YOTS_EXPORT_UNITY_CONTROLLER_WRITER_H

#include "export/unity/identity.h"
#include "plan/animator.h"

typedef struct {
    const Plan *plan;
    const Animator *animator;
    const Guid *clip_guids; /* by the clips' indices */
} ControllerSource;

/* One object of a Unity file, with its "---" line. */
typedef struct {
    int64_t id;
    Bytes text;
} ObjectText;
typedef LIST(ObjectText) ObjectTexts;

/* Numbered as Unity's m_Type. */
enum { ANIMATOR_FLOAT = 1, ANIMATOR_INT = 3, ANIMATOR_BOOL = 4, ANIMATOR_TRIGGER = 9 };

typedef struct {
    const char *name;
    int type;
    double default_value;
} AnimatorParameter;
typedef LIST(AnimatorParameter) AnimatorParameters;

AnimatorParameters animator_parameters(Arena *arena, const Plan *plan);
/* Items of m_AnimatorParameters and of m_AnimatorLayers. */
void write_animator_parameter(Buffer *out, AnimatorParameter parameter);
void write_layer_entries(Buffer *out, const Animator *animator, int64_t controller_id);
/* The trees, states and state machines. */
ObjectTexts controller_objects(Arena *arena, ControllerSource source);
/* In Unity's order. */
void write_objects(Buffer *out, ObjectTexts objects);

void write_controller(Buffer *out, ControllerSource source, const char *file_stem);

#endif
