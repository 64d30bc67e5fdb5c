/* All that the panes show. The editor owns it and changes it; the views only read. */
#ifndef YOTS_VIEWS_SCENE_H
#define YOTS_VIEWS_SCENE_H

#include "build/forecast.h"
#include "plan/evaluate.h"
#include "player/wearing.h"
#include "upload/additions.h"
#include "views/row.h"
#include "views/target.h"

typedef struct Worn Worn;

typedef struct {
    const Plan *plan;
    const Forecast *forecast; /* of that plan */
    const Glyphs *glyphs;
    size_t selected;           /* a toggle, or NONE */
    Settings settings;         /* the preview */
    Settings earlier_settings; /* before its last change, */
    bool shows_changes;        /* which the detail pane shows until the next key */

    /* Both NULL unless the avatar has components, or is shown alone. */
    const Additions *added;
    Worn *worn;           /* the rest of the preview; the views fill in what it has played */
    bool is_avatar_alone; /* there is no config, and the plan is empty */

    Transform *pose; /* the preview's, before the constraints; NULL without an avatar */
    Pieces marked_pieces;
    const char *filter; /* as typed */

    /* For each toggle. */
    Severity *worst; /* of its diagnostics; SEVERITY_NOTE if it has none */
    bool *marked;
    bool *matches; /* NULL without a filter */

    Map folds; /* how often each branch was folded or unfolded, as an index into `fold_counts` */
    Indices fold_counts;
} Scene;

/* Whether the branch has been turned from how it starts. */
static inline bool scene_is_turned(const Scene *scene, const char *branch)
{
    size_t index = map_get(&scene->folds, branch);
    return index != NONE && scene->fold_counts.items[index] % 2;
}

static inline bool scene_is_marked(const Scene *scene, Target target)
{
    if (target.kind == ROW_OBJECT || target.kind == ROW_SHAPE)
        return pieces_find(scene->marked_pieces, target.piece) != NONE;
    return target.kind == ROW_TOGGLE && scene->marked[target.toggle];
}

#endif
