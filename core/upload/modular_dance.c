/* Dance (MMD) worlds switch off FX layers 1 and 2. Where its work has moved other layers there,
 * Modular Avatar puts layers of its own in those places, which pass that on to the right ones. */
#include "upload/modular.h"

#define CHOICE_SCRIPT "d1d979d3cedd4ddd969f414e2ea04fb8"
#define DUMMY_LAYER "Modular Avatar: MMD Dummy"
#define CONTROL_LAYER "Modular Avatar: MMD Control"
#define NOT_DANCING "__MA/Internal/MMDNotActive"

enum { FIRST_LAYERS = 3 };

/* The fields of the behaviour by which a layer asks to be switched off, or not to be. Else NULL. */
static const Json *choice_of(const Layer *layer)
{
    const UnityFile *file = layer->from.file;
    const UnityObject *machine =
        file && layer->machines.count ? unity_object(file, layer->machines.items[0].id) : NULL;
    JSON_EACH (link, machine ? json_member(machine->fields, "m_StateMachineBehaviours") : NULL) {
        const UnityObject *behaviour = unity_object(file, unity_local_id(link));
        if (behaviour && text_equal(unity_text(json_member(behaviour->fields, "m_Script"), "guid"),
                                    CHOICE_SCRIPT))
            return behaviour->fields;
    }
    return NULL;
}

bool modular_has_dance_choice(const Controller *fx)
{
    for (size_t i = 0; i < fx->layers.count; i++)
        if (choice_of(&fx->layers.items[i]))
            return true;
    return false;
}

/* Our layers are not the descriptor's if they come with the build's prefab. */
static bool is_among_descriptors_first(const Uploading *uploading, size_t layer)
{
    const Controller *given = uploading->given->fx;
    for (size_t i = 0, rank = 0; i < given->layers.count && rank < FIRST_LAYERS; i++) {
        if (uploading->result->wears_build && provenance_is_ours(given->layers.items[i].from))
            continue;
        if (i == layer)
            return true;
        rank++;
    }
    return false;
}

static bool belongs_among_first(const Uploading *uploading, size_t layer)
{
    const Json *choice = choice_of(&uploading->fx->controller->layers.items[layer]);
    return choice ? unity_flag(choice, "m_DisableInMMDMode")
                  : is_among_descriptors_first(uploading, layer);
}

static size_t add_control_layer(Uploading *uploading, Indices switched, const char *owner)
{
    Arena *arena = uploading->arena;
    size_t index = pile_add_common_layer(uploading->fx, CONTROL_LAYER, NULL, owner),
           parameter = pile_float(uploading->fx, NOT_DANCING, 1);
    Layer *layer = &uploading->fx->controller->layers.items[index];
    State dancing = layer->states.items[0];
    Transition starts = {.state = 1, NONE};
    dancing.name = "MMD";
    for (size_t i = 0; i < switched.count; i++)
        APPEND(arena, &dancing.actions, (Behaviour){DOES_LAYER_WEIGHT, switched.items[i], NONE, 0});
    APPEND(arena, &starts.conditions, (Condition){WHEN_LESS, parameter, 1});
    APPEND(arena, &layer->states.items[0].transitions, starts);
    APPEND(arena, &layer->states, dancing);
    map_add(&uploading->result->guessed_names, NOT_DANCING);
    return index;
}

/* Who is charged with the added layers: the first add-on that brings one. */
static const char *find_cause(const Uploading *uploading)
{
    const Pile *fx = uploading->fx;
    for (size_t i = 0; i < fx->order.count; i++)
        if (fx->order.items[i] >= uploading->given->fx->layers.count)
            return fx->controller->layers.items[fx->order.items[i]].from.owner;
    return uploading->result->wears_build ? our_owner : "";
}

void modular_guard_dance_layers(Uploading *uploading)
{
    Pile *fx = uploading->fx;
    AddonList settings = uploading_addons(uploading, MODULAR_SETTINGS, MODULAR_SETTINGS);
    Indices before = fx->order, after = {0}, switched = {0};
    bool is_disturbed = false;
    for (size_t i = 0; i < before.count; i++) {
        size_t layer = before.items[i];
        bool belongs = belongs_among_first(uploading, layer);
        is_disturbed |= belongs != (i < FIRST_LAYERS);
        if (belongs && (layer || choice_of(&fx->controller->layers.items[layer])))
            APPEND(uploading->arena, &switched, layer);
    }
    if (!is_disturbed ||
        (settings.count && !flag_unless_off(settings.items[0]->fields, "m_mmdWorldSupport")))
        return;
    const char *owner = find_cause(uploading);
    bool first_stays = belongs_among_first(uploading, before.items[0]) &&
                       !choice_of(&fx->controller->layers.items[before.items[0]]);
    fx->order = (Indices){0};
    APPEND(uploading->arena, &after,
           first_stays ? before.items[0] : pile_add_common_layer(fx, DUMMY_LAYER, NULL, owner));
    APPEND(uploading->arena, &after, pile_add_common_layer(fx, DUMMY_LAYER, NULL, owner));
    APPEND(uploading->arena, &after, add_control_layer(uploading, switched, owner));
    for (size_t i = first_stays; i < before.count; i++)
        APPEND(uploading->arena, &after, before.items[i]);
    fx->order = after;
}
