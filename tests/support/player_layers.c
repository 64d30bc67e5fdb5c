/* Reads a controller's layers: first every state and machine, then the transitions between them. */
#include "support/player_parts.h"

typedef struct {
    const cJSON *fields;
    Node *state; /* one of these two */
    Machine *machine;
} Place;

typedef struct {
    Player *player;
    ReadFile *file;
    Map place_of_id;
    LIST(Place) places;
} Reader;

static const cJSON *follow(const Reader *reader, const cJSON *reference)
{
    if (any_field(reference, "guid"))
        FAIL("a part of a layer is in another file");
    return read_file_object(reader->file, text_field(reference, "fileID")).fields;
}

static const cJSON *add_place(Reader *reader, const cJSON *reference, Node *state, Machine *machine)
{
    const char *id = text_field(reference, "fileID");
    if (map_claim(&reader->place_of_id, id, reader->places.count) != reader->places.count)
        FAIL("a layer holds %s twice", id);
    APPEND(arena, &reader->places, (Place){follow(reader, reference), state, machine});
    return LAST(&reader->places).fields;
}

/* Empty for a null reference. */
static Place place_at(const Reader *reader, const cJSON *reference)
{
    if (is_null_reference(reference))
        return (Place){0};
    size_t index = map_get(&reader->place_of_id, text_field(reference, "fileID"));
    if (index == NONE)
        FAIL("%s is not in the layer that refers to it", text_field(reference, "fileID"));
    return reader->places.items[index];
}

static const Input *input_if_active(const Reader *reader, const cJSON *state, const char *key)
{
    return flag_field(state, FORMAT("%sActive", key))
               ? played_float_named(reader->player, text_field(state, key))
               : NULL;
}

static void read_state(Reader *reader, const cJSON *reference, Machine *machine)
{
    Node *state = NEW(arena, Node);
    const cJSON *fields = add_place(reader, reference, state, NULL), *behaviour;
    *state = (Node){text_field(fields, "m_Name"),
                    machine,
                    played_motion_read(reader->player, reader->file, any_field(fields, "m_Motion")),
                    number_field(fields, "m_Speed", 1),
                    input_if_active(reader, fields, "m_SpeedParameter"),
                    input_if_active(reader, fields, "m_TimeParameter"),
                    flag_field(fields, "m_WriteDefaultValues")};
    if (flag_field(fields, "m_CycleOffset") || flag_field(fields, "m_CycleOffsetParameterActive"))
        FAIL("the state %s has a cycle offset", state->name);
    cJSON_ArrayForEach (behaviour, any_field(fields, "m_StateMachineBehaviours"))
        APPEND(arena, &state->behaviours, follow(reader, behaviour));
}

static Machine *read_machine(Reader *reader, const cJSON *reference, Machine *parent)
{
    Machine *machine = NEW(arena, Machine);
    const cJSON *fields = add_place(reader, reference, NULL, machine), *child;
    machine->parent = parent;
    if (cJSON_GetArraySize(any_field(fields, "m_StateMachineBehaviours")))
        FAIL("the machine %s has behaviours of its own", text_field(fields, "m_Name"));
    cJSON_ArrayForEach (child, any_field(fields, "m_ChildStates"))
        read_state(reader, any_field(child, "m_State"), machine);
    cJSON_ArrayForEach (child, any_field(fields, "m_ChildStateMachines"))
        read_machine(reader, any_field(child, "m_StateMachine"), machine);
    return machine;
}

static Guard read_guard(const Reader *reader, const cJSON *condition)
{
    Guard guard = {played_input_named(reader->player, text_field(condition, "m_ConditionEvent")),
                   (int)number_field(condition, "m_ConditionMode", 0),
                   number_field(condition, "m_EventTreshold", 0)};
    InputType type = guard.input->type;
    bool fits = false;
    if (guard.mode == IS_TRUE || guard.mode == IS_FALSE)
        fits = type == INPUT_BOOL || (type == INPUT_TRIGGER && guard.mode == IS_TRUE);
    else if (guard.mode == IS_GREATER || guard.mode == IS_LESS)
        fits = type == INPUT_INT || type == INPUT_FLOAT;
    else if (guard.mode == IS_EQUAL || guard.mode == IS_UNEQUAL)
        fits = type == INPUT_INT;
    if (!fits)
        FAIL("a condition of mode %d does not fit the type of %s", guard.mode, guard.input->name);
    return guard;
}

