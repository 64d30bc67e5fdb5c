/* Reads a prefab or a scene into an Avatar. A fault is reported when the avatar meets it, so the
 * rest of a scene may be as broken as it likes. */
#include "avatar/prefab_reading.h"
#include "base/path.h"
#include "base/utf8.h"
#include "unity/project.h"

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

void prefab_warn(PrefabReading *reading, const char *what, Failure failure)
{
    if (map_add(&reading->said, failure->message))
        report_failure(&reading->avatar->diagnostics, SEVERITY_WARNING, "unreadable-asset",
                       whole_file(reading),
                       failure_of(reading->scratch, failure, "%s cannot be checked", what));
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
    if (!reading->is_scene && !project_load_guid(reading->arena, meta, &guid))
        reading->guid = guid;
    UnityFile file;
    Failure failure = unity_skim(reading->scratch, path, &file);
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
    if (reading->descriptor)
        descriptor_read(reading);
    else if (!reading->root->failure)
        REPORT_NOTE(&reading->avatar->diagnostics, "no-descriptor", whole_file(reading),
                    "it has no VRChat avatar descriptor, so paths start at \"%s\"",
                    reading->avatar->objects.items[0].name)
            ->hint = "for an outfit, give the prefab or scene of the avatar that wears it";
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
                             .index = guid_index_create(arena, project),
                             .said.arena = scratch,
                             .asset_of_guid.arena = scratch,
                             .material_of_reference.arena = scratch};
    read_avatar(&reading, choice.object);
    arena_destroy(scratch);
    *result = avatar;
    return NULL;
}
