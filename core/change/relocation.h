/* Keeps a config's relative paths true when it is saved in another folder. */
#ifndef YOTS_CHANGE_RELOCATION_H
#define YOTS_CHANGE_RELOCATION_H

#include "change/change.h"

/* For a first file that moves to `path`, whose folder exists. Returns the keys that it rewrites. */
Strings change_relocate(Change *change, const char *path);

#endif
