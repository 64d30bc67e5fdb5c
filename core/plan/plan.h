/* What a config means: toggles that write properties, and the order between them.
 *
 * Everything in a Plan belongs to its arena. Its parts refer to each other by index. A plan made
 * from a faulty config is still whole enough to be shown, but not to be built. */
#ifndef YOTS_PLAN_PLAN_H
#define YOTS_PLAN_PLAN_H

#include "avatar/avatar.h"
#include "base/digraph.h"
#include "base/file_cache.h"
#include "base/map.h"
#include "config/spec.h"
#include "plan/rule.h"
#include "rig/rig.h"
#include "unity/binding.h"
#include "unity/parameters.h"

/* The Float that stays at 1, to give the children of a direct tree their weight. */
#define WEIGHT_PARAMETER "YOTS_Weight"
/* The Int that says which preset's button is held. */
#define PRESET_PARAMETER "YOTS_Preset"
/* With a group's name, the memory of a BoolGroup. */
#define MEMORY_PREFIX "YOTS_Last:"
/* With a number and a toggle's name, the Float of a fade. */
#define FADE_PREFIX "YOTS_Fade"
/* With a number and a toggle's name, the relay of a Rule. */
#define RELAY_PREFIX "YOTS_When"

enum { MOST_TOGGLES = 250000, MOST_WRITES = 2000000 };

/* One value that a clip can animate. Every kind of effect is lowered to these. */
typedef struct {
    Binding binding; /* a swap's values are indices of the plan's assets */
    size_t stack;
    size_t *writes; /* one for each writer of its stack, in the same order */
} Property;

typedef struct {
    size_t property, toggle;
    double off, on;    /* off is NAN if a write that leaves gives none */
    const Json *cause; /* in the toggle's file */
    bool leaves;       /* while off, it writes nothing */
    const Grid
        *grid; /* or NULL. It then writes at every setting, and `off` and `on` are its ends */
    const double *values; /* one for each stop of the grid */
} Write;

/* What a swap can put in place. */
typedef struct {
    const char *reference; /* as Unity writes it */
    const char *label;
} SwapAsset;

/* Properties with the same writers and grids. They are ordered, and conflict, as one. */
typedef struct {
    Indices writers; /* toggles, lowest first */
    Indices properties;
    bool in_conflict, is_swap;
    /* Its writers must be nested, and not summed or layered: some that need no order may have
     * weight together, or a member of an Int's group depends on more than that Int. */
    bool is_nested;
} Stack;

typedef struct {
    const ToggleSpec *spec;
    const char *name;
    const char *menu;      /* "/" or "/Clothes/Top" */
    const char *full_name; /* "/Clothes/Top/Shirt" */
    size_t parameter;      /* NONE if the toggle is disabled, or of the type "rule" */
    size_t node;           /* in the graph; NONE if it is disabled */
    Rule *rule;            /* NULL without a condition */
    size_t first_write, write_count;
    const Track *track;  /* if it stands for one: see tracks.h */
    const char *icon;    /* a reference, or NULL */
    const char *fade;    /* the animator's own Float that follows it over time, or NULL */
    double member_value; /* in a group, the value of its parameter that turns it on */
    bool has_namesake;   /* set on the first toggle of a name */
} Toggle;

/* A group whose members each keep a Bool. Drivers keep those exclusive. */
typedef struct {
    const GroupSpec *spec;
    Indices parameters;
    size_t usual;       /* the parameter that starts on, or NONE */
    const char *memory; /* the animator's own Float: the place of the last one on, from 1 */
} BoolGroup;

/* Also a node of the graph: toggles that share a parameter share a depth. The first parameter of a
 * BoolGroup is the node of all its members. */
typedef struct {
    const char *name;
    ParameterType type;
    double default_value;
    bool synced, saved;
    bool built_in;   /* VRChat sets it */
    bool is_foreign; /* VRChat or the avatar has it, so it must not be declared */
    bool is_group;
    bool is_presets_own;    /* PRESET_PARAMETER, which a merge beside another build renames */
    double highest_member;  /* of a group: any value above counts as this; may be no member's */
    Indices toggles;        /* empty for one that only presets or conditions use */
    const BoolGroup *bools; /* NULL if it is in none */
} Parameter;

