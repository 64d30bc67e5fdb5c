#include "merge/layer_checks.h"

#include "base/path.h"
#include "plan/stages.h"

const char *own_layers_build_suffix(const char *name)
{
    static const char *const stems[] = {BASE_LAYER, OVERRIDE_LAYER, PRESET_LAYER, GROUP_LAYER,
                                        FADE_LAYER};
    for (size_t i = 0; i < COUNT_OF(stems); i++) {
        if (!text_starts_with(name, stems[i]))
            continue;
        const char *rest = name + strlen(stems[i]);
        rest += strspn(rest, "0123456789");
        return !*rest || (text_starts_with(rest, " (") && text_ends_with(rest, ")")) ? rest : NULL;
    }
    return NULL;
}

bool *own_layers_find_earlier(Arena *arena, const Plan *plan, const UnityController *fx)
{
    bool *is_earlier = NEW_ARRAY(arena, bool, fx->layers.count);
    Map shared = {.arena = arena}; /* the suffixes of the builds that do */
    for (size_t i = 0; i < fx->layers.count; i++) {
        const UnityLayer *layer = &fx->layers.items[i];
        const char *suffix = own_layers_build_suffix(layer->name);
        for (size_t j = 0; suffix && j < layer->reads.count; j++) {
            size_t ours =
                map_get(&plan->parameter_of_name, fx->parameters.items[layer->reads.items[j]].name);
            if (ours != NONE && plan->parameters.items[ours].toggles.count &&
                !plan->parameters.items[ours].built_in)
                map_add(&shared, suffix);
        }
    }
    for (size_t i = 0; i < fx->layers.count; i++) {
        const char *suffix = own_layers_build_suffix(fx->layers.items[i].name);
        is_earlier[i] = suffix && map_get(&shared, suffix) != NONE;
    }
    return is_earlier;
}

size_t own_layers_position(Plan *plan, const UnityController *controller)
{
    if (!plan->placing)
        return controller->layers.count;
    Name name = plan->placing->before_layer;
    size_t found =
        text_equal(name.text, ALL_LAYERS) ? 0 : controller_find_layer(controller, name.text);
    if (found != NONE)
        return found;
    Strings names = {0};
    for (size_t i = 0; i < controller->layers.count; i++)
        APPEND(plan->arena, &names, controller->layers.items[i].name);
    REPORT_ERROR(&plan->diagnostics, "unknown-layer", name_span(plan->placing->origin, name),
                 "%s has no layer \"%s\"", path_name(controller->file->source->path), name.text)
        ->hint = diagnostics_suggest(&plan->diagnostics, name.text, names,
                                     "name one of its layers, or write \"*\" to go before all");
    return controller->layers.count;
}

DefaultsCount own_layers_count_defaults(OwnLayers own)
{
    DefaultsCount count = {0};
    for (size_t i = 0; i < own.controller->layers.count; i++) {
        const UnityLayer *layer = &own.controller->layers.items[i];
        for (size_t j = 0; j < layer->states.count && !own.is_dropped[i]; j++) {
            const UnityState *state = &layer->states.items[j];
            if (!layer->is_additive && !(state->motion && state->motion->plays == PLAYS_DIRECT))
                *(state->writes_defaults ? &count.on : &count.off) += 1;
        }
    }
    return count;
}

typedef struct {
    Plan *plan;
    Arena *scratch;
    OwnLayers own;
    size_t *ours; /* for each of the controller's properties, the plan's; or NONE */
} Checker;

/* Properties that are reported as one, for each toggle that is their lowest writer. */
typedef struct {
    size_t toggle;
    Indices properties;
} Finding;
typedef struct {
    LIST(Finding) all;
    Map of_toggle;
} Findings;

static const Write *lowest_write(const Plan *plan, size_t property)
{
    return &plan->writes.items[plan->properties.items[property].writes[0]];
}

static void add_finding(const Checker *checker, Findings *findings, size_t property)
{
    const size_t *toggle = &lowest_write(checker->plan, property)->toggle;
    findings->of_toggle.arena = checker->scratch;
    size_t index = map_claim_bytes(&findings->of_toggle, BYTES_OF(*toggle), findings->all.count);
    if (index == findings->all.count)
        APPEND(checker->scratch, &findings->all, (Finding){*toggle});
    APPEND(checker->scratch, &findings->all.items[index].properties, property);
}

/* Each message is  "toggle" `verb` properties `rest`. */
static void report_findings(const Checker *checker, const Findings *findings, Severity severity,
                            const char *code, const char *verb, const char *rest, const char *hint)
{
    Plan *plan = checker->plan;
    for (size_t i = 0; i < findings->all.count; i++) {
        const Finding *finding = &findings->all.items[i];
        Strings labels = {0};
        for (size_t j = 0; j < finding->properties.count; j++)
            APPEND(checker->scratch, &labels,
                   binding_label(checker->scratch,
                                 plan->properties.items[finding->properties.items[j]].binding));
        Span span = json_span(plan->toggles.items[finding->toggle].spec->origin.source,
                              lowest_write(plan, finding->properties.items[0])->cause);
        plan_about(plan, finding->toggle,
                   report(&plan->diagnostics, severity, code, span, "\"%s\" %s %s%s",
                          toggle_reference(plan, finding->toggle), verb,
                          text_enumerate(checker->scratch, labels, 3), rest))
            ->hint = hint;
    }
}

