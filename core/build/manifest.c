/* Lines of a GUID and a path, as version 1.0.0 wrote them, and remarks that it passes over. */
#include "build/manifest.h"

#include "base/path.h"
#include "unity/yaml.h"

#include <ctype.h>
#include <inttypes.h>

enum { LARGEST_MANIFEST = 256 << 20, PATH_COLUMN = GUID_LENGTH + 1 };

static const char *const original_kinds[ORIGINAL_COUNT + 1] = {"fx", "menu", "parameters"};

/* A manifest can be edited or merged badly. It must not reach beyond what a build makes. */
bool manifest_may_list(const char *path)
{
    return text_starts_with(path, "YOTS") && !strstr(path, "..");
}

const char *manifest_unescape(Arena *arena, const char *word)
{
    char *text = text_copy(arena, word), *end = text;
    for (; *word; word++) {
        if (*word == '%' && isxdigit((unsigned char)word[1]) && isxdigit((unsigned char)word[2])) {
            *end++ = (char)strtol((char[]){word[1], word[2], '\0'}, NULL, 16);
            word += 2;
        } else {
            *end++ = *word;
        }
    }
    *end = '\0';
    return text;
}

/* `entry` is the one on the line above, or NULL. What a later version adds is passed over. */
static void read_remark(Arena *arena, Strings words, BuildRecord *record, ManifestEntry *entry)
{
    const char *key = words.items[0], *last = LAST(&words);
    if (text_equal(key, "#hash") && words.count == 3 && entry) {
        entry->contents = strtoull(words.items[1], NULL, 16);
        entry->meta = strtoull(last, NULL, 16);
    } else if (text_equal(key, "#name") && words.count == 2) {
        record->name = manifest_unescape(arena, last);
    } else if (text_equal(key, "#place") && words.count == 2) {
        record->place = manifest_unescape(arena, last);
    } else if (text_equal(key, "#config") && words.count == 2) {
        APPEND(arena, &record->configs, manifest_unescape(arena, last));
    } else if (text_equal(key, "#original") && words.count == 4 &&
               text_index(original_kinds, words.items[1]) != NONE) {
        record->originals[text_index(original_kinds, words.items[1])] =
            (OriginalAsset){text_copy(arena, words.items[2]), manifest_unescape(arena, last)};
    } else if (text_equal(key, "#member") && words.count == 5) {
        APPEND(arena, &record->members,
               (MemberNumber){manifest_unescape(arena, words.items[1]),
                              manifest_unescape(arena, words.items[2]),
                              (int)strtol(words.items[3], NULL, 10), (int)strtol(last, NULL, 10)});
    }
}

/* NULL if the line is no entry, or repeats one. */
static ManifestEntry *read_entry(Arena *arena, const char *line, Manifest *manifest)
{
    if (strlen(line) < PATH_COLUMN || !manifest_may_list(line + PATH_COLUMN))
        return NULL;
    ManifestEntry entry = {text_slice(arena, line, GUID_LENGTH),
                           text_copy(arena, line + PATH_COLUMN)};
    size_t count = manifest->entries.count;
    if (map_claim(&manifest->entry_of_path, entry.path, count) != count)
        return NULL;
    APPEND(arena, &manifest->entries, entry);
    return &LAST(&manifest->entries);
}

Failure manifest_read(Arena *arena, const char *folder, Manifest *manifest)
{
    *manifest = (Manifest){.entry_of_path.arena = arena};
    const char *path = path_join(arena, folder, MANIFEST_NAME);
    if (!file_exists(path))
        return NULL;
    Arena *scratch = arena_child(arena);
    Bytes text;
    Failure failure = file_read(scratch, path, LARGEST_MANIFEST, &text);
    if (failure)
        return failure;
    Strings lines = text_split(scratch, text.data, '\n');
    map_reserve(&manifest->entry_of_path, lines.count / 2);
    ManifestEntry *above = NULL;
    for (size_t i = 0; i < lines.count; i++) {
        Arena *pieces = arena_child(scratch);
        const char *line = text_trim(pieces, lines.items[i]);
        if (*line == '#')
            read_remark(arena, text_split(pieces, line, ' '), &manifest->record, above);
        above = *line == '#' ? NULL : read_entry(arena, line, manifest);
        arena_destroy(pieces);
    }
    arena_destroy(scratch);
    return NULL;
}

const ManifestEntry *manifest_find(const Manifest *manifest, const char *path)
{
    size_t found = map_get(&manifest->entry_of_path, path);
    return found == NONE ? NULL : &manifest->entries.items[found];
}

/* "YOTS" is escaped too: in the right column, version 1.0.0 would take it for a file to remove. */
void manifest_write_word(Buffer *out, const char *before, const char *text, const char *after)
{
    buffer_add(out, before);
    for (; *text; text++) {
        if ((unsigned char)*text <= ' ' || *text == '%' || text_starts_with(text, "YOTS"))
            buffer_format(out, "%%%02X", (unsigned char)*text);
        else
            buffer_add_char(out, *text);
    }
    buffer_add(out, after);
}

void manifest_write_record(Buffer *out, const BuildRecord *record)
{
    manifest_write_word(out, "#name ", record->name, "\n");
    if (record->place)
        manifest_write_word(out, "#place ", record->place, "\n");
    for (size_t i = 0; i < record->configs.count; i++)
        manifest_write_word(out, "#config ", record->configs.items[i], "\n");
    for (OriginalKind kind = 0; kind < ORIGINAL_COUNT; kind++) {
        if (!record->originals[kind].guid)
            continue;
        buffer_format(out, "#original %s %s", original_kinds[kind], record->originals[kind].guid);
        manifest_write_word(out, " ", record->originals[kind].path, "\n");
    }
    for (size_t i = 0; i < record->members.count; i++) {
        const MemberNumber *member = &record->members.items[i];
        manifest_write_word(out, "#member ", member->parameter, " ");
        manifest_write_word(out, "", member->name, " ");
        buffer_format(out, "%d %d\n", member->number, member->former);
    }
}

void manifest_write_entry(Buffer *out, const ManifestEntry *entry)
{
    buffer_format(out, "%s %s\n#hash %016" PRIx64 " %016" PRIx64 "\n", entry->guid, entry->path,
                  entry->contents, entry->meta);
}
