#include "merge/merge_pruning.h"

#include "merge/merge_base.h"
#include "merge/merge_rewrite.h"
#include "unity/project.h"
#include "unity/yaml_lines.h"

#include <inttypes.h>

typedef struct {
    Arena *arena;
    const UnityController *controller;
    const char *layer;
    Strings children;
    LazyTexts *objects;
    const char **copies; /* for each motion that has been pruned, what prune returned */
    Failure failure;
} Pruner;

static const char unchanged[] = "", emptied[] = "{fileID: 0}";

static const char *add_copy(Pruner *pruner, const UnityMotion *tree, const char *items)
{
    Arena *arena = pruner->arena;
    MergeBase base = merge_base_of(arena, tree->referent.file, tree->referent.object);
    merge_base_set_list(&base, "m_Childs", items);
    int64_t id =
        file_id_for("pruned", text_format(arena, "%" PRId64 " %s %s", tree->referent.object->id,
                                          tree->name, pruner->layer));
    const char *text = text_format(arena, "--- !u!%d &%" PRId64 "%s", CLASS_BLEND_TREE, id,
                                   base.text + strcspn(base.text, "\r\n"));
    APPEND(arena, pruner->objects, (LazyText){id, text_bytes(text)});
    return text_format(arena, "{fileID: %" PRId64 "}", id);
}

/* Returns a reference to the copy, `unchanged` or `emptied`. */
static const char *prune(Pruner *pruner, const UnityMotion *tree)
{
    Arena *arena = pruner->arena;
    const UnityFile *file = tree->referent.file;
    if (pruner->copies[tree->index])
        return pruner->copies[tree->index];
    UnityItems items;
    const void *guid = NULL;
    if (!pruner->failure)
        pruner->failure = unity_list_items(arena, file, tree->referent.object, "m_Childs", &items);
    if (!pruner->failure && !text_equal(file->source->path, pruner->controller->file->source->path))
        pruner->failure =
            project_load_guid(arena, text_format(arena, "%s.meta", file->source->path), &guid);
    if (pruner->failure)
        return unchanged;

    Buffer out = {.arena = arena};
    bool changes = false;
    for (size_t i = 0; i < items.count; i++) {
        const UnityMotion *child = tree->children.items[i].motion;
        const char *copy = !child                                           ? unchanged
                           : strings_contain(pruner->children, child->name) ? emptied
                           : child->plays == PLAYS_DIRECT                   ? prune(pruner, child)
                                                                            : unchanged;
        const char *text =
            guid ? merge_name_file(arena, items.items[i].text, guid) : items.items[i].text;
        changes |= copy != unchanged;
        if (copy != emptied)
            buffer_add(&out,
                       copy == unchanged ? text : merge_set_field(arena, text, "m_Motion", copy));
    }
    return pruner->copies[tree->index] = !changes     ? unchanged
                                         : out.length ? add_copy(pruner, tree, buffer_text(&out))
                                                      : emptied;
}

Failure merge_prune_layer(Arena *arena, const UnityController *controller, const UnityLayer *layer,
                          Strings children, LazyTexts *objects)
{
    Pruner pruner = {arena,       controller,
                     layer->name, children,
                     objects,     NEW_ARRAY(arena, const char *, controller->motions.count)};
    const UnityState *state = &layer->states.items[0];
    const char *copy = prune(&pruner, state->motion);
    for (size_t i = 0; i < objects->count && copy != unchanged; i++)
        if (objects->items[i].id == state->id)
            objects->items[i].text =
                text_bytes(merge_set_field(arena, objects->items[i].text.data, "m_Motion", copy));
    return pruner.failure;
}
