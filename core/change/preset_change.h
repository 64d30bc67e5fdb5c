/* Keeps a preview as a preset. */
#ifndef YOTS_CHANGE_PRESET_CHANGE_H
#define YOTS_CHANGE_PRESET_CHANGE_H

#include "change/change.h"

/* One of that name in the first file gets new values; else a new one goes in `menu`. */
Failure change_save_preset(Change *change, const char *name, const char *menu,
                           const double *settings);

#endif
