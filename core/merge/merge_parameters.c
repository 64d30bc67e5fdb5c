/* Adds the build's parameters to a copy of the user's list. VRChat syncs them by position, so each
 * stays where it was. Where both declare one, the user's stands: their layers may depend on it. */
#include "merge/merge_base.h"
#include "merge/merge_expressions.h"
#include "merge/owner_notes.h"
#include "unity/write/expression_writer.h"

#define STEM MERGED_PREFIX "Parameters"

enum { MOST_NAMED = 5 };

typedef struct {
    ExpressionMerge *merge;
    const char *owner;
    ExpressionParameters theirs;
    MergeNote note;
    DeclaredParameters ours;
    Map ours_of_name, used;
    Buffer out, new_note;
    size_t count, their_bits, our_bits;
} Merger;

static Parameter settings_of(const ExpressionParameter *theirs)
{
    return (Parameter){.name = theirs->name,
                       .type = (ParameterType)theirs->type,
                       .default_value = theirs->type == EXPRESSION_BOOL ? theirs->default_value != 0
                                                                        : theirs->default_value,
                       .synced = *theirs->name && theirs->synced,
                       .saved = theirs->saved};
}

static const char *differences(Arena *arena, const Parameter *theirs, const Parameter *ours)
{
    static const char *const truth[] = {"false", "true"};
    Strings fields = {0};
    if (theirs->synced != ours->synced)
        APPEND(arena, &fields,
               text_format(arena, "synced is %s here and %s in the config", truth[theirs->synced],
                           truth[ours->synced]));
    if (theirs->saved != ours->saved)
        APPEND(arena, &fields,
               text_format(arena, "saved is %s here and %s in the config", truth[theirs->saved],
                           truth[ours->saved]));
    NumberText here = float_text(theirs->default_value), there = float_text(ours->default_value);
    if (!text_equal(here.text, there.text))
        APPEND(arena, &fields,
               text_format(arena, "defaultValue is %s here and %s in the config", here.text,
                           there.text));
    return text_join(arena, fields, "; ");
}

static void compare(Plan *plan, const Parameter *theirs, const Parameter *ours, Span span)
{
    const char *fields = differences(plan->arena, theirs, ours);
    if (theirs->type != ours->type)
        REPORT_ERROR(&plan->diagnostics, "parameter-clash", span,
                     "\"%s\" has the type %s here, and the toggles need %s", ours->name,
                     parameter_type_name(theirs->type), parameter_type_name(ours->type))
            ->hint = "give the toggle another parameterName";
    else if (ours->is_presets_own)
        REPORT_WARNING(&plan->diagnostics, "shared-presets", span,
                       "\"%s\" is here already, from another build, so each build's preset buttons "
                       "would fire the other's too",
                       ours->name)
            ->hint = "give --merge the controller that holds the other build, and this one's "
                     "presets get a parameter of their own";
    else if (*fields)
        REPORT_WARNING(&plan->diagnostics, "parameter-mismatch", span,
                       "\"%s\" is declared twice, and this list wins: %s", ours->name, fields)
            ->hint = "make the config say the same, or give the toggle another parameterName";
}

static bool is_noted(const Merger *merger, const MergeNote *note, const char *name)
{
    const char *owner = merge_note_owner(note, name);
    return owner && text_equal(owner, merger->owner);
}

/* One that the config has dropped stays while a control or a layer of the user's needs it, and such
 * a layer also needs its type. */
static bool is_replaced(const Merger *merger, const ExpressionParameter *theirs)
{
    const ExpressionMerge *merge = merger->merge;
    const char *name = theirs->name;
    bool was_ours = is_noted(merger, &merger->note, name),
         is_read = merge->replacement && replacement_shares(merge->replacement, name);
    size_t ours = map_get(&merger->ours_of_name, name);
    if (ours != NONE)
        return was_ours && (!is_read || merger->ours.items[ours]->type == settings_of(theirs).type);
    return (was_ours || map_get(&merge->unhooked, name) != NONE) && !is_read &&
           map_get(&merger->used, name) == NONE;
}

static Strings replaced_names(const Merger *merger)
{
    Strings names = {0};
    for (size_t i = 0; i < merger->theirs.all.count; i++)
        if (is_replaced(merger, &merger->theirs.all.items[i]))
            APPEND(merger->merge->arena, &names, merger->theirs.all.items[i].name);
    return names;
}

/* The order of our parameters in the last build's copy, for a merge that starts from the original.
 */
static Strings names_in_earlier_copy(const Merger *merger, GuidIndex *index)
{
    Arena *arena = merger->merge->arena;
    const char *path = merge_earlier_copy(merger->merge, index, STEM);
    Merger earlier = *merger;
    if (!path || expression_parameters_read(arena, index, path, &earlier.theirs))
        return (Strings){0};
    earlier.note = merge_note_read(arena, path, NULL);
    return replaced_names(&earlier);
}

static void write_ours(Merger *merger, const Parameter *ours)
{
    write_expression_parameter(&merger->out, ours);
    merge_note_add(&merger->new_note, merger->owner, ours->name);
    merger->our_bits += parameter_bits(ours);
    merger->count++;
}

static bool is_buttons(const Plan *plan, const Parameter *parameter)
{
    for (size_t i = 0; i < plan->presets.count && !parameter->is_presets_own; i++)
        if (&plan->parameters.items[plan->presets.items[i].button] == parameter)
            return true;
    return false;
}

