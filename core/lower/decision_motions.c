/* Steps on inputs as nested 1D trees. Each input stands on a child, or between two equal ones, so
 * just one leaf has weight. */
#include "lower/assembly.h"
#include "plan/rules/decisions.h"
#include "plan/rules/domain.h"

#include <math.h>

/* A relay passes on a Float of VRChat's up to this size. */
#define LARGEST_RELAYED 1024.0

size_t assembly_input(const Assembly *assembly, size_t input)
{
    size_t count = assembly->plan->parameters.count;
    return input < count ? lowered_parameter(input) : assembly->relays[input - count];
}

const Motion *motion_decide(const Blender *blender, const Decision *decision,
                            LeafMotion *leaf_motion, void *self)
{
    Assembly *assembly = blender->assembly;
    if (!decision->branches.count)
        return leaf_motion(self, decision);
    Motion *tree =
        motion_new(assembly, PLAYS_1D, text_format(assembly->arena, "%s_When", blender->stem),
                   blender->toggle);
    tree->parameter = assembly_input(assembly, decision->input);
    const Motion *below = NULL;
    for (size_t i = 0; i < decision->branches.count; i++) {
        const Motion *then =
            motion_decide(blender, decision->branches.items[i].then, leaf_motion, self);
        double low = decision->branches.items[i].low;
        if (i && !decision->is_whole) {
            motion_add_step(assembly, tree, low, below, then);
        } else if (i) {
            if (i == 1 || branch_has_two_ends(decision, i - 1))
                motion_add_child(assembly, tree, below, low - 0.5);
            motion_add_child(assembly, tree, then, low + 0.5);
        }
        below = then;
    }
    return tree;
}

const Motion *motion_holding_clip(Assembly *assembly, const char *name, size_t toggle,
                                  size_t parameter, double value)
{
    Binding binding = {"", assembly->fx->parameters.items[parameter].name, CLASS_ANIMATOR};
    Motion *clip = motion_new(assembly, PLAYS_CLIP, name, toggle);
    APPEND(assembly->arena, &clip->clip.curves,
           curve_holding(assembly->arena, binding, value, NULL));
    controller_bind_clip(assembly->fx, clip);
    return clip;
}

typedef struct {
    Blender blender;
    LIST(const Motion *) clips;
    const Motion *passing;
} Relay;

static const Motion *clip_at(Relay *relay, double value)
{
    Assembly *assembly = relay->blender.assembly;
    for (size_t i = 0; i < relay->clips.count; i++)
        if (relay->clips.items[i]->clip.curves.items->keys.items->value == value)
            return relay->clips.items[i];
    size_t toggle = relay->blender.toggle;
    APPEND(assembly->scratch, &relay->clips,
           motion_holding_clip(
               assembly, text_format(assembly->arena, "%s_%g", relay->blender.stem, value), toggle,
               assembly_input(assembly, toggle_result(assembly->plan, toggle)), value));
    return LAST(&relay->clips);
}

/* Its ends are powers of two, with 0 between them, so that whole numbers pass exactly. */
static const Motion *relay_leaf(void *self, const Decision *leaf)
{
    Relay *relay = self;
    Assembly *assembly = relay->blender.assembly;
    if (leaf->input == NONE)
        return clip_at(relay, leaf->setting);
    if (relay->passing)
        return relay->passing;
    Interval values = toggle_domain(assembly->plan, relay->blender.toggle).values;
    double highest = values.high < 2 ? 1 : LARGEST_RELAYED;
    Motion *tree = motion_new(assembly, PLAYS_1D, relay->blender.stem, relay->blender.toggle);
    tree->parameter = assembly_input(assembly, leaf->input);
    for (int side = values.low < 0 ? -1 : 0; side <= 1; side++)
        motion_add_child(assembly, tree, clip_at(relay, side * highest), side * highest);
    return relay->passing = tree;
}

const Motion *motion_relay_tree(Assembly *assembly, size_t toggle)
{
    Relay relay = {{assembly, toggle,
                    text_format(assembly->arena, "%s_Relay", motion_clip_stem(assembly, toggle))}};
    return motion_decide(&relay.blender, assembly->plan->toggles.items[toggle].rule->setting,
                         relay_leaf, &relay);
}
