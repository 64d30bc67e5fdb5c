#include "export/unity/state_writer.h"

#include "export/unity/vrchat_writer.h"
#include "export/unity/yaml_writer.h"
#include "plan/settings.h"

#include <inttypes.h>

typedef LIST(int64_t) Ids;

typedef struct {
    int64_t id;
    const char *name, *motion;
    Ids transitions, behaviours;
} State;

static void write_id_list(Buffer *out, const char *key, Ids ids)
{
    buffer_format(out, "  %s:%s\n", key, ids.count ? "" : " []");
    for (size_t i = 0; i < ids.count; i++)
        buffer_format(out, "  - {fileID: %" PRId64 "}\n", ids.items[i]);
}

static void add_state(Arena *arena, ObjectTexts *objects, State state)
{
    Buffer out = {.arena = arena};
    yaml_begin_object(&out, 1102, state.id, "AnimatorState");
    buffer_add(&out, "  serializedVersion: 6\n");
    yaml_common_fields(&out, true);
    /* The suffix keeps other tools from switching Write Defaults off, which breaks a direct tree.
     */
    yaml_text(&out, "  m_Name", text_format(arena, "%s (WD On)", state.name));
    buffer_add(&out, "  m_Speed: 1\n  m_CycleOffset: 0\n");
    write_id_list(&out, "m_Transitions", state.transitions);
    write_id_list(&out, "m_StateMachineBehaviours", state.behaviours);
    buffer_format(&out,
                  "  m_Position: {x: 50, y: 50, z: 0}\n"
                  "  m_IKOnFeet: 0\n"
                  "  m_WriteDefaultValues: 1\n"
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
                  state.motion);
    APPEND(arena, objects, (ObjectText){state.id, buffer_bytes(&out)});
}

/* The first state is the default. */
static void add_machine(Arena *arena, ObjectTexts *objects, const char *layer, Ids states)
{
    Buffer out = {.arena = arena};
    int64_t id = file_id_for("machine", layer);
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
    APPEND(arena, objects, (ObjectText){id, buffer_bytes(&out)});
}

void states_add_tree_layer(Arena *arena, ObjectTexts *objects, const char *layer,
                           const char *motion)
{
    State state = {.id = file_id_for("state", layer), .name = layer, .motion = motion};
    add_state(arena, objects, state);
    add_machine(arena, objects, layer, (Ids){.items = &state.id, .count = 1});
}

static void add_transition(Arena *arena, ObjectTexts *objects, State *from, int64_t to, int when,
                           size_t preset)
{
    Buffer out = {.arena = arena};
    int64_t id =
        file_id_for("transition", text_format(arena, "%" PRId64 " %" PRId64, from->id, to));
    yaml_begin_object(&out, 1101, id, "AnimatorStateTransition");
    yaml_common_fields(&out, true);
    buffer_format(&out,
                  "  m_Name: \n"
                  "  m_Conditions:\n"
                  "  - m_ConditionMode: %d\n"
                  "    m_ConditionEvent: " PRESET_PARAMETER "\n"
                  "    m_EventTreshold: %zu\n"
                  "  m_DstStateMachine: {fileID: 0}\n"
                  "  m_DstState: {fileID: %" PRId64 "}\n"
                  "  m_Solo: 0\n"
                  "  m_Mute: 0\n"
                  "  m_IsExit: 0\n"
                  "  serializedVersion: 3\n"
                  "  m_TransitionDuration: 0\n"
                  "  m_TransitionOffset: 0\n"
                  "  m_ExitTime: 0\n"
                  "  m_HasExitTime: 0\n"
                  "  m_HasFixedDuration: 1\n"
                  "  m_InterruptionSource: 0\n"
                  "  m_OrderedInterruption: 1\n"
                  "  m_CanTransitionToSelf: 0\n",
                  when, preset + 1, to);
    APPEND(arena, objects, (ObjectText){id, buffer_bytes(&out)});
    APPEND(arena, &from->transitions, id);
}

static void add_driver(Arena *arena, ObjectTexts *objects, State *state, const Plan *plan,
                       const Preset *preset)
{
    Buffer out = {.arena = arena};
    int64_t id = file_id_for("driver", state->name);
    yaml_begin_script(
        &out, (ScriptObject){.id = id, .script = VRCHAT_SCRIPT(-706344726), .hidden = true});
    buffer_format(&out, "  parameters:%s\n", preset->settings.count ? "" : " []");
    for (size_t i = 0; i < preset->settings.count; i++) {
        yaml_text(&out, "  - type: 0\n    name",
                  toggle_parameter(plan, preset->settings.items[i].toggle)->name);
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
                      float_text(settings_driven_value(plan, preset->settings.items[i])).text);
    }
    buffer_add(&out, "  localOnly: 1\n  debugString: \n");
    APPEND(arena, objects, (ObjectText){id, buffer_bytes(&out)});
    APPEND(arena, &state->behaviours, id);
}

void states_add_preset_layer(Arena *arena, ObjectTexts *objects, const char *layer,
                             const Plan *plan)
{
    State idle = {.id = file_id_for("state", layer), .name = "Idle", .motion = NO_REFERENCE};
    Ids states = {0};
    APPEND(arena, &states, idle.id);
    for (size_t i = 0; i < plan->presets.count; i++) {
        const char *name = plan->presets.items[i].spec->name.text;
        State state = {.id = file_id_for("preset", name), .name = name, .motion = NO_REFERENCE};
        add_transition(arena, objects, &idle, state.id, WHEN_EQUAL, i);
        add_transition(arena, objects, &state, idle.id, WHEN_NOT_EQUAL, i);
        add_driver(arena, objects, &state, plan, &plan->presets.items[i]);
        add_state(arena, objects, state);
        APPEND(arena, &states, state.id);
    }
    add_state(arena, objects, idle);
    add_machine(arena, objects, layer, states);
}