static void check_overlap(const Checker *checker, size_t index)
{
    Plan *plan = checker->plan;
    const UnityLayer *layer = &checker->own.controller->layers.items[index];
    bool is_above = index >= checker->own.position;
    Findings held = {0}, shared = {0};
    Indices theirs = checker->own.replaced[index].properties;
    for (size_t i = 0; i < theirs.count; i++) {
        size_t property = checker->ours[theirs.items[i]];
        if (property != NONE)
            add_finding(checker,
                        is_above ||
                                property_is_left_when_off(plan, &plan->properties.items[property])
                            ? &shared
                            : &held,
                        property);
    }
    if (held.all.count)
        report_findings(
            checker, &held, SEVERITY_WARNING, "layer-overlap", "holds",
            text_format(checker->scratch,
                        " even while off, so it always wins over the avatar's layer \"%s\"",
                        layer->name),
            text_format(plan->arena,
                        "set \"leaveWhenOff\": true on the toggle; or \"beforeLayer\": \"%s\" on "
                        "the file, to let that layer win",
                        layer->name));
    if (shared.all.count)
        report_findings(
            checker, &shared, is_above && !plan->placing ? SEVERITY_WARNING : SEVERITY_NOTE,
            "layer-overlap", "shares",
            text_format(checker->scratch, " with the avatar's layer \"%s\"; %s", layer->name,
                        is_above ? "that layer comes later, and wins while it animates"
                                 : "the toggle wins while it is on"),
            "\"beforeLayer\" says where the toggles stand among the avatar's layers");
}

static bool always_animates(const UnityMotion *motion, size_t property)
{
    for (size_t i = 0; motion && i < motion->clip.curves.count; i++)
        if (motion->properties[i] == property)
            return true;
    bool all = motion && motion->children.count && motion->plays != PLAYS_DIRECT;
    for (size_t i = 0; all && i < motion->children.count; i++)
        all = motion->children.items[i].motion &&
              motion->children.items[i].motion->plays == PLAYS_CLIP &&
              always_animates(motion->children.items[i].motion, property);
    return all;
}

/* For each of the plan's properties, whether a layer of theirs writes it in every state. */
static bool *find_reset(const Checker *checker)
{
    bool *is_reset = NEW_ARRAY(checker->scratch, bool, checker->plan->properties.count);
    for (size_t i = 0; i < checker->own.controller->layers.count; i++) {
        const UnityLayer *layer = &checker->own.controller->layers.items[i];
        for (size_t j = 0; j < layer->properties.count && !checker->own.is_dropped[i]; j++) {
            size_t theirs = layer->properties.items[j];
            bool always = checker->ours[theirs] != NONE && layer->weight == 1;
            for (size_t k = 0; always && k < layer->states.count; k++)
                always = always_animates(layer->states.items[k].motion, theirs);
            if (always)
                is_reset[checker->ours[theirs]] = true;
        }
    }
    return is_reset;
}

static void check_sticking(const Checker *checker)
{
    const Plan *plan = checker->plan;
    const bool *is_reset = find_reset(checker);
    Findings sticking = {0};
    for (size_t i = 0; i < plan->properties.count; i++)
        if (!is_reset[i] && property_is_left_when_off(plan, &plan->properties.items[i]))
            add_finding(checker, &sticking, i);
    report_findings(checker, &sticking, SEVERITY_WARNING, "value-sticks", "leaves",
                    " when off, but the avatar has Write Defaults off and no layer that always "
                    "resets it, so the on value would stick",
                    "give it a value in the avatar's reset layer, or remove leaveWhenOff");
}

/* The nearest listed object at or above the path decides. */
static bool is_masked_off(const Map *weight_of_path, const char *path)
{
    for (size_t end = strlen(path); end > 0; end--) {
        size_t weight = !path[end] || path[end] == '/'
                            ? map_get_bytes(weight_of_path, (Bytes){path, end})
                            : NONE;
        if (weight != NONE)
            return !weight;
    }
    return false;
}

static void check_mask(const Checker *checker, const UnityLayer *first)
{
    const Plan *plan = checker->plan;
    Map weight_of_path = {.arena = checker->scratch};
    JSON_EACH (element, json_member(first->mask.object->fields, "m_Elements"))
        map_claim(&weight_of_path, unity_text(element, "m_Path"), unity_flag(element, "m_Weight"));
    Findings blocked = {0};
    for (size_t i = 0; i < plan->properties.count && weight_of_path.count; i++) {
        const Property *property = &plan->properties.items[i];
        if (property->binding.is_swap ? !text_equal(property->binding.attribute, SLOT_PREFIX "0]")
                                      : property->binding.class_id == CLASS_TRANSFORM &&
                                            is_masked_off(&weight_of_path, property->binding.path))
            add_finding(checker, &blocked, i);
    }
    report_findings(checker, &blocked, SEVERITY_WARNING, "masked", "cannot animate",
                    text_format(checker->scratch,
                                ": the mask %s on the first layer, \"%s\", blocks that in "
                                "all of FX",
                                path_name(first->mask.file->source->path), first->name),
                    "give that layer a mask that lists no transforms");
}

void own_layers_check(Plan *plan, OwnLayers own)
{
    Arena *scratch = arena_child(plan->arena);
    const UnityController *controller = own.controller;
    Checker checker = {plan, scratch, own, no_indices(scratch, controller->properties.count)};
    for (size_t i = 0; i < plan->properties.count && controller->properties.count; i++) {
        const Property *ours = &plan->properties.items[i];
        size_t theirs = bindings_find(&controller->properties, ours->binding);
        if (theirs != NONE)
            checker.ours[theirs] = i;
    }
    for (size_t i = 0; i < controller->layers.count; i++)
        if (!own.is_dropped[i])
            check_overlap(&checker, i);
    if (own_layers_count_defaults(own).off)
        check_sticking(&checker);
    if (controller->layers.count && controller->layers.items[0].mask.object)
        check_mask(&checker, &controller->layers.items[0]);
    arena_destroy(scratch);
}
