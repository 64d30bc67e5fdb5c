#include "unity/write/state_writer.h"

#include "unity/write/expression_writer.h"
#include "unity/write/yaml_writer.h"

#include <inttypes.h>

enum { INTERRUPTED_BY_NEXT_STATE = 2 };

typedef LIST(int64_t) Ids;

typedef struct {
    int64_t id;
    const char *name, *motion;
    bool writes_defaults;
    Ids transitions, behaviours;
} State;

typedef struct {
    Arena *arena;
    LazyTexts *objects;
    const ControllerSource *source;
} Writer;

static void add_object(const Writer *writer, int64_t id, Buffer *text)
{
    APPEND(writer->arena, writer->objects, (LazyText){id, buffer_bytes(text)});
}

static void write_id_list(Buffer *out, const char *key, Ids ids)
{
    buffer_format(out, "  %s:%s\n", key, ids.count ? "" : " []");
    for (size_t i = 0; i < ids.count; i++)
        buffer_format(out, "  - {fileID: %" PRId64 "}\n", ids.items[i]);
}

static void add_state(const Writer *writer, State state)
{
    Buffer out = {.arena = writer->arena};
    yaml_begin_object(&out, 1102, state.id, "AnimatorState");
    buffer_add(&out, "  serializedVersion: 6\n");
    yaml_common_fields(&out, true);
    yaml_text(&out, "  m_Name", state.name);
    buffer_add(&out, "  m_Speed: 1\n  m_CycleOffset: 0\n");
    write_id_list(&out, "m_Transitions", state.transitions);
    write_id_list(&out, "m_StateMachineBehaviours", state.behaviours);
    buffer_format(&out,
                  "  m_Position: {x: 50, y: 50, z: 0}\n"
                  "  m_IKOnFeet: 0\n"
                  "  m_WriteDefaultValues: %d\n"
                  "  m_Mirror: 0\n"
                  "  m_SpeedParameterActive: 0\n"
                  "  m_MirrorParameterActive: 0\n"
                  "  m_CycleOffsetParameterActive: 0\n"
                  "  m_TimeParameterActive: 0\n"
                  "  m_Motion: %s\n"
                  "  m_Tag: \n"
                  "  m_SpeedParameter: \n"
                  "  m_MirrorParameter: \n"
                  "  m_CycleOffsetParameter: \n"
                  "  m_TimeParameter: \n",
                  state.writes_defaults, state.motion);
    add_object(writer, state.id, &out);
}

/* The first state is the default. */
static void add_machine(const Writer *writer, const char *layer, Ids states)
{
    Buffer out = {.arena = writer->arena};
    int64_t id = controller_object_id(writer->source, "machine", layer);
    yaml_begin_object(&out, 1107, id, "AnimatorStateMachine");
    buffer_add(&out, "  serializedVersion: 6\n");
    yaml_common_fields(&out, true);
    yaml_text(&out, "  m_Name", layer);
    buffer_add(&out, "  m_ChildStates:\n");
    for (size_t i = 0; i < states.count; i++)
        buffer_format(&out,
                      "  - serializedVersion: 1\n"
                      "    m_State: {fileID: %" PRId64 "}\n"
                      "    m_Position: {x: %d, y: %zu, z: 0}\n",
                      states.items[i], i ? 600 : 300, 60 + 60 * GREATER(i, 1));
    buffer_format(&out,
                  "  m_ChildStateMachines: []\n"
                  "  m_AnyStateTransitions: []\n"
                  "  m_EntryTransitions: []\n"
                  "  m_StateMachineTransitions: {}\n"
                  "  m_StateMachineBehaviours: []\n"
                  "  m_AnyStatePosition: {x: 50, y: 20, z: 0}\n"
                  "  m_EntryPosition: {x: 50, y: 120, z: 0}\n"
                  "  m_ExitPosition: {x: 50, y: 220, z: 0}\n"
                  "  m_ParentStateMachinePosition: {x: 800, y: 20, z: 0}\n"
                  "  m_DefaultState: {fileID: %" PRId64 "}\n",
                  states.items[0]);
    add_object(writer, id, &out);
}

void states_write_condition(Buffer *out, int mode, const char *parameter, double threshold)
{
    buffer_format(out, "  - m_ConditionMode: %d\n", mode);
    yaml_text(out, "    m_ConditionEvent", parameter);
    yaml_float(out, "    m_EventTreshold", threshold);
}

static const char *unused_name(Arena *arena, Map *taken, const char *wanted)
{
    const char *name = wanted;
    for (size_t number = 2; !map_add(taken, name); number++)
        name = text_format(arena, "%s %zu", wanted, number);
    return name;
}

