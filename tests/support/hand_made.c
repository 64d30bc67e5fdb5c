#include "support/hand_made.h"

typedef struct {
    const char *name, *fields;
    size_t id;
    Buffer transitions, behaviours;
} State;

typedef struct {
    const char *name, *more;
    size_t id;
    LIST(State) states;
    State any, entry;
    State inner;        /* a sub-machine, if it has a name */
    size_t outer_count; /* of the states, those before its first */
} Layer;

struct HandMade {
    Buffer parameters, objects;
    LIST(Layer) layers;
    size_t last_id;
};

HandMade *hand_made(void)
{
    HandMade *made = NEW(arena, HandMade);
    made->parameters.arena = made->objects.arena = arena;
    made->last_id = 100;
    return made;
}

void hand_parameter(HandMade *made, const char *name, int type, double usual)
{
    buffer_format(&made->parameters,
                  "  - m_Name: %s\n    m_Type: %d\n    m_DefaultFloat: %g\n    m_DefaultInt: %g\n"
                  "    m_DefaultBool: %g\n    m_Controller: {fileID: 0}\n",
                  name, type, type == HAND_FLOAT ? usual : 0, type == HAND_INT ? usual : 0,
                  type == HAND_BOOL ? usual : 0);
}

/* The lines of `usual` that `more` has no field for, then those of `more`. */
static const char *fields(const char *indent, const char *usual, const char *more)
{
    Buffer out = {.arena = arena};
    Strings lines = text_split(arena, usual, '\n'), own = text_split(arena, more ? more : "", '\n');
    for (size_t i = 0; i < lines.count; i++)
        if (!more || !strstr(more, text_slice(arena, lines.items[i], strcspn(lines.items[i], " "))))
            buffer_format(&out, "%s%s\n", indent, lines.items[i]);
    for (size_t i = 0; i < own.count; i++)
        buffer_format(&out, "%s%s\n", indent, own.items[i]);
    return buffer_text(&out);
}

static State new_state(HandMade *made, const char *name, const char *text)
{
    return (State){name, text, ++made->last_id, {.arena = arena}, {.arena = arena}};
}

void hand_layer(HandMade *made, const char *name, const char *more)
{
    Layer layer = {name, more, ++made->last_id};
    layer.any = new_state(made, "any", "");
    layer.entry = new_state(made, "entry", "");
    APPEND(arena, &made->layers, layer);
}

void hand_state(HandMade *made, const char *name, const char *motion, const char *more)
{
    const char *usual = FORMAT("m_Speed: 1\nm_WriteDefaultValues: 1\nm_SpeedParameterActive: 0\n"
                               "m_TimeParameterActive: 0\nm_Motion: %s",
                               motion ? motion : "{fileID: 0}");
    APPEND(arena, &LAST(&made->layers).states, new_state(made, name, fields("  ", usual, more)));
}

void hand_sub_machine(HandMade *made, const char *name)
{
    Layer *layer = &LAST(&made->layers);
    layer->inner = new_state(made, name, "");
    layer->outer_count = layer->states.count;
}

const char *hand_object(HandMade *made, int class_id, const char *text)
{
    buffer_format(&made->objects, "--- !u!%d &%zu\n%s", class_id, ++made->last_id, text);
    return FORMAT("{fileID: %zu}", made->last_id);
}

const char *hand_tree(HandMade *made, const char *name, const char *parameter, Strings children)
{
    Buffer out = {.arena = arena};
    buffer_format(&out, "BlendTree:\n  m_Name: %s\n  m_Childs:\n", name);
    for (size_t i = 0; i < children.count; i++) {
        Strings parts = text_split(arena, children.items[i], '|');
        buffer_format(&out,
                      "  - m_Motion: %s\n    m_Threshold: %s\n    m_TimeScale: 1\n"
                      "    m_DirectBlendParameter: %s\n",
                      parts.items[0], parameter ? parts.items[1] : "0",
                      parameter ? "Blend" : parts.items[1]);
    }
    buffer_format(&out, "  m_BlendParameter: %s\n  m_BlendType: %d\n",
                  parameter ? parameter : "Blend", parameter ? 0 : 4);
    return hand_object(made, 206, buffer_text(&out));
}

const char *hand_clip(HandMade *made, const char *curves)
{
    return hand_object(made, 74, clip_text(curves));
}

static State *state_named(HandMade *made, const char *name)
{
    Layer *layer = &LAST(&made->layers);
    for (size_t i = 0; i < layer->states.count; i++)
        if (text_equal(layer->states.items[i].name, name))
            return &layer->states.items[i];
    return text_equal(name, "any") ? &layer->any : text_equal(name, "entry") ? &layer->entry : NULL;
}

static const char *list(const char *key, const char *items)
{
    return FORMAT("  %s:%s\n%s", key, *items ? "" : " []", items);
}

static const char *condition_list(const char *conditions)
{
    Buffer out = {.arena = arena};
    Strings each = text_split(arena, conditions, '&');
    for (size_t i = 0; i < each.count; i++) {
        bool is_negated = each.items[i][0] == '!';
        const char *name = each.items[i] + is_negated, *sign = name + strcspn(name, "!=<>");
        int mode = !*sign         ? 1 + is_negated
                   : *sign == '>' ? 3
                   : *sign == '<' ? 4
                   : *sign == '=' ? 6
                                  : 7;
        buffer_format(
            &out, "  - m_ConditionMode: %d\n    m_ConditionEvent: %.*s\n    m_EventTreshold: %s\n",
            mode, (int)(sign - name), name, *sign ? sign + 1 + (mode == 7) : "0");
    }
    return list("m_Conditions", buffer_text(&out));
}

