/* Drafts a file, compiles it, builds it and proves it. Whatever goes wrong is laid at the door of a
 * part, which is then kept, and the rest is tried again. */
#include "import/import.h"

#include "base/path.h"
#include "import/draft.h"
#include "plan/compile.h"
#include "upload/added_toggles.h"
#include "upload/added_uses.h"

const char *const import_result_names[] = {"converted", "split", "kept"};

typedef struct {
    Arena *arena;
    const ImportRequest *request;
    Original original;
    Survey survey;
    PlainControls controls;
    size_t kept; /* in this round */
} Importer;

static void keep(Importer *importer, size_t index, const char *reason)
{
    LayerPart *part = &importer->survey.parts.items[index];
    if (part->reason)
        return;
    part->reason = text_copy(importer->arena, reason);
    importer->kept++;
}

static void keep_all(Importer *importer, const char *reason)
{
    for (size_t i = 0; i < importer->survey.parts.count; i++)
        keep(importer, i, reason);
}

static void blame_errors(Importer *importer, const Draft *draft, const Plan *plan)
{
    const char *unplaced = NULL;
    for (size_t i = 0; i < plan->diagnostics.all.count; i++) {
        const Diagnostic *fault = plan->diagnostics.all.items[i];
        if (fault->severity != SEVERITY_ERROR)
            continue;
        const char *reason = text_format(draft->arena, "a file cannot say it: %s", fault->message);
        size_t part = NONE;
        for (size_t j = 0; j < fault->toggles.count; j++) {
            size_t own = draft->toggles.items[draft->order.items[fault->toggles.items[j]]].part;
            part = part == NONE || own > part ? own : part;
        }
        for (size_t j = 0; part == NONE && j < draft->presets.count; j++)
            keep(importer, draft->presets.items[j].part, reason);
        if (part != NONE)
            keep(importer, part, reason);
        unplaced = reason;
    }
    if (!importer->kept)
        keep_all(importer, unplaced);
}

/* The highest part of this round that animates the property, or drives or reads the parameter. */
static size_t part_behind(const Importer *importer, const Mismatch *mismatch,
                          const bool *was_converted)
{
    const Survey *survey = &importer->survey;
    size_t reader = NONE;
    for (size_t i = survey->parts.count; i-- > 0;) {
        const LayerPart *part = &survey->parts.items[i];
        const Layer *layer = &importer->original.fx->layers.items[part->layer];
        if (!was_converted[i])
            continue;
        if (indices_contain(part->properties, mismatch->property) ||
            (part->has_drivers && indices_contain(layer->writes, mismatch->parameter)))
            return i;
        bool is_near = indices_contain(part->reads, mismatch->parameter) ||
                       indices_contain(layer->properties, mismatch->property);
        reader = reader == NONE && is_near ? i : reader;
    }
    return reader;
}

static void blame_mismatches(Importer *importer, Arena *round, const Proof *proof)
{
    const Survey *survey = &importer->survey;
    bool *was_converted = NEW_ARRAY(round, bool, survey->parts.count);
    for (size_t i = 0; i < survey->parts.count; i++)
        was_converted[i] = !survey->parts.items[i].reason;
    for (size_t i = 0; i < proof->mismatches.count; i++) {
        const Mismatch *mismatch = &proof->mismatches.items[i];
        size_t part = part_behind(importer, mismatch, was_converted);
        if (part != NONE && mismatch->remembers)
            keep(importer, part,
                 text_format(round, "it remembers: after %s, %s depends on what was set before",
                             mismatch->last_change, mismatch->label));
        else if (part != NONE)
            keep(importer, part,
                 text_format(round, "toggles would differ: %s", proof_describe(round, mismatch)));
    }

    /* Else a layer that stays has changed its ways. */
    const char *reason =
        text_format(round, "without it, %s", proof_describe(round, &proof->mismatches.items[0]));
    for (size_t i = 0; i < survey->parts.count && !importer->kept; i++)
        if (layer_states_without_defaults(
                &importer->original.fx->layers.items[survey->parts.items[i].layer]))
            keep(importer, i, reason);
    if (!importer->kept)
        keep_all(importer, reason);
}

