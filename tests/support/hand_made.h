/* Writes an animator controller as a person would make one in Unity. */
#ifndef YOTS_TESTS_SUPPORT_HAND_MADE_H
#define YOTS_TESTS_SUPPORT_HAND_MADE_H

#include "support/project.h"

typedef struct HandMade HandMade;

/* Unity's m_Type. */
enum { HAND_FLOAT = 1, HAND_INT = 3, HAND_BOOL = 4, HAND_TRIGGER = 9 };

HandMade *hand_made(void);
void hand_parameter(HandMade *made, const char *name, int type, double usual);

/* In what follows, `more` is lines of YAML for further fields, which replace the usual ones. */

/* Starts a layer. Its first state is the default. */
void hand_layer(HandMade *made, const char *name, const char *more);
/* `motion` is a reference, or NULL. */
void hand_state(HandMade *made, const char *name, const char *motion, const char *more);
/* The layer's further states go into it, and the first is its default. A layer may have one. */
void hand_sub_machine(HandMade *made, const char *name);
/* From a state, "any" or "entry", to a state, a sub-machine or "exit". Conditions have & between
 * them, each as NAME, !NAME, NAME=1, NAME!=1, NAME>1 or NAME<1. */
void hand_transition(HandMade *made, const char *from, const char *to, const char *conditions,
                     const char *more);
/* On the latest state: a script of VRChat's, with these fields. */
void hand_behaviour(HandMade *made, int script, const char *fields);
enum { HAND_DRIVER = -706344726, HAND_LAYER_CONTROL = -1936262289 };
/* A driver, which sets each of  NAME=1&NAME=0 . */
void hand_driver(HandMade *made, const char *sets);
/* Any other object, from its type on. Returns a reference. */
const char *hand_object(HandMade *made, int class_id, const char *text);
/* A clip inside the controller, with curves as put_clip takes them. Returns a reference. */
const char *hand_clip(HandMade *made, const char *curves);
/* A 1D tree with children as  motion|threshold , or without a parameter a direct one, with children
 * as  motion|weight . Returns a reference. */
const char *hand_tree(HandMade *made, const char *name, const char *parameter, Strings children);

const char *hand_text(HandMade *made);

#endif
