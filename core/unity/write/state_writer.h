/* The state machines inside a controller. A layer's has the ID of the kind "machine" and its name.
 * Its objects are appended to `objects`, in `arena`. */
#ifndef YOTS_UNITY_WRITE_STATE_WRITER_H
#define YOTS_UNITY_WRITE_STATE_WRITER_H

#include "unity/write/controller_writer.h"

void states_add_layer(Arena *arena, LazyTexts *objects, const ControllerSource *source,
                      const Layer *layer);

/* An item of a transition's m_Conditions. */
void states_write_condition(Buffer *out, int mode, const char *parameter, double threshold);

#endif
