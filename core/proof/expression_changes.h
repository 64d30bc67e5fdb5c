/* Compares the menus and the parameter lists of the original avatar and the built one. */
#ifndef YOTS_PROOF_EXPRESSION_CHANGES_H
#define YOTS_PROOF_EXPRESSION_CHANGES_H

#include "proof/proof.h"

/* Adds a mismatch for each setting of a parameter that differs, and lists the menu's changes. */
void compare_expressions(Arena *arena, const Setup *original, const Setup *built, Proof *proof);

#endif