/* Sets `importer->kept` if it must be tried again. */
static Failure try_draft(Importer *importer, Arena *round, Import *import)
{
    const ImportRequest *request = importer->request;
    size_t place = survey_choose_place(&importer->survey);
    Draft draft;
    importer->kept = !draft_compose(round, &importer->survey, importer->controls, &draft);
    if (importer->kept)
        return NULL;
    const char *avatar =
        path_relative(round, request->avatar.path, path_directory(round, request->output));
    import->text = draft_write(&draft, avatar, request->avatar.object, place);

    Inputs inputs = {.avatar = request->avatar.path,
                     .object = request->avatar.object,
                     .project = importer->original.descriptor->project,
                     .cache = request->cache};
    APPEND(round, &inputs.sources, source_create(round, request->output, import->text));
    Plan *plan = plan_compile(round, &inputs);
    const Descriptor *descriptor = importer->original.descriptor;
    const Merged *merged =
        merge(round, (MergeJob){plan, "import", descriptor->own, .index = descriptor->index});
    diagnostics_take(&plan->diagnostics, &merged->faults, SEVERITY_ERROR);
    diagnostics_take(&plan->diagnostics, &merged->clashes, SEVERITY_ERROR);
    import->proof = (Proof){0};
    Failure failure = NULL;
    if (diagnostics_have_errors(&plan->diagnostics))
        blame_errors(importer, &draft, plan);
    else if (!(failure = proof_run(round, &importer->original, merged, &import->proof)) &&
             import->proof.mismatches.count)
        blame_mismatches(importer, round, &import->proof);
    import->layers_after = merged->setup.fx->layers.count;
    import->toggle_count = plan->toggles.count;
    return failure;
}

static void report_layers(const Importer *importer, Import *import)
{
    const Survey *survey = &importer->survey;
    for (size_t i = 0; i < survey->parts.count; i++) {
        const LayerPart *part = &survey->parts.items[i];
        LayerResult result = part->reason ? LAYER_KEPT : LAYER_CONVERTED;
        if (part->layer == import->layers.count)
            APPEND(importer->arena, &import->layers,
                   (ImportedLayer){importer->original.fx->layers.items[part->layer].name, result});
        ImportedLayer *layer = &LAST(&import->layers);
        layer->result = layer->result == result ? result : LAYER_SPLIT;
        if (!layer->reason && part->reason)
            layer->reason = part->children.count
                                ? text_format(importer->arena, "in \"%s\", %s",
                                              part->children.items[0], part->reason)
                                : part->reason;
        for (size_t j = 0; j < part->differences.count && !part->reason; j++)
            if (!strings_contain(layer->differences, part->differences.items[j]))
                APPEND(importer->arena, &layer->differences, part->differences.items[j]);
    }
}

/* A file knows only the values that the avatar's own menu gives a parameter, and an add-on may give
 * it others. A Bool with a toggle has no others. */
static void note_set_by_addon(Original *original, const char *parameter)
{
    size_t index = map_get(&original->usage_of_name, parameter);
    Usage *usage = index == NONE ? NULL : &original->usages.items[index];
    if (usage && !usage->sensor &&
        !(usage->has_toggle && usage->listed && usage->listed->type == PARAMETER_BOOL))
        usage->sensor = "a component";
}

static void leave_to_addons(Importer *importer, Import *import)
{
    Arena *arena = importer->arena;
    const Upload *uploaded = upload(arena, &importer->original.setup, import->avatar, NULL);
    import->added_toggles = upload_added_toggles(arena, uploaded).count;
    Strings set = upload_added_writes(arena, uploaded);
    for (size_t i = 0; i < set.count; i++)
        note_set_by_addon(&importer->original, set.items[i]);
}

Failure import_avatar(Arena *arena, const ImportRequest *request, Import *import)
{
    *import = (Import){.object = request->avatar.object};
    Importer *importer = NEW(arena, Importer);
    *importer = (Importer){arena, request};
    Failure failure = avatar_open(request->cache, request->avatar, &import->avatar);
    if (failure || import->avatar->is_broken ||
        (failure =
             original_open(arena, import->avatar,
                           import->avatar->descriptor ? &import->avatar->descriptor->own : NULL,
                           &importer->original)))
        return failure;
    const Descriptor *descriptor = importer->original.descriptor;
    importer->controls =
        plain_controls_find(arena, descriptor->own.menu, &descriptor->own.parameters);
    leave_to_addons(importer, import);

    Survey *survey = &importer->survey;
    *survey = survey_parts(arena, &importer->original);
    survey_find_settled(survey);
    survey_watch_drivers(survey);
    survey_watch_values(survey);
    for (size_t i = 0; i < survey->parts.count && request->is_exact; i++)
        if (survey->parts.items[i].differences.count)
            keep(importer, i,
                 text_format(arena, "as toggles, %s", survey->parts.items[i].differences.items[0]));

    for (Arena *round = NULL; !round || (!failure && importer->kept);) {
        arena_destroy(round);
        failure = try_draft(importer, round = arena_child(arena), import);
    }
    report_layers(importer, import);
    return failure;
}

Failure import_write(Arena *arena, const Import *import, const char *path)
{
    if (file_exists(path))
        return fail(arena, "choose another name", "%s exists, and import never overwrites a file",
                    path);
    Failure failure = file_make_directories(arena, path_directory(arena, path), 0777);
    return failure ? failure : file_write(arena, path, import->text);
}
