/* Keeps the meaning of conditions on a Bool or an Int that becomes a Float. Results belong to the
 * arena. */
#ifndef YOTS_UNITY_FLOAT_CONDITIONS_H
#define YOTS_UNITY_FLOAT_CONDITIONS_H

#include "unity/controller.h"

enum { MOST_ALTERNATIVES = 512 };
/* From here on, a Float that was a Bool or an Int counts as true. */
#define LEAST_TRUE_WHOLE 0.5

/* Lists of conditions, of which one must hold. */
typedef LIST(Conditions) Alternatives;

/* `least_true` has, for each parameter that becomes a Float, the value from which on it counts as
 * true, and 0 for the others. The result is empty if no condition needs to change, and has over
 * MOST_ALTERNATIVES if it is not whole. */
Alternatives conditions_as_floats(Arena *arena, Conditions conditions, const double *least_true);

/* The same for every transition of a layer that graft_layer has made. */
void layer_convert_conditions(Arena *arena, Layer *layer, const double *least_true);

/* Why a Bool or an Int cannot become a Float without changing what a behaviour does. */
typedef enum { NEEDS_NO_TYPE, NEEDS_ROUNDING, NEEDS_INT_FOR_AUDIO, NEEDS_RANDOM } TypeNeed;
/* Raises the needs, one for each of the controller's parameters, to those of this layer. */
void layer_raise_type_needs(const Controller *controller, const Layer *layer, TypeNeed *needs);
/* Follows "that" or "which": "a driver sets at random". Not for NEEDS_NO_TYPE. */
const char *type_need_text(TypeNeed need);

#endif
