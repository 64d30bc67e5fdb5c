/* A hand-made avatar with an awkward menu, imported into c.json; and what a build makes of it. */
#ifndef YOTS_TESTS_SUPPORT_DRESSED_FOX_H
#define YOTS_TESTS_SUPPORT_DRESSED_FOX_H

#include "support/prefabs.h"

#define FOX "Assets/Fox.prefab"
#define BUILD_FOX "yots-tui build c.json -o Assets/T"

void import_dressed_fox(void);
/* Builds c.json, and opens the variant. */
const Descriptor *build_dressed_fox(void);
/* Sets the built copies in the prefab's own descriptor, as a user would. */
void assign_built_copies(void);

/* The names, as "Hat, Clothes[Coat, Boots]". With `in_full`, each with all of its other fields. */
const char *outline_of_menu(const Descriptor *descriptor, bool in_full);
const char *outline_of_parameters(const Descriptor *descriptor, bool in_full);

#endif
