/* What an uploaded avatar shows its wearer, once it has loaded with some parameters set. Results
 * belong to the arena, and borrow the upload. */
#ifndef YOTS_PLAYER_WEARING_H
#define YOTS_PLAYER_WEARING_H

#include "player/playback.h"
#include "upload/upload.h"

typedef struct {
    const char *parameter;
    double value;
} MenuSetting;
typedef LIST(MenuSetting) MenuSettings;

/* Sets a parameter as its control would: those that exclude it go off. */
void wearing_set(Arena *arena, const Upload *uploaded, MenuSettings *settings, MenuSetting setting);
/* Its last setting, else its default. The off state of an exclusive group is 1 while no other
 * member is on. */
double wearing_parameter(const Upload *uploaded, MenuSettings settings, const char *parameter);

typedef struct {
    Shown shown;
    const char *reference; /* the material, in a swap whose value is not in doubt */
    bool is_written;       /* else it is the scene's */
} WornValue;

/* One for each of these properties of the uploaded FX, which are all different. */
WornValue *wearing_values(Arena *arena, const Upload *uploaded, MenuSettings settings,
                          Indices properties);

#endif
