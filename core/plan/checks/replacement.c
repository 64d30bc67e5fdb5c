#include "plan/checks/replacement.h"

#include "base/path.h"
#include "plan/checks/own_layers.h"

typedef struct {
    Arena *arena;
    const UnityController *controller;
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

static void add_reads(const Finder *finder, Map *names, Indices reads)
{
    for (size_t i = 0; i < reads.count; i++)
        map_add(names, finder->controller->parameters.items[reads.items[i]].name);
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

static void split_tree(Finder *finder, size_t index, const UnityMotion *tree)
{
    ReplacedLayer *layer = &finder->replacement.layers[index];
    finder->is_walked[tree->index] = true;
    for (size_t i = 0; i < tree->children.count; i++) {
        const UnityChild *child = &tree->children.items[i];
        bool goes = child->motion && strings_contain(layer->children, child->motion->name);
        if (!goes && child->motion && child->motion->plays == PLAYS_DIRECT &&
            !finder->is_walked[child->motion->index]) {
            map_add(&finder->replacement.shared,
                    finder->controller->parameters.items[child->weight].name);
            split_tree(finder, index, child->motion);
            continue;
        }
        UnityContents contents = controller_child_contents(finder->arena, child);
        add_reads(finder, goes ? &finder->replacement.taken : &finder->replacement.shared,
                  contents.reads);
        for (size_t j = 0; j < contents.properties.count && !goes; j++)
            APPEND(finder->arena, &layer->properties, contents.properties.items[j]);
        if (goes)
            map_add(&finder->replacement.found,
                    text_format(finder->arena, "%s" CHILD_MARK "%s",
                                finder->controller->layers.items[index].name, child->motion->name));
    }
}

static void settle_layer(Finder *finder, size_t index)
{
    const UnityLayer *layer = &finder->controller->layers.items[index];
    ReplacedLayer *replaced = &finder->replacement.layers[index];
    const UnityMotion *tree = layer->states.count == 1 ? layer->states.items[0].motion : NULL;
    if (replaced->children.count && !replaced->is_whole && tree && tree->plays == PLAYS_DIRECT) {
        split_tree(finder, index, tree);
        return;
    }
    replaced->children.count = 0;
    replaced->properties = replaced->is_whole ? (Indices){0} : layer->properties;
    add_reads(finder, replaced->is_whole ? &finder->replacement.taken : &finder->replacement.shared,
              layer->reads);
}

Replacement replacement_find(Arena *arena, const Plan *plan, const UnityController *controller)
{
    Finder finder = {arena,
                     controller,
                     {NEW_ARRAY(arena, ReplacedLayer, controller->layers.count),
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
    return finder.replacement;
}

void replacement_report(Plan *plan, const UnityController *controller,
                        const Replacement *replacement)
{
    Strings names = {0};
    for (size_t i = 0; i < controller->layers.count; i++) {
        if (own_layers_build_suffix(controller->layers.items[i].name))
            return;
        APPEND(plan->arena, &names, controller->layers.items[i].name);
    }
    for (size_t i = 0; i < plan->files.count; i++) {
        const FileSpec *file = &plan->files.items[i];
        for (size_t j = 0; j < file->replaces.count; j++) {
            Name name = file->replaces.items[j];
            if (map_get(&replacement->found, name.text) == NONE)
                REPORT_WARNING(&plan->diagnostics, "unknown-layer", name_span(file->origin, name),
                               "%s has no \"%s\" to replace",
                               path_name(controller->file->source->path), name.text)
                    ->hint = diagnostics_suggest(
                    &plan->diagnostics, name.text, names,
                    "if it was renamed, write its new name; if deleted, remove this");
        }
    }
}

bool replacement_takes(const Replacement *replacement, const Plan *plan, const char *parameter)
{
    return map_get(&replacement->taken, parameter) != NONE &&
           (map_get(&plan->parameter_of_name, parameter) != NONE ||
            map_get(&replacement->shared, parameter) == NONE);
}
