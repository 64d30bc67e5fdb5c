/* What the two halves of composing a draft share. */
#ifndef YOTS_IMPORT_COMPOSER_H
#define YOTS_IMPORT_COMPOSER_H

#include "import/draft.h"

#include <math.h>

typedef struct {
    Draft *draft; /* borrowed */
    bool is_sound;
} Composer;

static inline void composer_keep(Composer *composer, size_t part, const char *reason)
{
    composer->draft->survey->parts.items[part].reason = reason;
    composer->is_sound = false;
}

static inline bool same_member(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

static inline bool draft_is_in_group(const Draft *draft, size_t parameter)
{
    size_t rivals = draft->survey->rivals_of[parameter];
    return survey_usage(draft->survey, parameter).listed->type == PARAMETER_INT ||
           (rivals != NONE && draft->is_group[rivals]);
}

static inline size_t draft_add_toggle(Draft *draft, DraftToggle toggle)
{
    APPEND(draft->arena, &draft->toggles_of[toggle.parameter], draft->toggles.count);
    APPEND(draft->arena, &draft->toggles, toggle);
    return draft->toggles.count - 1;
}

/* stacking.c: makes the toggles that the converted parts' chains need, with effects and order. */
void stacking_compose(Composer *composer);

#endif
