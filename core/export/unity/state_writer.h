/* The state machines inside a controller. A layer's has the ID file_id_for("machine", its name).
 * Each function appends its objects to `objects`, in `arena`. */
#ifndef YOTS_EXPORT_UNITY_STATE_WRITER_H
#define YOTS_EXPORT_UNITY_STATE_WRITER_H

#include "export/unity/controller_writer.h"

/* One state that plays `motion`, a reference. */
void states_add_tree_layer(Arena *arena, ObjectTexts *objects, const char *layer,
                           const char *motion);

/* An idle state, and for each preset one whose driver sets its values while its button is held. */
void states_add_preset_layer(Arena *arena, ObjectTexts *objects, const char *layer,
                             const Plan *plan);

#endif
