/* The state machines inside a controller. They are ours.
 * Its objects are appended to `objects`, in `arena`. */
#ifndef YOTS_UNITY_WRITE_STATE_WRITER_H
#define YOTS_UNITY_WRITE_STATE_WRITER_H

#include "unity/write/controller_writer.h"

void states_add_layer(Arena *arena, ObjectTexts *objects, ControllerSource source,
                      const Layer *layer);

/* An item of a transition's m_Conditions. */
void states_write_condition(Buffer *out, const Controller *fx, Condition condition);

#endif