/* Its ID comes from the two states, and from how many before it join the same two. */
static void add_transition(const Writer *writer, State *from, int64_t to,
                           const Transition *transition, Map *taken)
{
    Buffer out = {.arena = writer->arena};
    const char *ends = text_format(writer->arena, "%" PRId64 " %" PRId64, from->id, to);
    int64_t id = file_id_for("transition", unused_name(writer->arena, taken, ends));
    bool takes_time = transition->seconds > 0;
    yaml_begin_object(&out, 1101, id, "AnimatorStateTransition");
    yaml_common_fields(&out, true);
    buffer_add(&out, "  m_Name: \n  m_Conditions:\n");
    for (size_t i = 0; i < transition->conditions.count; i++) {
        Condition condition = transition->conditions.items[i];
        states_write_condition(&out, condition.mode, condition.parameter, condition.threshold);
    }
    buffer_format(&out,
                  "  m_DstStateMachine: {fileID: 0}\n"
                  "  m_DstState: {fileID: %" PRId64 "}\n"
                  "  m_Solo: 0\n"
                  "  m_Mute: 0\n"
                  "  m_IsExit: 0\n"
                  "  serializedVersion: 3\n"
                  "  m_TransitionDuration: %s\n"
                  "  m_TransitionOffset: 0\n"
                  "  m_ExitTime: 0\n"
                  "  m_HasExitTime: 0\n"
                  "  m_HasFixedDuration: 1\n"
                  "  m_InterruptionSource: %d\n"
                  "  m_OrderedInterruption: %d\n"
                  "  m_CanTransitionToSelf: 0\n",
                  to, float_text(transition->seconds).text,
                  takes_time ? INTERRUPTED_BY_NEXT_STATE : 0, !takes_time);
    add_object(writer, id, &out);
    APPEND(writer->arena, &from->transitions, id);
}

static void add_driver(const Writer *writer, State *state, const LayerState *given)
{
    Buffer out = {.arena = writer->arena};
    int64_t id = given->is_preset ? controller_object_id(writer->source, "driver", given->name)
                                  : file_id_for("state driver",
                                                text_format(writer->arena, "%" PRId64, state->id));
    yaml_begin_script(
        &out, (ScriptObject){.id = id, .script = VRCHAT_SCRIPT(-706344726), .hidden = true});
    buffer_format(&out, "  parameters:%s\n", given->driven.count ? "" : " []");
    for (size_t i = 0; i < given->driven.count; i++) {
        yaml_text(&out, "  - type: 0\n    name", given->driven.items[i].parameter);
        buffer_format(&out,
                      "    source: \n"
                      "    value: %s\n"
                      "    valueMin: 0\n"
                      "    valueMax: 0\n"
                      "    chance: 0\n"
                      "    convertRange: 0\n"
                      "    sourceMin: 0\n"
                      "    sourceMax: 0\n"
                      "    destMin: 0\n"
                      "    destMax: 0\n",
                      float_text(given->driven.items[i].value).text);
    }
    buffer_add(&out, "  localOnly: 1\n  debugString: \n");
    add_object(writer, id, &out);
    APPEND(writer->arena, &state->behaviours, id);
}

/* Unity takes a dot or a slash for a path, and confuses two states of one name. */
static const char *state_name(Arena *arena, Map *taken, const char *wanted)
{
    return unused_name(arena, taken,
                       text_replace(arena, text_replace(arena, wanted, '.', '_'), '/', '_'));
}

static void add_tree_layer(const Writer *writer, const Layer *layer)
{
    MotionReference motion = controller_motion_reference(writer->source, layer->tree);
    /* The suffix keeps other tools from switching Write Defaults off, which breaks the tree. */
    State state = {controller_object_id(writer->source, "state", layer->name),
                   text_format(writer->arena, "%s (WD On)", layer->name), motion.text, true};
    add_state(writer, state);
    add_machine(writer, layer->name, (Ids){.items = &state.id, .count = 1});
}

static void add_state_layer(const Writer *writer, const Layer *layer)
{
    Arena *arena = writer->arena;
    const ControllerSource *source = writer->source;
    Map taken = {.arena = arena}, joined = {.arena = arena};
    Strings names = {0};
    Ids ids = {0};
    for (size_t i = 0; i < layer->states.count; i++) {
        const LayerState *given = &layer->states.items[i];
        APPEND(arena, &names, state_name(arena, &taken, given->name));
        APPEND(arena, &ids,
               i == 0             ? controller_object_id(source, "state", layer->name)
               : given->is_preset ? controller_object_id(source, "preset", given->name)
                                  : controller_object_id(source, layer->name, names.items[i]));
    }
    for (size_t i = 0; i < layer->states.count; i++) {
        const LayerState *given = &layer->states.items[i];
        MotionReference motion = controller_motion_reference(source, given->clip);
        State state = {ids.items[i], names.items[i], motion.text, !source->defaults_off};
        for (size_t j = 0; j < given->transitions.count; j++) {
            const Transition *transition = &given->transitions.items[j];
            add_transition(writer, &state, ids.items[transition->to], transition, &joined);
        }
        if (given->driven.count || given->is_preset)
            add_driver(writer, &state, given);
        add_state(writer, state);
    }
    add_machine(writer, layer->name, ids);
}

void states_add_layer(Arena *arena, LazyTexts *objects, const ControllerSource *source,
                      const Layer *layer)
{
    Writer writer = {arena, objects, source};
    if (layer->tree)
        add_tree_layer(&writer, layer);
    else
        add_state_layer(&writer, layer);
}