static void keep_theirs(Merger *merger, const ExpressionParameter *kept)
{
    Parameter theirs = settings_of(kept);
    size_t same = map_get(&merger->ours_of_name, kept->name);
    const ExpressionMerge *merge = merger->merge;
    const Parameter *ours = same == NONE ? NULL : merger->ours.items[same];
    bool is_taken =
        ours && merge->replacement &&
        replacement_takes(merge->replacement, merge->plan, kept->name) &&
        (ours->type == theirs.type || !replacement_shares(merge->replacement, kept->name));
    if (is_taken && (ours->toggles.count || ours->type != theirs.type)) {
        write_ours(merger, ours);
        return;
    }
    /* A preset has no keys for these settings, so cannot disagree with them. */
    if (ours && !(is_buttons(merge->plan, ours) && ours->type == theirs.type))
        compare(merge->plan, &theirs, ours, kept->item.span);
    const char *owner = merge_note_owner(&merger->note, kept->name);
    if (owner)
        merge_note_add(&merger->new_note, owner, kept->name);
    buffer_add(&merger->out, kept->item.text);
    merger->their_bits += parameter_bits(&theirs);
    merger->count++;
}

/* Accepts NONE. */
static void add_ours(Merger *merger, Strings wanted, size_t index)
{
    if (index == NONE)
        return;
    write_ours(merger, merger->ours.items[map_get(&merger->ours_of_name, wanted.items[index])]);
}

/* Ours that the list does not keep under the same name. */
static Strings declare_names(Merger *merger)
{
    ExpressionMerge *merge = merger->merge;
    for (size_t i = 0; i < merger->ours.count; i++)
        map_claim(&merger->ours_of_name, merger->ours.items[i]->name, i);
    for (size_t i = 0; i < merge->used.count; i++)
        map_add(&merger->used, merge->used.items[i]);
    for (size_t i = 0; i < merger->theirs.all.count; i++)
        if (!is_replaced(merger, &merger->theirs.all.items[i]))
            map_add(&merge->declared, merger->theirs.all.items[i].name);
    Strings wanted = {0};
    for (size_t i = 0; i < merger->ours.count; i++)
        if (map_add(&merge->declared, merger->ours.items[i]->name))
            APPEND(merge->arena, &wanted, merger->ours.items[i]->name);
    return wanted;
}

static void write_items(Merger *merger, GuidIndex *index)
{
    Arena *arena = merger->merge->arena;
    Strings wanted = declare_names(merger), earlier = replaced_names(merger), moved = {0};
    Indices places =
        merge_places(arena, earlier.count ? earlier : names_in_earlier_copy(merger, index), wanted);
    size_t place = 0;
    for (size_t i = 0; i < merger->theirs.all.count; i++) {
        const ExpressionParameter *theirs = &merger->theirs.all.items[i];
        if (is_replaced(merger, theirs)) {
            add_ours(merger, wanted, places.items[place++]);
            continue;
        }
        if (merger->count != i && settings_of(theirs).synced)
            APPEND(arena, &moved, text_format(arena, "\"%s\"", theirs->name));
        keep_theirs(merger, theirs);
    }
    while (place < places.count)
        add_ours(merger, wanted, places.items[place++]);
    if (moved.count)
        REPORT_WARNING(&merger->merge->plan->diagnostics, "parameter-moved", (Span){0},
                       "the config has fewer parameters now, which moves %s up the list",
                       text_enumerate(arena, moved, MOST_NAMED))
            ->hint =
            "VRChat syncs by position: upload the PC and Quest versions with the same list";
}

Failure merge_parameters(ExpressionMerge *merge)
{
    Arena *arena = merge->arena;
    const char *path = merge->request->parameters;
    GuidIndex *index = merge_project_index(merge, path);
    Merger merger = {.merge = merge,
                     .owner = merge_copy_guid(merge, STEM),
                     .note = merge_note_read(arena, path, NULL),
                     .ours = declared_parameters(arena, merge->plan),
                     .ours_of_name.arena = arena,
                     .used.arena = arena,
                     .out.arena = arena,
                     .new_note.arena = arena};
    Failure failure = expression_parameters_read(arena, index, path, &merger.theirs);
    if (failure)
        return failure;
    write_items(&merger, index);
    size_t bits = merge->source->merged_bits = merger.their_bits + merger.our_bits;
    if (bits > SYNCED_BIT_BUDGET && bits != merge->plan->whole.synced_bits)
        REPORT_WARNING(
            &merge->plan->diagnostics, "sync-budget", (Span){0},
            "%zu synced bits are more than VRChat's %d: %zu in %s, and %zu for the toggles", bits,
            SYNCED_BIT_BUDGET, merger.their_bits, path, merger.our_bits)
            ->hint = "set \"synced\": false on what others need not see";
    MergeBase base = merge_base_of(arena, merger.theirs.file, merger.theirs.object);
    merge_base_set_list(&base, "parameters", buffer_text(&merger.out));
    APPEND(arena, &merge->source->copies,
           (MergedCopy){STEM ".asset", merge_base_finish(&base, STEM, merge_base_others(&base)),
                        base.main->id, buffer_text(&merger.new_note)});
    return NULL;
}
