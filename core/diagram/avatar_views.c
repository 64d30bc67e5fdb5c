#include "diagram/avatar_views.h"

#include "plan/effects/constraint_weights.h"

const Legend constraints_legend = {
    .nodes = {[LOOK_PLAIN] = "an object with a constraint",
              [LOOK_ROUND] = "an object that only leads",
              [LOOK_FAULT] = "on a cycle"},
    .edges = {[LOOK_PLAIN] = "a constraint: its kind and weight", [LOOK_FAULT] = "part of a cycle"},
};

const Legend rig_legend = {
    .nodes = {[LOOK_PLAIN] = "a calculation",
              [LOOK_ROUND] = "an input",
              [LOOK_FOLDER] = "what moves",
              [LOOK_FAINT] = "a constant",
              [LOOK_FAULT] = "has nothing to move"},
    .edges = {[LOOK_PLAIN] = "feeds"},
    .panels = "a track",
};

static size_t node_for(Diagram *diagram, const Avatar *avatar, size_t *node_of, size_t index)
{
    const AvatarObject *object = &avatar->objects.items[index];
    if (node_of[index] == NONE)
        node_of[index] = diagram_node(diagram, NONE,
                                      avatar->steps.on_cycle[LOCAL_STEP(index)] ? LOOK_FAULT
                                      : object->constraint == NONE              ? LOOK_ROUND
                                                                                : LOOK_PLAIN,
                                      object->name, NULL);
    return node_of[index];
}

void draw_constraints(Arena *arena, Diagram *diagram, const Plan *plan)
{
    const Avatar *avatar = plan->avatar;
    if (!avatar || !avatar->constraints.count) {
        diagram_note(diagram,
                     avatar ? "The model has no constraints." : "The file names no avatar.");
        return;
    }
    size_t *node_of = no_indices(arena, avatar->objects.count);
    const size_t *properties = constraint_weight_properties(arena, plan);
    for (size_t i = 0; i < avatar->constraints.count; i++) {
        const Constraint *constraint = &avatar->constraints.items[i];
        const char *weight =
            properties[i] == NONE
                ? text_format(arena, "%g", constraint->weight)
                : text_format(
                      arena, "by %s",
                      toggles_describe(
                          arena, plan,
                          plan->stacks.items[plan->properties.items[properties[i]].stack].writers));
        size_t from = node_for(diagram, avatar, node_of, constraint->source),
               to = node_for(diagram, avatar, node_of, constraint->destination);
        bool is_circular = avatar->steps.on_cycle[LOCAL_STEP(constraint->destination)];
        diagram_edge(diagram, from, to, is_circular ? LOOK_FAULT : LOOK_PLAIN,
                     text_format(arena, "%s%s, weight %s", is_circular ? "cycle: " : "",
                                 constraint_kinds[constraint->kind], weight),
                     1);
    }
}

void draw_rig(Arena *arena, Diagram *diagram, const Plan *plan)
{
    const Rig *rig = &plan->rig;
    if (!rig->tracks.count)
        diagram_note(diagram, "The file has no rig.");
    size_t *node_of = NEW_ARRAY(arena, size_t, rig->nodes.count);
    for (size_t i = 0; i < rig->tracks.count; i++) {
        const Track *track = &rig->tracks.items[i];
        size_t panel = diagram_panel(diagram, track->path);
        if (!track->target)
            diagram_node(diagram, panel, LOOK_FAULT, "skipped", NULL);
        for (size_t j = track->first_node; j < track->first_node + track->node_count; j++) {
            const RigNode *node = &rig->nodes.items[j];
            bool is_constant = !node->path && !node->operands.count;
            Look look = node->type == NODE_INPUT    ? LOOK_ROUND
                        : node->type == NODE_OUTPUT ? LOOK_FOLDER
                        : is_constant               ? LOOK_FAINT
                                                    : LOOK_PLAIN;
            node_of[j] =
                diagram_node(diagram, panel, look, node->label,
                             is_constant ? rig_value_text(arena, node, node->value) : NULL);
            for (size_t k = 0; k < node->operands.count; k++)
                diagram_edge(diagram, node_of[node->operands.items[k]], node_of[j], LOOK_PLAIN,
                             NULL, 1);
        }
    }
}
