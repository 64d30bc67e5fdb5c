#include "merge/replacement.h"

#include "avatar/descriptor.h"
#include "base/path.h"
#include "lower/lower.h"
#include "merge/checksum.h"

typedef struct {
    Arena *arena;
    const Controller *controller;
    Replacement replacement;
    Map layer_of_name;
    bool *is_walked; /* for each motion */
} Finder;

bool plan_replaces(const Plan *plan)
{
    for (size_t i = 0; i < plan->files.count; i++)
        if (plan->files.items[i].replaces.count)
            return true;
    return false;
}

void replacement_add_reads(Map *names, const Controller *controller, Indices reads)
{
    for (size_t i = 0; i < reads.count; i++)
        map_add(names, controller->parameters.items[reads.items[i]].name);
}

static void add_name(Finder *finder, const char *name)
{
    size_t layer = map_get(&finder->layer_of_name, name);
    if (layer != NONE) {
        finder->replacement.layers[layer].is_whole = true;
        map_add(&finder->replacement.found, name);
    }
    for (const char *mark = name; layer == NONE && (mark = strstr(mark, CHILD_MARK)); mark++) {
        layer = map_get_bytes(&finder->layer_of_name, (Bytes){name, (size_t)(mark - name)});
        if (layer != NONE)
            APPEND(finder->arena, &finder->replacement.layers[layer].children,
                   mark + strlen(CHILD_MARK));
    }
}

static void split_tree(Finder *finder, size_t index, const Motion *tree)
{
    ReplacedLayer *layer = &finder->replacement.layers[index];
    finder->is_walked[tree->index] = true;
    for (size_t i = 0; i < tree->children.count; i++) {
        const Child *child = &tree->children.items[i];
        bool goes = child->motion && strings_contain(layer->children, child->motion->name);
        if (!goes && child->motion && child->motion->plays == PLAYS_DIRECT &&
            !finder->is_walked[child->motion->index]) {
            map_add(&finder->replacement.shared,
                    finder->controller->parameters.items[child->weight].name);
            split_tree(finder, index, child->motion);
            continue;
        }
        ChildContents contents = controller_child_contents(finder->arena, child);
        replacement_add_reads(goes ? &finder->replacement.taken : &finder->replacement.shared,
                              finder->controller, contents.reads);
        if (goes)
            map_add(&finder->replacement.found,
                    text_format(finder->arena, "%s" CHILD_MARK "%s",
                                finder->controller->layers.items[index].name, child->motion->name));
    }
}

static void settle_layer(Finder *finder, size_t index)
{
    const Layer *layer = &finder->controller->layers.items[index];
    ReplacedLayer *replaced = &finder->replacement.layers[index];
    const Motion *tree = layer_direct_tree(layer);
    if (replaced->children.count && !replaced->is_whole && tree) {
        split_tree(finder, index, tree);
        return;
    }
    replaced->children.count = 0;
    if (replaced->is_whole)
        replacement_add_reads(&finder->replacement.taken, finder->controller, layer->reads);
}

Replacement replacement_find(Arena *arena, const Plan *plan, const Setup *own)
{
    const Controller *controller = own->fx;
    Finder finder = {arena,
                     controller,
                     {NEW_ARRAY(arena, ReplacedLayer, controller->layers.count),
                      {.arena = arena},
                      {.arena = arena},
                      {.arena = arena},
                      {.arena = arena}},
                     {.arena = arena},
                     NEW_ARRAY(arena, bool, controller->motions.count)};
    for (size_t i = 0; i < controller->layers.count; i++)
        map_claim(&finder.layer_of_name, controller->layers.items[i].name, i);
    for (size_t i = 0; i < plan->files.count; i++)
        for (size_t j = 0; j < plan->files.items[i].replaces.count; j++)
            add_name(&finder, plan->files.items[i].replaces.items[j].text);
    for (size_t i = 0; i < controller->layers.count; i++)
        settle_layer(&finder, i);
    for (size_t i = 0; i < own->others.count; i++) {
        const Controller *other = own->others.items[i].controller;
        for (size_t j = 0; other && j < other->layers.count; j++)
            replacement_add_reads(&finder.replacement.shared, other, other->layers.items[j].reads);
    }
    map_add(&finder.replacement.shared, "VRCEmote"); /* for the SDK's own Action layer */
    return finder.replacement;
}

