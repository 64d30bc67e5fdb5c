/* Reads a prefab or a scene into an Avatar. A fault is reported when the avatar meets it, so the
 * rest of a scene may be as broken as it likes. */
#include "avatar/prefab/prefab_reading.h"
#include "base/path.h"
#include "base/utf8.h"
#include "unity/project.h"
#include "unity/read/damage.h"

/* A project that was checked out without its large files can lack hundreds. */
enum { MOST_UNREAD_NAMED = 20 };

static Span whole_file(const PrefabReading *reading)
{
    return (Span){reading->avatar->source, 0, 0};
}

void prefab_refuse(PrefabReading *reading, const char *code, const char *hint, const char *message)
{
    reading->avatar->is_broken = true;
    REPORT_ERROR(&reading->avatar->diagnostics, code, whole_file(reading), "%s", message)->hint =
        hint;
}

void prefab_report(PrefabReading *reading, Severity severity, const char *what, Failure failure)
{
    if (!map_add(&reading->said, failure->message) ||
        reading->unread_counts[severity]++ >= MOST_UNREAD_NAMED)
        return;
    failure = failure_of(reading->scratch, failure, "%s cannot be checked", what);
    report_failure(&reading->avatar->diagnostics, severity, "unreadable-asset", whole_file(reading),
                   failure_advised(reading->scratch, failure,
                                   "mend or restore that file, or choose another in Unity"));
}

void prefab_warn(PrefabReading *reading, const char *what, Failure failure)
{
    prefab_report(reading, SEVERITY_WARNING, what, failure);
}

Failure prefab_check_file(PrefabReading *reading, const UnityFile *file)
{
    if (!unity_find(file, CLASS_GAME_OBJECT, NULL) &&
        !unity_find(file, CLASS_PREFAB_INSTANCE, NULL) &&
        !unity_find(file, CLASS_RENDER_SETTINGS, NULL))
        return failure_advised(reading->scratch,
                               damage_of_other_kind(reading->scratch, file, "a prefab or scene"),
                               RESTORE_HINT);
    Failure damage = damage_of_hierarchy(reading->scratch, file);
    if (damage)
        prefab_warn(reading, "part of the avatar", damage);
    return NULL;
}

const Json *prefab_fields_of(PrefabReading *reading, PrefabPart *part)
{
    Failure failure = NULL;
    const Json *fields = prefab_fields(&reading->prefab, part, &failure);
    if (failure)
        prefab_warn(reading, "part of the avatar", failure);
    return fields;
}

const char *prefab_name_of(PrefabReading *reading, PrefabPart *object)
{
    const Json *name = json_member(prefab_fields_of(reading, object), "m_Name");
    return utf8_mended(reading->arena, json_string(name, name ? "" : "Missing Prefab"));
}

static void note_lost_materials(PrefabReading *reading)
{
    Strings lost = reading->lost_materials;
    if (lost.count)
        REPORT_NOTE(&reading->avatar->diagnostics, "unreadable-asset", whole_file(reading),
                    "%zu material%s cannot be read, so any property passes there: %s", lost.count,
                    plural(lost.count), text_enumerate(reading->scratch, lost, 3))
            ->hint = "import the package that has them, or pick others in Unity";
}

static void read_avatar(PrefabReading *reading, const char *wanted)
{
    const char *path = reading->avatar->source->path;
    const char *meta = text_format(reading->scratch, "%s.meta", path);
    const void *guid;
    watched_add(reading->watched, meta);
    if (!reading->is_scene && !(reading->no_guid = project_load_guid(reading->arena, meta, &guid)))
        reading->guid = guid;
    reading->no_guid = project_advise_on_meta(reading->arena, meta, reading->no_guid);
    UnityFile file;
    Failure failure = unity_skim(reading->scratch, path, &file);
    if (!failure)
        failure = prefab_check_file(reading, &file);
    if (!failure)
        failure = prefab_resolve(reading->scratch, &file, reading->guid,
                                 (PrefabSources){prefab_open_source, reading}, &reading->prefab);
    if (failure) {
        reading->avatar->is_broken = true;
        report_failure(&reading->avatar->diagnostics, SEVERITY_ERROR, "bad-prefab",
                       whole_file(reading), failure);
        return;
    }
    reading->prefab.arena = reading->arena; /* the avatar keeps the fields of its components */
    prefab_choose(reading, wanted);
    if (!reading->avatar->is_broken)
        prefab_add_objects(reading);
    if (reading->avatar->is_broken)
        return;
    note_lost_materials(reading);
    if (reading->descriptor && reading->guid) /* a variant would refer to it, or to its twin */
        guid_index_path(reading->index, reading->guid);
    if (reading->descriptor)
        descriptor_read(reading);
    else if (!reading->root->failure)
        REPORT_NOTE(&reading->avatar->diagnostics, "no-descriptor", whole_file(reading),
                    "it has no VRChat avatar descriptor, so paths start at \"%s\"",
                    reading->avatar->objects.items[0].name)
            ->hint = "for an outfit, give the prefab or scene of the avatar that wears it";
}

static void finish_reading(PrefabReading *reading)
{
    Diagnostics *diagnostics = &reading->avatar->diagnostics;
    for (Severity severity = 0; severity < SEVERITY_COUNT; severity++)
        if (reading->unread_counts[severity] > MOST_UNREAD_NAMED)
            report(diagnostics, severity, "unreadable-asset", whole_file(reading),
                   "more assets cannot be read: %zu in all", reading->unread_counts[severity])
                ->hint = "the others are named once those above are mended";
    guid_index_report_twins(reading->index, diagnostics, whole_file(reading));
    Strings consulted = guid_index_consulted(reading->index);
    for (size_t i = 0; i < consulted.count; i++)
        watched_add(reading->watched, consulted.items[i]);
}

Failure prefab_read(Arena *arena, AvatarChoice choice, Watched *watched, const Avatar **result)
{
    Arena *scratch = arena_child(arena);
    LargeFile file;
    Failure failure = file_open(scratch, choice.path, &file);
    if (failure) {
        failure = failure_copy(arena, failure);
        arena_destroy(scratch);
        return failure;
    }
    bool is_scene = text_equal(text_lower(scratch, path_extension(choice.path)), ".unity");
    const char *project =
        choice.project ? text_copy(arena, choice.project) : project_above(arena, choice.path);
    Avatar *avatar = NEW(arena, Avatar);
    *avatar = (Avatar){arena,
                       source_create(arena, choice.path, text_bytes("")),
                       is_scene ? "Unity scene" : "Unity prefab",
                       .diagnostics.arena = arena,
                       .has_transforms = true,
                       .mirror_axis = NO_MIRROR,
                       .object_of_path.arena = arena};
    PrefabReading reading = {avatar,
                             arena,
                             scratch,
                             watched,
                             project,
                             .is_scene = is_scene,
                             .index = guid_index_create(arena, project, choice.path),
                             .said.arena = scratch,
                             .asset_of_guid.arena = scratch,
                             .material_of_reference.arena = scratch};
    read_avatar(&reading, choice.object);
    finish_reading(&reading);
    arena_destroy(scratch);
    *result = avatar;
    return NULL;
}