typedef struct {
    size_t toggle;
    double value; /* from 0 to 1 */
} PresetSetting;

typedef struct {
    const PresetSpec *spec;
    const char *menu, *icon;
    size_t button; /* the parameter that its button holds, at `number` */
    double number;
    LIST(PresetSetting) settings; /* at most one for each parameter */
} Preset;

typedef struct {
    const char *menu, *icon;
} MenuIcon;

/* `toggle` goes on top of `on`. */
typedef struct {
    size_t toggle, on;
    const Json *node; /* the item of "dependencies"; NULL if the planner chose it */
} Dependency;
typedef LIST(Dependency) Dependencies;

/* The other materials of a renderer that a curve aimed at one of them reaches too. */
typedef struct {
    size_t toggle;
    const char *path, *property, *material;
    Strings others;
} Neighbours;

typedef struct {
    Arena *arena;
    Diagnostics diagnostics;
    ARRAY(FileSpec) files;
    const char *project;  /* the folder that holds Assets, or NULL */
    FileCache *cache;     /* the inputs', or else one of its own */
    const Avatar *avatar; /* borrowed from the inputs' cache; NULL if there is no usable one */
    LIST(Neighbours) neighbours;
    LIST(Preset) presets;
    LIST(MenuIcon) menu_icons;
    Rig rig;
    size_t first_rig_parameter;
    LIST(Toggle) toggles; /* in file order, the disabled ones too */
    LIST(Parameter) parameters;
    LIST(BoolGroup *) bool_groups;
    LIST(Property) properties;
    Bindings bindings;  /* numbered as the properties */
    LIST(Write) writes; /* each toggle's together */
    LIST(Stack) stacks;
    LIST(SwapAsset) assets;
    Dependencies dependencies;
    Dependencies free_pairs;                /* those named under "orderAgnosticDependencies" */
    bool order_is_chosen, order_is_minimal; /* by the planner, in part; and proven so */
    Strategy strategy;
    const FileSpec *placing; /* the first file that has a beforeLayer, or NULL */
    Digraph graph;           /* of parameters, and after them the toggles of the type "rule" */
    size_t node_count;
    Indices ruled;        /* the toggles with a condition, each after those that it tests */
    Indices fading;       /* the toggles with a fade, each of which takes a layer */
    bool has_bool_groups; /* their drivers share a layer */
    size_t layer_count, synced_bits;

    Map toggle_of_name, toggle_of_full_name, parameter_of_name; /* enabled toggles only */
} Plan;

static inline bool toggle_is_enabled(const Toggle *toggle)
{
    return toggle->node != NONE;
}

/* Stands for the parameter of a toggle of the type "rule": a Bool that nothing can set. */
extern const Parameter no_parameter;

static inline const Parameter *toggle_parameter(const Plan *plan, size_t toggle)
{
    size_t index = plan->toggles.items[toggle].parameter;
    return index == NONE ? &no_parameter : &plan->parameters.items[index];
}

static inline size_t toggle_node(const Plan *plan, size_t toggle)
{
    return plan->toggles.items[toggle].node;
}

/* The setting of a toggle while its condition does not hold. */
static inline double toggle_otherwise(const Toggle *toggle)
{
    return toggle->spec->type == TYPE_RULE ? 0 : toggle->spec->otherwise;
}

/* The input that stands for the setting in effect of a toggle with a condition. */
static inline size_t toggle_result(const Plan *plan, size_t toggle)
{
    return plan->parameters.count + plan->toggles.items[toggle].rule->place;
}

/* The index of a parameter that the files set. NONE also for one that they only test. */
static inline size_t plan_own_parameter(const Plan *plan, const char *name)
{
    size_t index = map_get(&plan->parameter_of_name, name);
    const Parameter *found = index == NONE ? NULL : &plan->parameters.items[index];
    return found && (found->toggles.count || !found->is_foreign) ? index : NONE;
}

