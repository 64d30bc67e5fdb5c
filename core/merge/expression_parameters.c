/* Adds the build's parameters to a copy of the avatar's list. VRChat syncs them by position, so
 * each stays where it was. Where both declare one, the avatar's stands: its layers may need it. */
#include "merge/expressions.h"
#include "merge/owner_notes.h"

typedef struct {
    ExpressionMerge *merge;
    Merged *merged;
    const char *owner; /* this build, as a note names it */
    MergeNote own_note;
    Buffer new_note;
} Merger;

static const char *differences(Arena *arena, const ExpressionParameter *own,
                               const ExpressionParameter *ours)
{
    static const char *const truth[] = {"false", "true"};
    Strings fields = {0};
    if (own->synced != ours->synced)
        APPEND(arena, &fields,
               text_format(arena, "synced is %s here and %s in the config", truth[own->synced],
                           truth[ours->synced]));
    if (own->saved != ours->saved)
        APPEND(arena, &fields,
               text_format(arena, "saved is %s here and %s in the config", truth[own->saved],
                           truth[ours->saved]));
    NumberText here = float_text(own->type == PARAMETER_BOOL ? own->default_value != 0
                                                             : own->default_value),
               there = float_text(ours->default_value);
    if (!text_equal(here.text, there.text))
        APPEND(arena, &fields,
               text_format(arena, "defaultValue is %s here and %s in the config", here.text,
                           there.text));
    return text_join(arena, fields, "; ");
}

static bool is_held_by_a_preset(const Plan *plan, size_t parameter)
{
    for (size_t i = 0; i < plan->presets.count; i++)
        if (plan->presets.items[i].button == parameter)
            return true;
    return false;
}

static void compare(const Merger *merger, const ExpressionParameter *own,
                    const ExpressionParameter *ours)
{
    Merged *merged = merger->merged;
    const char *fields = differences(merger->merge->arena, own, ours);
    Span span = provenance_span(own->from);
    if (own->type != ours->type)
        REPORT_ERROR(&merged->clashes, "parameter-clash", span,
                     "\"%s\" has the type %s here, and the toggles need %s", ours->name,
                     parameter_type_name(own->type), parameter_type_name(ours->type))
            ->hint = "give the toggle another parameterName";
    else if (merged->job.plan->parameters.items[ours->planned].is_presets_own)
        REPORT_WARNING(&merged->clashes, "shared-presets", span,
                       "\"%s\" is here already, from another build, so each build's preset buttons "
                       "would fire the other's too",
                       ours->name)
            ->hint = "give --merge the controller that holds the other build, and this one's "
                     "presets get a parameter of their own";
    else if (*fields &&
             !is_held_by_a_preset(merged->job.plan, ours->planned)) /* a preset has no such keys */
        REPORT_WARNING(&merged->clashes, "parameter-mismatch", span,
                       "\"%s\" is declared twice, and this list wins: %s", ours->name, fields)
            ->hint = "make the config say the same, or give the toggle another parameterName";
}

/* A parameter that the config has dropped stays while a control or a layer of the avatar's needs
 * it, and such a layer also needs its type. */
static bool gives_up_its_place(const Merger *merger, const MergeNote *note,
                               const ExpressionParameter *listed)
{
    const Replacement *replacement = merger->merged->replacement;
    const char *name = listed->name, *owner = merge_note_owner(note, name);
    bool was_ours = owner && text_equal(owner, merger->owner),
         is_read = replacement && replacement_shares(replacement, name);
    const ExpressionParameter *ours = parameter_list_find(&merger->merged->ours.parameters, name);
    if (ours)
        return was_ours && (!is_read || ours->type == listed->type);
    return (was_ours || map_get(&merger->merge->unhooked, name) != NONE) && !is_read &&
           map_get(&merger->merge->is_used, name) == NONE;
}

static Strings names_giving_up_places(const Merger *merger, const ParameterList *list)
{
    Arena *arena = merger->merge->arena;
    MergeNote note = merge_note_parse(arena, list->note, list->guid);
    Strings names = {0};
    for (size_t i = 0; i < list->all.count; i++)
        if (gives_up_its_place(merger, &note, &list->all.items[i]))
            APPEND(arena, &names, list->all.items[i].name);
    return names;
}

