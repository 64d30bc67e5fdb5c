/* Audits what the FX layers' curves aim at. Layers that lack the same things share a finding,
 * and so do those that lack everything. */
#include "audit/stages.h"

#include "avatar/scene_values.h"

static const char *const usual_hint = "animate what the avatar has, or delete those curves";
static const struct {
    const char *code, *noun, *hint;
} lacks[] = {
    [VERDICT_NO_OBJECT] =
        {"unknown-object", "object",
         "if it was renamed or moved, mend the yellow paths in Unity's "
         "Animation window; else delete those curves, unless another avatar uses them"},
    [VERDICT_NO_COMPONENT] = {"unknown-component", "component"},
    [VERDICT_NO_SHAPE] = {"unknown-blend-shape", "blend shape"},
    [VERDICT_NO_SLOT] = {"unknown-material", "material slot"},
    [VERDICT_NO_PROPERTY] = {"unknown-material-property", "material value"},
};

/* What people and their tools call a curve that is only there to fill a clip. */
static bool is_placeholder_name(Arena *arena, const char *name)
{
    static const char *const parts[] = {"buffer",   "dummy",     "placeholder", "ignore",
                                        "nothing",  "notexist",  "nonexist",    "doesntexist",
                                        "donotuse", "emptyclip", "emptyanim",   "thisisinten"};
    static const char *const wholes[] = {"empty", "blank", "null", "none", "noop", "wait", NULL};
    Buffer letters = {.arena = arena};
    for (const char *at = text_lower(arena, name); *at; at++)
        if ((*at >= 'a' && *at <= 'z') || (unsigned char)*at >= 0x80)
            buffer_add_char(&letters, *at);
    const char *word = buffer_text(&letters);
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (strstr(word, parts[i]))
            return true;
    return text_index(wholes, word) != NONE || text_equal(name, "_");
}

/* A clip with such a name, all of whose curves are on one path. */
static bool is_buffer_clip(Arena *arena, const Clip *clip)
{
    for (size_t i = 1; i < clip->curves.count; i++)
        if (!text_equal(clip->curves.items[i].binding.path, clip->curves.items[0].binding.path))
            return false;
    return is_placeholder_name(arena, clip->name);
}

typedef struct {
    AvatarVerdict verdict; /* VERDICT_EXISTS also for what is no fault */
    const char *clip;      /* the first that has the curve, buffer clips apart */
} Target;

/* A material that is swapped in may have what those that are worn lack. */
static Map paths_with_swaps(Arena *arena, const Controller *fx)
{
    Map paths = {.arena = arena};
    for (size_t i = 0; i < fx->properties.count; i++)
        if (fx->properties.items[i].is_swap)
            map_add(&paths, fx->properties.items[i].path);
    return paths;
}

static Target *find_targets(Auditor *auditor)
{
    Arena *arena = auditor->arena;
    const Controller *fx = auditor->fx;
    Target *targets = NEW_ARRAY(arena, Target, fx->properties.count);
    for (size_t i = 0; i < fx->motions.count; i++) {
        const Motion *motion = fx->motions.items[i];
        if (motion->plays != PLAYS_CLIP || is_buffer_clip(arena, &motion->clip))
            continue;
        for (size_t j = 0; j < motion->clip.curves.count; j++)
            if (!targets[motion->properties[j]].clip)
                targets[motion->properties[j]].clip = motion->name;
    }
    Map swapped = paths_with_swaps(arena, fx);
    auditor->moves_nothing = NEW_ARRAY(arena, bool, fx->properties.count);
    for (size_t i = 0; i < fx->properties.count; i++) {
        Binding binding = fx->properties.items[i];
        AvatarVerdict verdict = avatar_verdict(auditor->avatar, binding);
        if (verdict == VERDICT_WRONG_KIND)
            verdict = text_starts_with(binding.attribute, MATERIAL_PREFIX) ? VERDICT_NO_PROPERTY
                                                                           : VERDICT_UNCHECKED;
        auditor->moves_nothing[i] = verdict_is_fault(verdict) && verdict != VERDICT_NO_PROPERTY;
        bool is_excused =
            !verdict_is_fault(verdict) || !targets[i].clip ||
            (verdict == VERDICT_NO_OBJECT && is_placeholder_name(arena, binding.path)) ||
            (verdict == VERDICT_NO_PROPERTY && map_get(&swapped, binding.path) != NONE);
        targets[i].verdict = is_excused ? VERDICT_EXISTS : verdict;
    }
    return targets;
}

bool audit_layer_has_targets(const Auditor *auditor, size_t layer)
{
    Indices properties = auditor->fx->layers.items[layer].properties;
    for (size_t i = 0; i < properties.count; i++)
        if (!auditor->moves_nothing[properties.items[i]])
            return true;
    return false;
}

