/* Writes what is ours of a controller. Parts belong to the arena. */
#ifndef YOTS_UNITY_WRITE_CONTROLLER_WRITER_H
#define YOTS_UNITY_WRITE_CONTROLLER_WRITER_H

#include "unity/controller.h"
#include "unity/write/identity.h"
#include "unity/write/retouch.h"

/* What a state of ours plays in place of nothing. With Write Defaults off, a state without a motion
 * disturbs other layers. */
#define EMPTY_CLIP "YOTS_Empty"

/* All borrowed. */
typedef struct {
    const Controller *fx;
    const char *build_name; /* which the GUIDs of our clips come from */
    const char *filler; /* the parameter to name where a tree has a field that it does not read */
} ControllerSource;

/* Of one of our clips; of EMPTY_CLIP for NULL. */
Guid clip_guid(const char *build_name, const Motion *clip);

typedef struct {
    char text[96];
} MotionReference;
/* To one of our motions; to EMPTY_CLIP for NULL. */
MotionReference motion_reference(ControllerSource source, const Motion *motion);

/* Items of m_AnimatorParameters and of m_AnimatorLayers. `mask` is a reference, or NULL. */
void write_animator_parameter(Buffer *out, AnimatorParameter parameter);
void write_layer_entry(Buffer *out, const Layer *layer, const char *mask, int64_t controller_id);

/* The trees, states and state machines of the layers that are ours. */
ObjectTexts controller_objects(Arena *arena, ControllerSource source);

/* A controller that is all ours. */
void write_controller(Buffer *out, ControllerSource source, const char *file_stem);

#endif
