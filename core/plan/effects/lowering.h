/* The state shared by the code that turns effects into writes. For core/plan only. */
#ifndef YOTS_PLAN_EFFECTS_LOWERING_H
#define YOTS_PLAN_EFFECTS_LOWERING_H

#include "avatar/scene_values.h"
#include "plan/stages.h"
#include "rig/rig.h"

/* One object that an entry animates. Its text belongs to the plan. */
typedef struct {
    const char *path;
    const Json *cause;
    const AvatarObject *object; /* NULL if the model does not know it */
} EntryTarget;
typedef LIST(EntryTarget) EntryTargets;

/* Something that an entry animates on each of its targets, and those that lack it. */
typedef struct {
    const char *code, *noun;
    Name name;
    const Source *source;
    size_t target_count;
    bool is_doubtful; /* never an error */
    Strings lacking, candidates;
} Lack;

typedef struct {
    Plan *plan;
    const Inputs *inputs;
    Arena *scratch;       /* lasts until all toggles are lowered */
    size_t toggle;        /* the one being lowered */
    const Source *source; /* of that toggle */
    Map set_of, asset_of;
    LIST(Names) sets;
    Strings set_names;             /* for suggestions */
    LIST(Lack) lacking_properties; /* a later swap may still bring them */
    Map extra_objects, renderers_of;
    LIST(Indices) renderers; /* the avatar's, by name */
    Indices latest_write;    /* for each property */
    Buffer key;
    EntryTargets targets;
    size_t attempts;

    /* Of the entry being lowered. With a grid, its writes take these values, not those they are
     * given. */
    bool leaves;
    const Grid *grid;
    const double *values;
    LIST(const Grid *) grids; /* the toggle's, so that entries with the same points share one */
} Lowering;

/* An attribute from its prefix and its name. It lasts until the next call. */
const char *lowering_attribute(Lowering *lowering, const char *prefix, const char *name);
/* Copies the binding's path and attribute. Its script must last as long as the plan. */
void lowering_add_write(Lowering *lowering, Binding binding, Range values, const Json *cause);

/* The value that stands for this asset in a swap. Without a label it is known by its reference. */
double lowering_intern_asset(Lowering *lowering, const char *reference, const char *label);

/* What the prefab has there, as a write's value. NAN if that is not known. */
double lowering_scene_value(Lowering *lowering, Binding binding);

/* Starts an entry without points. `common` is NULL for a key of the toggle itself. */
void lowering_begin_entry(Lowering *lowering, Origin entry, const EntryKeys *common);

/* The same for one whose points, if it has any, are numbers to blend. */
void lowering_begin_numbers(Lowering *lowering, Origin entry, const EntryKeys *common);

/* points.c. Each is for an entry that has points, and reports what is wrong with them. */

/* False if the stops cannot be used. */
bool lowering_read_stops(Lowering *lowering, Origin entry, const Json *points, bool holds);
/* Reads the stops, and their values as numbers; as 0 or 1 if `are_switches`. */
void lowering_read_numbers(Lowering *lowering, Origin entry, const Json *points, bool are_switches);
/* The values of one channel of points that are colours. */
const double *lowering_color_channel(Lowering *lowering, const Json *points, size_t channel);
/* Reads the stops, and their values as materials. False if one cannot be had. */
bool lowering_read_materials(Lowering *lowering, Origin entry, const Json *points);
/* False, after saying why, unless every value is a colour. */
bool lowering_check_colors(Lowering *lowering, const Json *points);
/* Reports an entry that names no asset for off, unless its toggle writes nothing then. */
void lowering_require_off(Lowering *lowering, Origin entry, const char *noun, const char *key,
                          Name given);

/* Counts against the limit on writes, and reports when that is passed. */
void lowering_count_attempts(Lowering *lowering, size_t count);

static inline bool lowering_is_full(const Lowering *lowering)
{
    return lowering->attempts > MOST_WRITES;
}

typedef enum {
    MATCH_PATH,          /* only a whole path will do */
    MATCH_ONE_RENDERER,  /* a bare name may mean the one renderer of that name */
    MATCH_ALL_RENDERERS, /* or all of them */
} Matching;

void targets_collect_sets(Lowering *lowering);
/* The entry's path, paths and sets as one list, valid until the next call. */
EntryTargets targets_of_entry(Lowering *lowering, Origin entry, const Targets *targets);

/* The same for one name. */
EntryTargets targets_of_name(Lowering *lowering, Name name, Matching matching);

void lower_external(Lowering *lowering, const ExternalSpec *entry);

void lower_component(Lowering *lowering, const ComponentSpec *entry);
void lower_object(Lowering *lowering, const ObjectSpec *entry);
void lower_parent_constraint(Lowering *lowering, const ConstraintSpec *entry);
void lower_transform(Lowering *lowering, const TransformSpec *entry);
void lower_constraint_weight(Lowering *lowering, const ConstraintSpec *entry);
void lower_track(Lowering *lowering, const Track *track);

#endif