/* Ours that the list does not keep under the same name. */
static Strings names_wanting_places(const Merger *merger)
{
    Arena *arena = merger->merge->arena;
    const ParameterList *own = &merger->merged->job.own.parameters,
                        *ours = &merger->merged->ours.parameters;
    Map placed = {.arena = arena};
    for (size_t i = 0; i < own->all.count; i++)
        if (!gives_up_its_place(merger, &merger->own_note, &own->all.items[i]))
            map_add(&placed, own->all.items[i].name);
    Strings names = {0};
    for (size_t i = 0; i < ours->all.count; i++)
        if (map_get(&placed, ours->all.items[i].name) == NONE)
            APPEND(arena, &names, ours->all.items[i].name);
    return names;
}

/* `owner` is NULL for a parameter that no build added. */
static void add(Merger *merger, const ExpressionParameter *parameter, const char *owner)
{
    parameter_list_add(merger->merge->arena, &merger->merged->setup.parameters, *parameter);
    if (owner)
        merge_note_add(&merger->new_note, owner, parameter->name);
}

/* Accepts NONE. */
static void add_ours(Merger *merger, Strings wanted, size_t index)
{
    if (index != NONE)
        add(merger, parameter_list_find(&merger->merged->ours.parameters, wanted.items[index]),
            merger->owner);
}

/* A file that replaces a parameter's layers also says how the parameter is declared. */
static bool is_taken_over(const Merged *merged, const ExpressionParameter *own,
                          const ExpressionParameter *ours)
{
    if (!merged->replacement ||
        !replacement_takes(merged->replacement, merged->job.plan, own->name))
        return false;
    return ours->type == own->type
               ? merged->job.plan->parameters.items[ours->planned].toggles.count > 0
               : !replacement_shares(merged->replacement, own->name);
}

static void keep_place(Merger *merger, const ExpressionParameter *own)
{
    const ExpressionParameter *ours =
        parameter_list_find(&merger->merged->ours.parameters, own->name);
    if (ours && is_taken_over(merger->merged, own, ours)) {
        add(merger, ours, merger->owner);
        return;
    }
    if (ours)
        compare(merger, own, ours);
    add(merger, own, merge_note_owner(&merger->own_note, own->name));
}

void merge_parameters(ExpressionMerge *merge)
{
    Arena *arena = merge->arena;
    Merged *merged = merge->merged;
    const ParameterList *own = &merged->job.own.parameters;
    Merger merger = {merge,
                     merged,
                     merge_copy_guid(merge, MERGED_PARAMETERS_STEM),
                     merge_note_parse(arena, own->note, own->guid),
                     {.arena = arena}};
    ParameterList *list = &merge->merged->setup.parameters;
    *list = (ParameterList){own->file, own->object, .guid = merger.owner};

    Strings wanted = names_wanting_places(&merger), before = names_giving_up_places(&merger, own),
            moved = {0};
    if (!before.count && merged->job.earlier.parameters.file)
        before = names_giving_up_places(&merger, &merged->job.earlier.parameters);
    Indices places = merge_places(arena, before, wanted);
    size_t place = 0;
    for (size_t i = 0; i < own->all.count; i++) {
        const ExpressionParameter *parameter = &own->all.items[i];
        if (gives_up_its_place(&merger, &merger.own_note, parameter)) {
            add_ours(&merger, wanted, places.items[place++]);
            continue;
        }
        if (list->all.count != i && parameter->synced)
            APPEND(arena, &moved, text_format(arena, "\"%s\"", parameter->name));
        keep_place(&merger, parameter);
    }
    while (place < places.count)
        add_ours(&merger, wanted, places.items[place++]);
    list->note = buffer_text(&merger.new_note);
    if (moved.count)
        REPORT_WARNING(&merged->moves, "parameter-moved", (Span){0},
                       "the config has fewer parameters now, which moves %s up the list",
                       text_enumerate(arena, moved, MOST_NAMED))
            ->hint =
            "VRChat syncs by position: upload the PC and Quest versions with the same list";
}
