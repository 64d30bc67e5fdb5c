/* Reads one layer's state machines. Controllers keep dead objects, so it walks down from the layer:
 * first to number the machines and states, then to read the transitions between them. */
#include "unity/read/controller_reading.h"

#include "unity/read/played_fields.h"

enum { DRIVER_SCRIPT = -706344726, LAYER_CONTROL_SCRIPT = -1936262289, PLAYABLE_FX = 1 };

typedef LIST(const UnityObject *) Objects;

typedef struct {
    ControllerReader *reader;
    Layer *layer;
    const Json *overrides;
    Objects states, machines;
    Map state_of_id, machine_of_id;
} Walk;

/* A transition to a lost state is not asked for here: Unity itself leaves those behind. */
static const UnityObject *object_at(const Walk *walk, const Json *reference)
{
    int64_t id = unity_file_id(reference);
    const UnityObject *object = unity_object(walk->reader->controller->file, id);
    if (id && !object && !*unity_text(reference, "guid"))
        walk->layer->lost_object = id;
    return object;
}

static size_t index_at(const Map *map, const Json *reference)
{
    int64_t id = unity_file_id(reference);
    return map_get_bytes(map, BYTES_OF(id));
}

static Behaviour read_driver(Walk *walk, const Json *item, bool is_local)
{
    double type = unity_number(item, "type");
    Behaviour action = {type >= DOES_SET && type <= DOES_COPY ? (Does)type : DOES_RANDOM,
                        controller_parameter(walk->reader->controller, unity_text(item, "name")),
                        NONE,
                        unity_number(item, "value"),
                        is_local,
                        unity_flag(item, "convertRange"),
                        {unity_number(item, "sourceMin"), unity_number(item, "sourceMax")},
                        {unity_number(item, "destMin"), unity_number(item, "destMax")}};
    if (action.does == DOES_COPY)
        action.source = controller_parameter(walk->reader->controller, unity_text(item, "source"));
    return action;
}

size_t controller_layer_controlled(const UnityObject *behaviour)
{
    const Json *fields = behaviour->fields;
    double layer = unity_number(fields, "layer");
    return unity_file_id(json_member(fields, "m_Script")) == LAYER_CONTROL_SCRIPT &&
                   unity_number(fields, "playable") == PLAYABLE_FX && layer >= 0 && layer < 1e9
               ? (size_t)layer
               : NONE;
}

static size_t audio_parameter(Walk *walk, const Json *fields)
{
    enum { ORDER_BY_PARAMETER = 3 };
    const char *name = unity_text(fields, "ParameterName");
    return *name && unity_number(fields, "PlaybackOrder") == ORDER_BY_PARAMETER
               ? controller_parameter(walk->reader->controller, name)
               : NONE;
}

static void read_actions(Walk *walk, const Json *behaviours, Behaviours *actions)
{
    Arena *arena = walk->reader->arena;
    JSON_EACH (reference, behaviours) {
        const UnityObject *object = object_at(walk, reference);
        if (!object)
            continue;
        const Json *fields = object->fields;
        size_t layer = controller_layer_controlled(object);
        if (unity_file_id(json_member(fields, "m_Script")) == DRIVER_SCRIPT)
            JSON_EACH (item, json_member(fields, "parameters"))
                APPEND(arena, actions, read_driver(walk, item, unity_flag(fields, "localOnly")));
        else if (layer != NONE)
            APPEND(arena, actions,
                   (Behaviour){DOES_LAYER_WEIGHT, layer, NONE, unity_number(fields, "goalWeight")});
        else
            APPEND(arena, actions, (Behaviour){DOES_OTHER, NONE, audio_parameter(walk, fields)});
    }
}

static size_t parameter_if(Walk *walk, const Json *state, const char *flag, const char *key)
{
    return unity_flag(state, flag)
               ? controller_parameter(walk->reader->controller, unity_text(state, key))
               : NONE;
}

/* A synced layer has its own motions and behaviours for the states that it borrows. */
static const Json *own_field(const Walk *walk, const UnityObject *state, const char *list,
                             const char *key)
{
    if (!walk->overrides)
        return json_member(state->fields, key);
    JSON_EACH (item, json_member(walk->overrides, list))
        if (unity_file_id(json_member(item, "m_State")) == state->id)
            return json_member(item, key);
    return NULL;
}

static void note_unplayed(Walk *walk, const char *field)
{
    if (!walk->layer->unplayed_field)
        walk->layer->unplayed_field = field;
}

static void add_state(Walk *walk, const UnityObject *object, size_t machine)
{
    ControllerReader *reader = walk->reader;
    const Json *fields = object->fields;
    State state = {unity_text(fields, "m_Name"),
                   machine,
                   controller_read_motion(reader, reader->controller->file,
                                          own_field(walk, object, "m_Motions", "m_Motion")),
                   json_member(fields, "m_Speed") ? unity_number(fields, "m_Speed") : 1,
                   parameter_if(walk, fields, "m_SpeedParameterActive", "m_SpeedParameter"),
                   parameter_if(walk, fields, "m_TimeParameterActive", "m_TimeParameter"),
                   unity_flag(fields, "m_WriteDefaultValues"),
                   .id = object->id};
    note_unplayed(walk, state_unplayed_field(fields));
    for (size_t up = machine; up != NONE && !walk->overrides;
         up = walk->layer->machines.items[up].parent)
        read_actions(walk,
                     json_member(walk->machines.items[up]->fields, "m_StateMachineBehaviours"),
                     &state.actions);
    read_actions(walk, own_field(walk, object, "m_Behaviours", "m_StateMachineBehaviours"),
                 &state.actions);
    APPEND(reader->arena, &walk->layer->states, state);
}

