/* The state machines inside a controller. A layer's has the ID of the kind "machine" and its name.
 * Each function appends its objects to `objects`, in `arena`. */
#ifndef YOTS_EXPORT_UNITY_STATE_WRITER_H
#define YOTS_EXPORT_UNITY_STATE_WRITER_H

#include "export/unity/controller_writer.h"

/* One state that plays `motion`, a reference. */
void states_add_tree_layer(Arena *arena, ObjectTexts *objects, const ControllerSource *source,
                           const char *layer, const char *motion);
/* An idle state, and for each preset one whose driver sets its values while its button is held. */
void states_add_preset_layer(Arena *arena, ObjectTexts *objects, const ControllerSource *source,
                             const char *layer);

/* An item of a transition's m_Conditions. */
void states_write_condition(Buffer *out, int mode, const char *parameter, double threshold);

#endif