static Link read_link(const Reader *reader, const cJSON *fields)
{
    Link link = {.state = place_at(reader, any_field(fields, "m_DstState")).state,
                 .machine = place_at(reader, any_field(fields, "m_DstStateMachine")).machine,
                 .has_exit_time = flag_field(fields, "m_HasExitTime"),
                 .is_in_seconds = flag_field(fields, "m_HasFixedDuration"),
                 .is_ordered = number_field(fields, "m_OrderedInterruption", 1) != 0,
                 .may_restart = flag_field(fields, "m_CanTransitionToSelf"),
                 .exit_time = number_field(fields, "m_ExitTime", 0),
                 .duration = number_field(fields, "m_TransitionDuration", 0),
                 .offset = number_field(fields, "m_TransitionOffset", 0),
                 .interruption = (Interruption)number_field(fields, "m_InterruptionSource", 0)};
    if (flag_field(fields, "m_IsExit") == (link.state || link.machine))
        FAIL("a transition leads nowhere, or two ways");
    if (link.interruption > BY_TARGET_THEN_SOURCE)
        FAIL("a transition has an unknown source of interruption");
    const cJSON *condition;
    cJSON_ArrayForEach (condition, any_field(fields, "m_Conditions"))
        APPEND(arena, &link.guards, read_guard(reader, condition));
    return link;
}

/* Leaves out those that are muted, or that lack a fellow's solo. */
static void add_links(const Reader *reader, Links *links, const cJSON *references)
{
    bool has_solo = false;
    const cJSON *reference;
    cJSON_ArrayForEach (reference, references)
        has_solo |= flag_field(follow(reader, reference), "m_Solo");
    cJSON_ArrayForEach (reference, references) {
        const cJSON *fields = follow(reader, reference);
        if (!flag_field(fields, "m_Mute") && has_solo == flag_field(fields, "m_Solo"))
            APPEND(arena, links, read_link(reader, fields));
    }
}

static void connect_place(const Reader *reader, PlayedLayer *layer, Place place)
{
    if (place.state) {
        add_links(reader, &place.state->links, any_field(place.fields, "m_Transitions"));
        return;
    }
    place.machine->usual = place_at(reader, any_field(place.fields, "m_DefaultState")).state;
    add_links(reader, &place.machine->entries, any_field(place.fields, "m_EntryTransitions"));
    add_links(reader, &layer->from_any, any_field(place.fields, "m_AnyStateTransitions"));
    const cJSON *pair;
    cJSON_ArrayForEach (pair, any_field(place.fields, "m_StateMachineTransitions"))
        if (cJSON_GetArraySize(any_field(pair, "second")))
            add_links(reader, &place_at(reader, any_field(pair, "first")).machine->exits,
                      any_field(pair, "second"));
}

static PlayedLayer read_layer(Player *player, ReadFile *file, const cJSON *fields)
{
    Reader reader = {player, file, {.arena = arena}};
    PlayedLayer layer = {text_field(fields, "m_Name"),
                         .is_additive = flag_field(fields, "m_BlendingMode"),
                         .is_masked = !is_null_reference(any_field(fields, "m_Mask")),
                         .usual_weight = number_field(fields, "m_DefaultWeight", 0)};
    if (number_field(fields, "m_SyncedLayerIndex", -1) != -1)
        FAIL("the layer %s is synced to another", layer.name);
    layer.machine = read_machine(&reader, any_field(fields, "m_StateMachine"), NULL);
    for (size_t i = 0; i < reader.places.count; i++)
        connect_place(&reader, &layer, reader.places.items[i]);
    return layer;
}

void played_layers_read(Player *player, ReadObject controller)
{
    const cJSON *fields;
    cJSON_ArrayForEach (fields, any_field(controller.fields, "m_AnimatorLayers"))
        APPEND(arena, &player->layers, read_layer(player, controller.file, fields));
    for (size_t i = 0; i < player->layers.count; i++) {
        PlayedLayer *layer = &player->layers.items[i];
        if (i == 0)
            layer->usual_weight = 1;
        layer->is_masked |= player->layers.items[0].is_masked; /* VRChat puts it on all */
        layer->pose = NEW_ARRAY(arena, Mix, player->channels.count);
        layer->frozen = NEW_ARRAY(arena, Mix, player->channels.count);
    }
}
