/* Reports where our layers and the avatar's get in each other's way. */
#include "base/path.h"
#include "merge/stages.h"

typedef struct {
    const Plan *plan;
    Arena *scratch;
    const Merged *merged;
    const Controller *fx; /* the merged one */
    Diagnostics *faults;
    size_t *ours; /* for each of its properties, the plan's; or NONE */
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
    const Plan *plan = checker->plan;
    for (size_t i = 0; i < findings->all.count; i++) {
        const Finding *finding = &findings->all.items[i];
        Strings labels = {0};
        for (size_t j = 0; j < finding->properties.count; j++)
            APPEND(checker->scratch, &labels,
                   binding_label(checker->scratch,
                                 plan->properties.items[finding->properties.items[j]].binding));
        Span span = json_span(plan->toggles.items[finding->toggle].spec->origin.source,
                              lowest_write(plan, finding->properties.items[0])->cause);
        diagnostic_about(checker->faults, finding->toggle,
                         report(checker->faults, severity, code, span, "\"%s\" %s %s%s",
                                toggle_reference(plan, finding->toggle), verb,
                                text_enumerate(checker->scratch, labels, 3), rest))
            ->hint = hint;
    }
}

static void check_overlap(const Checker *checker, size_t index)
{
    const Plan *plan = checker->plan;
    const Layer *layer = &checker->fx->layers.items[index];
    bool is_above = index >= checker->merged->first_ours;
    Findings held = {0}, shared = {0};
    for (size_t i = 0; i < layer->properties.count; i++) {
        size_t property = checker->ours[layer->properties.items[i]];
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
            text_format(checker->faults->arena,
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

/* For each of the plan's properties, whether a layer of the avatar's is sure to write it. */
static bool *find_reset(const Checker *checker)
{
    const Indices *writes = setup_sure_writes(checker->scratch, &checker->merged->setup);
    bool *is_reset = NEW_ARRAY(checker->scratch, bool, checker->plan->properties.count);
    for (size_t i = 0; i < checker->fx->layers.count; i++)
        for (size_t j = 0; j < writes[i].count; j++)
            if (checker->ours[writes[i].items[j]] != NONE)
                is_reset[checker->ours[writes[i].items[j]]] = true;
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

static void check_mask(const Checker *checker, const Layer *first)
{
    const Plan *plan = checker->plan;
    Map weight_of_path = {.arena = checker->scratch};
    JSON_EACH (element, json_member(first->mask.object->fields, "m_Elements"))
        map_claim(&weight_of_path, unity_text(element, "m_Path"), unity_flag(element, "m_Weight"));
    Findings blocked = {0};
    for (size_t i = 0; i < plan->properties.count && weight_of_path.count; i++) {
        Binding binding = plan->properties.items[i].binding;
        if (binding_can_be_masked(binding) &&
            (binding.is_swap || is_masked_off(&weight_of_path, binding.path)))
            add_finding(checker, &blocked, i);
    }
    report_findings(checker, &blocked, SEVERITY_WARNING, "masked", "cannot animate",
                    text_format(checker->scratch,
                                ": the mask %s on the first layer, \"%s\", blocks that in "
                                "all of FX",
                                path_name(first->mask.file->source->path), first->name),
                    "give that layer a mask that lists no transforms");
}

void merge_check_layers(Arena *arena, Merged *merged)
{
    Arena *scratch = arena_child(arena);
    const Controller *fx = merged->setup.fx, *own = merged->job.own.fx;
    Checker checker = {merged->job.plan, scratch,
                       merged,           fx,
                       &merged->faults,  no_indices(scratch, fx->properties.count)};
    for (size_t i = 0; i < fx->properties.count; i++)
        checker.ours[i] = bindings_find(&checker.plan->bindings, fx->properties.items[i]);
    bool keeps_values = false;
    for (size_t i = 0; i < fx->layers.count; i++) {
        if (provenance_is_ours(fx->layers.items[i].from))
            continue;
        check_overlap(&checker, i);
        keeps_values |= layer_defaults_votes(&fx->layers.items[i]).off > 0;
    }
    if (keeps_values)
        check_sticking(&checker);
    if (own->layers.count && own->layers.items[0].mask.object)
        check_mask(&checker, &own->layers.items[0]);
    arena_destroy(scratch);
}
