/* The toggles that do what the converted parts did. A Draft belongs to its arena, and borrows the
 * survey. */
#ifndef YOTS_IMPORT_DRAFT_H
#define YOTS_IMPORT_DRAFT_H

#include "import/toggle_keys.h"
#include "merge/plain_controls.h"

typedef struct {
    const char *name, *menu;
    const PlainControl *control; /* NULL for a hidden one */
    size_t parameter;
    double member; /* as in a WatchedRule */
    Range thresholds;
    bool is_smooth;
    double fade;
    enum { OFF_UNDECIDED, OFF_WRITES, OFF_LEAVES } when_off;
    Effects effects;
    Indices lower; /* the toggles that it depends on */
    size_t part;   /* the highest that it comes from */
} DraftToggle;

typedef struct {
    const PlainControl *control;
    const Press *press;
    size_t part;
} DraftPreset;

typedef struct {
    Arena *arena;
    Survey *survey;
    LIST(DraftToggle) toggles;
    Indices order;       /* of the toggles in the file, which is that of the menu */
    Indices *toggles_of; /* for each parameter */
    LIST(DraftPreset) presets;
    bool *is_group;   /* for each of the survey's rivals: its drivers are converted */
    Map shared_names; /* that more than one toggle has */
} Draft;

/* False, after giving a reason to each part that no toggles can stand for, if there is one. */
bool draft_compose(Arena *arena, Survey *survey, PlainControls controls, Draft *draft);

/* The toggle that a preset names to give the parameter this value, or NONE. */
size_t draft_toggle_for(const Draft *draft, Assignment assignment);

/* draft_writer.c. `place` is as from survey_choose_place. `object` may be NULL. */
Bytes draft_write(const Draft *draft, const char *avatar, const char *object, size_t place);

#endif