/* True the first time that the walk meets this object. */
static bool number(Walk *walk, Objects *objects, Map *map, const UnityObject *object)
{
    if (!object || map_claim_bytes(map, BYTES_OF(object->id), objects->count) != objects->count)
        return false;
    APPEND(walk->reader->arena, objects, object);
    return true;
}

static void add_machine(Walk *walk, const UnityObject *object, size_t parent, size_t depth)
{
    size_t index = walk->machines.count;
    if (depth == DEEPEST_NESTING || !number(walk, &walk->machines, &walk->machine_of_id, object))
        return;
    APPEND(walk->reader->arena, &walk->layer->machines,
           (Machine){parent, NONE, .name = unity_text(object->fields, "m_Name"), object->id});
    JSON_EACH (child, json_member(object->fields, "m_ChildStates")) {
        const UnityObject *state = object_at(walk, json_member(child, "m_State"));
        if (number(walk, &walk->states, &walk->state_of_id, state))
            add_state(walk, state, index);
    }
    JSON_EACH (child, json_member(object->fields, "m_ChildStateMachines"))
        add_machine(walk, object_at(walk, json_member(child, "m_StateMachine")), index, depth + 1);
}

Condition condition_read(const Json *item, size_t parameter)
{
    return (Condition){(int)strtol(unity_text(item, "m_ConditionMode"), NULL, 10), parameter,
                       unity_number(item, "m_EventTreshold")};
}

static void add_transition(Walk *walk, const Json *fields, Transitions *transitions)
{
    Transition transition = {
        .state = index_at(&walk->state_of_id, json_member(fields, "m_DstState")),
        .machine = index_at(&walk->machine_of_id, json_member(fields, "m_DstStateMachine")),
        .has_exit_time = unity_flag(fields, "m_HasExitTime"),
        .has_fixed_duration = unity_flag(fields, "m_HasFixedDuration"),
        .can_repeat = unity_flag(fields, "m_CanTransitionToSelf"),
        .exit_time = unity_number(fields, "m_ExitTime"),
        .duration = unity_number(fields, "m_TransitionDuration"),
        .offset = unity_number(fields, "m_TransitionOffset")};
    if (transition.state == NONE && transition.machine == NONE && !unity_flag(fields, "m_IsExit"))
        return;
    note_unplayed(walk, transition_unplayed_field(fields));
    JSON_EACH (item, json_member(fields, "m_Conditions"))
        APPEND(walk->reader->arena, &transition.conditions,
               condition_read(item, controller_parameter(walk->reader->controller,
                                                         unity_text(item, "m_ConditionEvent"))));
    APPEND(walk->reader->arena, transitions, transition);
}

static void read_transitions(Walk *walk, const Json *list, Transitions *transitions)
{
    bool has_solo = false;
    JSON_EACH (reference, list) {
        const UnityObject *object = object_at(walk, reference);
        has_solo |= object && unity_flag(object->fields, "m_Solo");
    }
    JSON_EACH (reference, list) {
        const UnityObject *object = object_at(walk, reference);
        if (object && !unity_flag(object->fields, "m_Mute") &&
            unity_flag(object->fields, "m_Solo") == has_solo)
            add_transition(walk, object->fields, transitions);
    }
}

void controller_read_machines(ControllerReader *reader, Layer *layer, const Json *root,
                              const Json *overrides)
{
    Walk walk = {reader, layer, overrides, .state_of_id.arena = reader->arena,
                 .machine_of_id.arena = reader->arena};
    add_machine(&walk, object_at(&walk, root), NONE, 0);

    for (size_t i = 0; i < walk.states.count; i++)
        read_transitions(&walk, json_member(walk.states.items[i]->fields, "m_Transitions"),
                         &layer->states.items[i].transitions);
    for (size_t i = 0; i < walk.machines.count; i++) {
        const Json *fields = walk.machines.items[i]->fields;
        Machine *machine = &layer->machines.items[i];
        machine->default_state = index_at(&walk.state_of_id, json_member(fields, "m_DefaultState"));
        read_transitions(&walk, json_member(fields, "m_EntryTransitions"), &machine->entries);
        read_transitions(&walk, json_member(fields, "m_AnyStateTransitions"), &layer->any_state);
        JSON_EACH (pair, json_member(fields, "m_StateMachineTransitions")) {
            size_t child = index_at(&walk.machine_of_id, json_member(pair, "first"));
            if (child != NONE)
                read_transitions(&walk, json_member(pair, "second"),
                                 &layer->machines.items[child].exits);
        }
    }
}