static const char *target_name(Arena *arena, Binding binding, AvatarVerdict verdict)
{
    if (verdict == VERDICT_NO_OBJECT)
        return binding.path;
    const char *part = binding.attribute;
    if (verdict == VERDICT_NO_COMPONENT)
        part = binding.class_id == CLASS_SKINNED_RENDERER ? "SkinnedMeshRenderer"
               : binding.class_id == CLASS_MESH_RENDERER  ? "MeshRenderer"
               : binding.class_id == CLASS_SCRIPT
                   ? "a script"
                   : text_format(arena, "class %u", binding.class_id);
    else if (verdict == VERDICT_NO_SHAPE)
        part += strlen(SHAPE_PREFIX);
    else if (verdict == VERDICT_NO_PROPERTY)
        part = text_slice(arena, part + strlen(MATERIAL_PREFIX),
                          strcspn(part + strlen(MATERIAL_PREFIX), "."));
    return text_format(arena, "%s: %s", *binding.path ? binding.path : "the root", part);
}

typedef struct {
    Indices layers;
    Strings names;
    Map listed;
    const char *clip; /* one that has such a curve */
    bool is_total;    /* these layers move nothing at all */
} Lack;

static void add_to_lack(const Auditor *auditor, const Target *targets, size_t layer,
                        AvatarVerdict verdict, Lack *lack)
{
    Arena *arena = auditor->arena;
    Indices properties = auditor->fx->layers.items[layer].properties;
    APPEND(arena, &lack->layers, layer);
    for (size_t i = 0; i < properties.count; i++) {
        size_t property = properties.items[i];
        if (targets[property].verdict != verdict)
            continue;
        const char *name = target_name(arena, auditor->fx->properties.items[property], verdict);
        if (map_add(&lack->listed, name))
            APPEND(arena, &lack->names, name);
        lack->clip = lack->clip ? lack->clip : targets[property].clip;
    }
}

static void report_lack(Auditor *auditor, const Lack *lack, AvatarVerdict verdict)
{
    /* A .mat need not list all that its shader has, and an upload may add objects. */
    bool is_sure = verdict != VERDICT_NO_PROPERTY &&
                   !(verdict == VERDICT_NO_OBJECT && audit_is_changed_on_upload(auditor));
    report(auditor->diagnostics, is_sure ? SEVERITY_WARNING : SEVERITY_NOTE, lacks[verdict].code,
           audit_layer_span(auditor, lack->layers.items[0]),
           "%s animate%s %zu %s%s that the avatar lacks%s: %s; see the clip \"%s\"",
           audit_layer_names(auditor, lack->layers), lack->layers.count == 1 ? "s" : "",
           lack->names.count, lacks[verdict].noun, plural(lack->names.count),
           lack->is_total ? ", and nothing that it has" : "", audit_names(auditor, lack->names),
           lack->clip)
        ->hint = lacks[verdict].hint ? lacks[verdict].hint : usual_hint;
}

static void check_lacks(Auditor *auditor, const Target *targets, AvatarVerdict verdict)
{
    Arena *arena = auditor->arena;
    LIST(Lack) found = {0};
    Map place_of_key = {.arena = arena};
    for (size_t i = 0; i < auditor->fx->layers.count; i++) {
        Lack own = {.listed.arena = arena};
        add_to_lack(auditor, targets, i, verdict, &own);
        if (!own.names.count)
            continue;
        SORT(&own.names, compare_texts);
        bool is_total =
            !audit_layer_has_targets(auditor, i) && !auditor->fx->layers.items[i].unknown;
        const char *key = is_total ? "" : text_join(arena, own.names, "\n");
        size_t place = map_claim(&place_of_key, key, found.count);
        if (place == found.count)
            APPEND(arena, &found, (Lack){.listed.arena = arena, .is_total = is_total});
        add_to_lack(auditor, targets, i, verdict, &found.items[place]);
    }
    for (size_t i = 0; i < found.count; i++)
        report_lack(auditor, &found.items[i], verdict);
}

static void check_lost_motions(Auditor *auditor)
{
    Arena *arena = auditor->arena;
    Indices layers = {0};
    for (size_t i = 0; i < auditor->fx->layers.count; i++)
        if (auditor->fx->layers.items[i].unknown && /* the avatar has told of damage */
            !auditor->fx->layers.items[i].unknown->referent.is_damaged)
            APPEND(arena, &layers, i);
    if (!layers.count)
        return;
    Failure failure =
        failure_of(arena, auditor->fx->layers.items[layers.items[0]].unknown->referent.failure,
                   "a clip or tree of %s cannot be read, and goes unchecked",
                   audit_layer_names(auditor, layers));
    report_failure(auditor->diagnostics, SEVERITY_WARNING, "missing-asset",
                   audit_layer_span(auditor, layers.items[0]),
                   failure_advised(arena, failure,
                                   "mend or restore that file, or give the state another motion"));
}

void audit_curves(Auditor *auditor)
{
    const Target *targets = find_targets(auditor);
    for (AvatarVerdict verdict = VERDICT_NO_OBJECT; verdict <= VERDICT_NO_PROPERTY; verdict++)
        check_lacks(auditor, targets, verdict);
    check_lost_motions(auditor);
}