/* True of members of one group, which need no order. */
static inline bool toggles_are_rivals(const Plan *plan, size_t a, size_t b)
{
    const Parameter *first = toggle_parameter(plan, a), *second = toggle_parameter(plan, b);
    return first == second ? first->is_group : first->bools && first->bools == second->bools;
}

static inline size_t toggle_depth(const Plan *plan, size_t toggle)
{
    return plan->graph.depth[toggle_node(plan, toggle)];
}

static inline const Stack *stack_of_write(const Plan *plan, size_t write)
{
    return &plan->stacks.items[plan->properties.items[plan->writes.items[write].property].stack];
}

static inline Edge dependency_edge(const Plan *plan, const Dependency *dependency)
{
    return (Edge){toggle_node(plan, dependency->toggle), toggle_node(plan, dependency->on)};
}

/* Where the toggle stands among the stack's writers, or NONE. */
size_t stack_place_of(const Plan *plan, const Stack *stack, size_t toggle);
/* The order of a stack's writers: by depth, tracks first, then by parameter, then as in the file.
 */
int stack_compare_writers(const Plan *plan, size_t a, size_t b);

Edges dependency_edges(Arena *arena, const Plan *plan, Dependencies dependencies);
/* Each writer with the one below it, each pair once, for every stack that is not in conflict. */
Dependencies stack_neighbours(Arena *arena, const Plan *plan);
bool plan_has_int_groups(const Plan *plan);
/* Those with states in place of a tree: for presets, groups of Bools and fades. */
size_t plan_state_layers(const Plan *plan);
size_t plan_layers_under(const Plan *plan, Strategy strategy);
/* The graph of the dependencies that the user wrote. */
Digraph plan_written_graph(Arena *arena, const Plan *plan);

/* The enabled toggle that a name or a "/Menu/Name" means, or NONE. */
size_t plan_find_toggle(const Plan *plan, const char *name);
/* NULL if there is none of that name. */
const Preset *plan_find_preset(const Plan *plan, const char *name);
/* The shortest text for which plan_find_toggle gives this toggle. Borrowed from the plan. */
const char *toggle_reference(const Plan *plan, size_t toggle);
Span toggle_span(const Plan *plan, size_t toggle);
/* True if its weight is never anything but 0 or 1, and is then its setting in effect. */
bool toggle_is_plain(const Plan *plan, size_t toggle);
/* "Shirt", "Vest" and "Hat", with their quotes; a long list is cut short. */
const char *toggles_describe(Arena *arena, const Plan *plan, Indices toggles);

size_t parameter_bits(const Parameter *parameter);
/* "Bool, 1 bit, saved, default 1". */
const char *parameter_summary(Arena *arena, const Parameter *parameter);

/* The write of the stack's first property by the writer in this place. */
static inline const Write *stack_write(const Plan *plan, const Stack *stack, size_t place)
{
    return &plan->writes.items[plan->properties.items[stack->properties.items[0]].writes[place]];
}

/* True if its lowest write leaves it: with all its writers off, nothing animates it. */
bool property_is_left_when_off(const Plan *plan, const Property *property);
/* Unlike ==, true of two NANs. */
bool values_are_same(double a, double b);
/* What the write gives, as the lowest of its property, while off. NAN if it gives nothing. */
double write_value_when_off(const Write *write);
/* Its first property, and how many more it has. */
const char *stack_label(Arena *arena, const Plan *plan, const Stack *stack);

/* True if all its writers are nested in one chain in the base layer. */
bool stack_is_flat(const Plan *plan, const Stack *stack);
/* How many of its writers, from the lowest up, must be nested in one chain of 1D trees. */
size_t stack_chain_length(const Plan *plan, const Stack *stack);
/* A value of this property, as people read it. NAN is "left to the avatar". */
const char *property_value_text(Arena *arena, const Plan *plan, const Property *property,
                                double value);

/* True if a file's JSON is broken, so that nothing is known of its toggles. */
bool plan_is_unreadable(const Plan *plan);
/* The first property that both toggles write, and how many more; NULL if they share none. */
const char *toggles_shared_label(Arena *arena, const Plan *plan, size_t a, size_t b);

#endif
