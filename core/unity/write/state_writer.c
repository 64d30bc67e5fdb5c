#include "unity/write/state_writer.h"

#include "unity/write/expression_writer.h"
#include "unity/write/yaml_writer.h"

#include <inttypes.h>

enum { INTERRUPTED_BY_NEXT_STATE = 2 };

typedef LIST(int64_t) Ids;

typedef struct {
    Arena *arena;
    ObjectTexts *objects;
    ControllerSource source;
} Writer;

static void add_object(const Writer *writer, int64_t id, Buffer *text)
{
    APPEND(writer->arena, writer->objects, (ObjectText){id, buffer_bytes(text)});
}

static void write_id_list(Buffer *out, const char *key, Ids ids)
{
    buffer_format(out, "  %s:%s\n", key, ids.count ? "" : " []");
    for (size_t i = 0; i < ids.count; i++)
        buffer_format(out, "  - {fileID: %" PRId64 "}\n", ids.items[i]);
}

static void add_state(const Writer *writer, const State *state, Ids transitions)
{
    Buffer out = {.arena = writer->arena};
    yaml_begin_object(&out, CLASS_STATE, state->id, "AnimatorState");
    buffer_add(&out, "  serializedVersion: 6\n");
    yaml_common_fields(&out, true);
    yaml_text(&out, "  m_Name", state->name);
    buffer_add(&out, "  m_Speed: 1\n  m_CycleOffset: 0\n");
    int64_t driver = state->driver_id;
    write_id_list(&out, "m_Transitions", transitions);
    write_id_list(&out, "m_StateMachineBehaviours", (Ids){&driver, driver != 0});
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
                  state->writes_defaults, motion_reference(writer->source, state->motion).text);
    add_object(writer, state->id, &out);
}

/* The first state is the default. */
static void add_machine(const Writer *writer, const Layer *layer)
{
    Buffer out = {.arena = writer->arena};
    int64_t id = layer->machines.items[0].id;
    yaml_begin_object(&out, 1107, id, "AnimatorStateMachine");
    buffer_add(&out, "  serializedVersion: 6\n");
    yaml_common_fields(&out, true);
    yaml_text(&out, "  m_Name", layer->machines.items[0].name);
    buffer_add(&out, "  m_ChildStates:\n");
    for (size_t i = 0; i < layer->states.count; i++)
        buffer_format(&out,
                      "  - serializedVersion: 1\n"
                      "    m_State: {fileID: %" PRId64 "}\n"
                      "    m_Position: {x: %d, y: %zu, z: 0}\n",
                      layer->states.items[i].id, i ? 600 : 300, 60 + 60 * GREATER(i, 1));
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
                  layer->states.items[0].id);
    add_object(writer, id, &out);
}

void states_write_condition(Buffer *out, const Controller *fx, Condition condition)
{
    buffer_format(out, "  - m_ConditionMode: %d\n", condition.mode);
    yaml_text(out, "    m_ConditionEvent", fx->parameters.items[condition.parameter].name);
    yaml_float(out, "    m_EventTreshold", condition.threshold);
}

/* Its ID comes from the two states, and from how many before it join the same two. */
static int64_t add_transition(const Writer *writer, const State *from, int64_t to,
                              const Transition *transition, Map *taken)
{
    Buffer out = {.arena = writer->arena};
    const char *ends = text_format(writer->arena, "%" PRId64 " %" PRId64, from->id, to),
               *name = ends;
    for (size_t number = 2; !map_add(taken, name); number++)
        name = text_format(writer->arena, "%s %zu", ends, number);
    int64_t id = file_id_for("transition", name);
    bool takes_time = transition->duration > 0;
    yaml_begin_object(&out, 1101, id, "AnimatorStateTransition");
    yaml_common_fields(&out, true);
    buffer_add(&out, "  m_Name: \n  m_Conditions:\n");
    for (size_t i = 0; i < transition->conditions.count; i++)
        states_write_condition(&out, writer->source.fx, transition->conditions.items[i]);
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
                  to, float_text(transition->duration).text,
                  takes_time ? INTERRUPTED_BY_NEXT_STATE : 0, !takes_time);
    add_object(writer, id, &out);
    return id;
}

static void add_driver(const Writer *writer, const State *state)
{
    Buffer out = {.arena = writer->arena};
    int64_t id = state->driver_id;
    yaml_begin_script(
        &out, (ScriptObject){.id = id, .script = VRCHAT_SCRIPT(-706344726), .hidden = true});
    buffer_format(&out, "  parameters:%s\n", state->actions.count ? "" : " []");
    for (size_t i = 0; i < state->actions.count; i++) {
        yaml_text(&out, "  - type: 0\n    name",
                  writer->source.fx->parameters.items[state->actions.items[i].target].name);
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
                      float_text(state->actions.items[i].value).text);
    }
    buffer_add(&out, "  localOnly: 1\n  debugString: \n");
    add_object(writer, id, &out);
}

void states_add_layer(Arena *arena, ObjectTexts *objects, ControllerSource source,
                      const Layer *layer)
{
    Writer writer = {arena, objects, source};
    Map joined = {.arena = arena};
    for (size_t i = 0; i < layer->states.count; i++) {
        const State *state = &layer->states.items[i];
        Ids transitions = {0};
        for (size_t j = 0; j < state->transitions.count; j++) {
            const Transition *way = &state->transitions.items[j];
            APPEND(
                arena, &transitions,
                add_transition(&writer, state, layer->states.items[way->state].id, way, &joined));
        }
        if (state->driver_id)
            add_driver(&writer, state);
        add_state(&writer, state, transitions);
    }
    add_machine(&writer, layer);
}