void hand_transition(HandMade *made, const char *from, const char *to, const char *conditions,
                     const char *more)
{
    const State *target = state_named(made, to), *inner = &LAST(&made->layers).inner;
    size_t machine = inner->name && text_equal(inner->name, to) ? inner->id : 0;
    bool is_entry = text_equal(from, "entry");
    const char *usual =
        FORMAT("m_DstStateMachine: {fileID: %zu}\nm_DstState: {fileID: %zu}\nm_Solo: 0\nm_Mute: 0\n"
               "m_IsExit: %d\n%s",
               machine, target ? target->id : 0, !target && !machine,
               is_entry ? ""
                        : "m_TransitionDuration: 0\nm_TransitionOffset: 0\nm_ExitTime: 0.75\n"
                          "m_HasExitTime: 0\nm_HasFixedDuration: 1\nm_InterruptionSource: 0\n"
                          "m_CanTransitionToSelf: 0");
    const char *text = FORMAT("Animator%sTransition:\n  m_Name: \n%s%s", is_entry ? "" : "State",
                              condition_list(conditions), fields("  ", usual, more));
    buffer_format(&state_named(made, from)->transitions, "  - %s\n",
                  hand_object(made, is_entry ? 1109 : 1101, text));
}

void hand_behaviour(HandMade *made, int script, const char *more)
{
    const char *text = FORMAT("MonoBehaviour:\n  m_Script: {fileID: %d, guid: "
                              "67cc4cb7839cd3741b63733d5adf0442, type: 3}\n%s",
                              script, fields("  ", "", more));
    buffer_format(&LAST(&LAST(&made->layers).states).behaviours, "  - %s\n",
                  hand_object(made, 114, text));
}

void hand_driver(HandMade *made, const char *sets)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, "localOnly: 0\nparameters:");
    Strings each = text_split(arena, sets, '&');
    for (size_t i = 0; i < each.count; i++) {
        Strings parts = text_split(arena, each.items[i], '=');
        buffer_format(&out, "\n- type: 0\n  name: %s\n  value: %s", parts.items[0], parts.items[1]);
    }
    hand_behaviour(made, HAND_DRIVER, buffer_text(&out));
}

/* Up to its transitions. */
static void write_machine(Buffer *out, const State *machine, State *states, size_t count)
{
    Buffer children = {.arena = arena};
    for (size_t i = 0; i < count; i++) {
        State *state = &states[i];
        buffer_format(&children, "  - serializedVersion: 1\n    m_State: {fileID: %zu}\n",
                      state->id);
        buffer_format(out, "--- !u!1102 &%zu\nAnimatorState:\n  m_Name: %s\n%s%s%s", state->id,
                      state->name, list("m_Transitions", buffer_text(&state->transitions)),
                      list("m_StateMachineBehaviours", buffer_text(&state->behaviours)),
                      state->fields);
    }
    buffer_format(out,
                  "--- !u!1107 &%zu\nAnimatorStateMachine:\n  m_Name: %s\n%s"
                  "  m_DefaultState: {fileID: %zu}\n",
                  machine->id, machine->name, list("m_ChildStates", buffer_text(&children)),
                  count ? states->id : 0);
}

static void write_machines(Buffer *out, Layer *layer)
{
    size_t count = layer->states.count;
    const char *inner = "";
    if (layer->inner.name) {
        write_machine(out, &layer->inner, layer->states.items + layer->outer_count,
                      count - layer->outer_count);
        inner = FORMAT("  - m_StateMachine: {fileID: %zu}\n", layer->inner.id);
        count = layer->outer_count;
    }
    write_machine(out, &(State){layer->name, .id = layer->id}, layer->states.items, count);
    buffer_format(out, "%s%s%s", list("m_ChildStateMachines", inner),
                  list("m_AnyStateTransitions", buffer_text(&layer->any.transitions)),
                  list("m_EntryTransitions", buffer_text(&layer->entry.transitions)));
}

const char *hand_text(HandMade *made)
{
    Buffer out = {.arena = arena}, layers = {.arena = arena};
    buffer_format(&out, "%%YAML 1.1\n%%TAG !u! tag:unity3d.com,2011:\n%s",
                  buffer_text(&made->objects));
    for (size_t i = 0; i < made->layers.count; i++) {
        Layer *layer = &made->layers.items[i];
        write_machines(&out, layer);
        buffer_format(
            &layers,
            "  - serializedVersion: 5\n    m_Name: %s\n    m_StateMachine: {fileID: %zu}\n%s",
            layer->name, layer->id,
            fields("    ",
                   FORMAT("m_Mask: {fileID: 0}\nm_BlendingMode: 0\nm_SyncedLayerIndex: -1\n"
                          "m_DefaultWeight: %d",
                          i > 0),
                   layer->more));
    }
    buffer_format(&out, "--- !u!91 &9100000\nAnimatorController:\n  m_Name: FX\n%s%s",
                  list("m_AnimatorParameters", buffer_text(&made->parameters)),
                  list("m_AnimatorLayers", buffer_text(&layers)));
    return buffer_text(&out);
}