static size_t count_namesakes(const Controller *controller, const Replacement *replacement,
                              const char *replaced)
{
    size_t most = 0;
    for (size_t i = 0; i < controller->layers.count; i++) {
        const char *name = controller->layers.items[i].name;
        const ReplacedLayer *layer = &replacement->layers[i];
        if (!text_starts_with(replaced, name) ||
            !(layer->is_whole
                  ? !replaced[strlen(name)]
                  : layer->children.count && text_starts_with(replaced + strlen(name), CHILD_MARK)))
            continue;
        for (size_t j = i; j < controller->layers.count; j++)
            most += text_equal(controller->layers.items[j].name, name);
    }
    return most;
}

void replacement_report(Diagnostics *diagnostics, const Plan *plan, const Controller *controller,
                        const Replacement *replacement)
{
    if (!controller->file)
        return;
    const char *fx = path_name(controller->file->source->path);
    Strings names = {0};
    Map listed = {.arena = diagnostics->arena};
    bool is_merged = false;
    for (size_t i = 0; i < controller->layers.count; i++) {
        is_merged |= built_layer_suffix(controller->layers.items[i].name) != NULL;
        APPEND(diagnostics->arena, &names, controller->layers.items[i].name);
    }
    for (size_t i = 0; i < plan->files.count; i++) {
        const FileSpec *file = &plan->files.items[i];
        for (size_t j = 0; j < file->replaces.count; j++) {
            Name name = file->replaces.items[j];
            Span span = name_span(file->origin, name);
            size_t namesakes = count_namesakes(controller, replacement, name.text);
            if (namesakes > 1)
                REPORT_ERROR(diagnostics, "ambiguous-layer", span,
                             "\"%s\" could mean any of %zu layers of %s", name.text, namesakes, fx)
                    ->hint = "in Unity, give each a name of its own";
            else if (!map_add(&listed, name.text))
                REPORT_WARNING(diagnostics, "bad-value", span, "\"%s\" is replaced twice",
                               name.text)
                    ->hint = "remove this one";
            else if (!is_merged && map_get(&replacement->found, name.text) == NONE)
                REPORT_WARNING(diagnostics, "unknown-layer", span, "%s has no \"%s\" to replace",
                               fx, name.text)
                    ->hint = diagnostics_suggest(
                    diagnostics, name.text, names,
                    "if it was renamed, write its new name; if deleted, remove this");
        }
    }
}

void replacement_check_changes(Arena *arena, Plan *plan, const Controller *original)
{
    for (size_t i = 0; i < plan->files.count; i++) {
        const FileSpec *file = &plan->files.items[i];
        for (size_t j = 0; j < file->replaces.count && file->replaced_checksums.count; j++) {
            Name name = file->replaces.items[j];
            if (checksum_state(arena, original, file, name.text) == CHECKSUM_DIFFERS)
                REPORT_WARNING(
                    &plan->diagnostics, "replaced-changed", name_span(file->origin, name),
                    "the avatar's \"%s\" is not as it was at the import, and a build leaves it out",
                    name.text)
                    ->hint = "make the same change in this file, or import again into a new one";
        }
    }
}

void replacement_check_avatar(Plan *plan)
{
    const Descriptor *descriptor = plan->avatar ? plan->avatar->descriptor : NULL;
    if (descriptor ? descriptor->own.fx->file || descriptor->fx_asset.failure
                   : diagnostics_find(&plan->diagnostics, "bad-model") != NULL)
        return;
    for (size_t i = 0; i < plan->files.count; i++)
        if (plan->files.items[i].replaces.count)
            REPORT_WARNING(&plan->diagnostics, "nothing-to-replace",
                           key_span(plan->files.items[i].origin, "replaces"),
                           "these layers cannot be replaced: %s",
                           descriptor     ? "the avatar has no FX controller"
                           : plan->avatar ? "the avatar has no descriptor to name its FX controller"
                                          : "there is no avatar")
                ->hint = "set \"avatar\" to the prefab or scene that has them, or remove this key";
}

bool replacement_shares(const Replacement *replacement, const char *parameter)
{
    return map_get(&replacement->shared, parameter) != NONE;
}

bool replacement_frees(const Replacement *replacement, const Plan *plan, const char *parameter)
{
    return (map_get(&replacement->taken, parameter) != NONE ||
            map_get(&replacement->built, parameter) != NONE) &&
           map_get(&plan->parameter_of_name, parameter) == NONE &&
           !replacement_shares(replacement, parameter);
}

bool replacement_takes(const Replacement *replacement, const Plan *plan, const char *parameter)
{
    return map_get(&replacement->taken, parameter) != NONE &&
           (plan_own_parameter(plan, parameter) != NONE ||
            (map_get(&plan->parameter_of_name, parameter) == NONE &&
             !replacement_shares(replacement, parameter)));
}
