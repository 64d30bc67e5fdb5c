/* Tells a humanoid's own curves from the others on an Animator, which set parameters. */
#ifndef YOTS_UNITY_MUSCLES_H
#define YOTS_UNITY_MUSCLES_H

#include <stdbool.h>

/* For a curve's attribute. The root's motion and the goals of hands and feet count too. */
bool humanoid_is_muscle(const char *name);

#endif
