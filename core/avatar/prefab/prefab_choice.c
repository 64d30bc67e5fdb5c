/* Finds the avatars in a prefab or a scene, and picks the one that is meant. */
#include "avatar/prefab/prefab_reading.h"

enum { MOST_LISTED = 20 };

typedef struct {
    PrefabPart *object, *descriptor;
    const char *name;
    const char *path;  /* from the top of the file */
    const char *label; /* the path, with " #2" after a repeated one */
    bool is_active;
} Candidate;
typedef LIST(Candidate) Candidates;

/* False if it was removed, or hangs from nothing. */
static bool trace(PrefabReading *reading, Candidate *candidate)
{
    PrefabPart *line[DEEPEST_OBJECT];
    size_t depth = 0;
    for (PrefabPart *part = candidate->object; part; part = part->owner) {
        if (part->is_removed || depth == DEEPEST_OBJECT)
            return false;
        line[depth++] = part;
    }
    Strings names = {0};
    candidate->is_active = true;
    while (depth--) {
        candidate->name = prefab_name_of(reading, line[depth]);
        APPEND(reading->scratch, &names, candidate->name);
        candidate->is_active &=
            !text_equal(unity_text(prefab_fields_of(reading, line[depth]), "m_IsActive"), "0");
    }
    candidate->path = text_join(reading->scratch, names, "/");
    return true;
}

static Candidates find_candidates(PrefabReading *reading)
{
    Candidates found = {0};
    Map first_of = {.arena = reading->scratch};
    Indices counts = {0};
    for (size_t i = 0; i < reading->prefab.parts.count; i++) {
        PrefabPart *part = reading->prefab.parts.items[i];
        if (part->class_id != CLASS_SCRIPT || !part->document || part->is_removed || !part->owner ||
            unity_peek_id(part->document, "m_Script") != DESCRIPTOR_SCRIPT)
            continue;
        /* On an object that we cannot see, it is all but surely on the instance's root. */
        Candidate candidate = {part->owner->is_assumed ? part->owner->owner : part->owner, part};
        if (!candidate.object || !trace(reading, &candidate))
            continue;
        APPEND(reading->scratch, &counts, 0);
        size_t number = ++counts.items[map_claim(&first_of, candidate.path, found.count)];
        candidate.label = number == 1
                              ? candidate.path
                              : text_format(reading->scratch, "%s #%zu", candidate.path, number);
        APPEND(reading->scratch, &found, candidate);
    }
    return found;
}

static const char *list_candidates(Arena *arena, Candidates all)
{
    Strings labels = {0};
    for (size_t i = 0; i < all.count; i++)
        APPEND(arena, &labels,
               text_format(arena, "\"%s\"%s", all.items[i].label,
                           all.items[i].is_active ? "" : " (inactive)"));
    return text_enumerate(arena, labels, MOST_LISTED);
}

/* NULL unless exactly one fits, or exactly one of those that fit is active. */
static const Candidate *pick(Candidates all, const char *wanted, size_t *fitting)
{
    const Candidate *any = NULL, *active = NULL;
    size_t active_count = 0;
    for (size_t i = 0; i < all.count; i++) {
        const Candidate *candidate = &all.items[i];
        if (wanted && text_equal(wanted, candidate->label))
            return candidate;
        if (wanted && !text_equal(wanted, candidate->name))
            continue;
        ++*fitting;
        any = candidate;
        active = candidate->is_active ? candidate : active;
        active_count += candidate->is_active;
    }
    return *fitting == 1 ? any : active_count == 1 ? active : NULL;
}

static void refuse_empty(PrefabReading *reading)
{
    prefab_refuse(reading, "bad-prefab",
                  "give the scene or prefab whose avatar has the VRC Avatar Descriptor component",
                  reading->is_scene ? "no object in this scene has a VRChat avatar descriptor"
                                    : "this prefab holds no object");
    for (size_t i = 0; i < reading->prefab.parts.count; i++) {
        PrefabPart *part = reading->prefab.parts.items[i];
        if (part->failure)
            prefab_warn(reading,
                        text_format(reading->scratch, "\"%s\"", prefab_name_of(reading, part)),
                        part->failure);
    }
}

void prefab_choose(PrefabReading *reading, const char *wanted)
{
    Arena *scratch = reading->scratch;
    Candidates all = find_candidates(reading);
    for (size_t i = 0; i < all.count; i++)
        APPEND(
            reading->arena, &reading->avatar->all_in_file,
            (ListedAvatar){text_copy(reading->arena, all.items[i].label), all.items[i].is_active});
    size_t fitting = 0;
    wanted = text_is_set(wanted) ? wanted : NULL;
    const Candidate *chosen = pick(all, wanted, &fitting);
    if (chosen) {
        reading->root = chosen->object;
        reading->descriptor = chosen->descriptor;
    } else if (all.count) {
        prefab_refuse(reading, "which-avatar",
                      "name one with --object, or with \"avatarObject\" in the config",
                      fitting ? text_format(scratch, "it holds %zu avatars: %s", all.count,
                                            list_candidates(scratch, all))
                              : text_format(scratch, "no avatar is called \"%s\"; it holds %s",
                                            wanted, list_candidates(scratch, all)));
    } else if (reading->is_scene || !reading->prefab.root) {
        refuse_empty(reading);
    } else {
        reading->root = reading->prefab.root;
    }
}
