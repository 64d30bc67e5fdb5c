#include "unity/read/twins.h"

#include "base/path.h"

enum { LARGEST_COMPARED = 16 << 20 };

/* The file itself has more than any other. */
static size_t folders_in_common(Arena *arena, const char *path, const char *home)
{
    const char *a = path_absolute(arena, path), *b = path_absolute(arena, home);
    size_t count = 0;
    for (; *a && *a == *b; a++, b++)
        count += *a == '/';
    return count + (*a == *b);
}

bool twins_is_nearer(Arena *arena, const char *path, const char *other, const char *home)
{
    Arena *scratch = arena_child(arena);
    size_t own = folders_in_common(scratch, path, home),
           others = folders_in_common(scratch, other, home);
    arena_destroy(scratch);
    if (own != others)
        return own > others;
    return strlen(path) != strlen(other) ? strlen(path) < strlen(other) : strcmp(path, other) < 0;
}

Claim twins_choose(Arena *arena, const Census *census, size_t first, const char *home, Twins *twins)
{
    const Claim *claims = census->claims.items, *best = &claims[first];
    for (size_t i = best->next; i != NONE; i = claims[i].next)
        if (claims[i].is_orphan != best->is_orphan
                ? best->is_orphan
                : twins_is_nearer(arena, claims[i].path, best->path, home))
            best = &claims[i];
    for (size_t i = first; i != NONE; i = claims[i].next)
        if (&claims[i] != best && !claims[i].is_orphan)
            APPEND(arena, twins, (Twin){best->path, claims[i].path});
    return *best;
}

/* Both paths without the ending that they share: the same for all twins of one copied folder. */
static const char *origin_of(Arena *arena, Twin twin)
{
    size_t a = strlen(twin.taken), b = strlen(twin.other);
    for (; a && b && twin.taken[a - 1] == twin.other[b - 1]; a--)
        b--;
    return text_format(arena, "%.*s\n%.*s", (int)a, twin.taken, (int)b, twin.other);
}

static bool differ(Arena *arena, Twin twin)
{
    Arena *scratch = arena_child(arena);
    Bytes contents;
    bool is_different = !file_read(scratch, twin.taken, LARGEST_COMPARED, &contents) &&
                        !file_holds(twin.other, contents);
    arena_destroy(scratch);
    return is_different;
}

typedef struct {
    Twin example; /* one whose files differ, if any do */
    bool differs;
    size_t more;
} CopiedFolder;

void twins_report(Twins twins, Diagnostics *diagnostics, Span span)
{
    Arena *scratch = arena_child(diagnostics->arena);
    Map place_of = {.arena = scratch};
    LIST(CopiedFolder) copies = {0};
    for (size_t i = 0; i < twins.count; i++) {
        size_t place = map_claim(&place_of, origin_of(scratch, twins.items[i]), copies.count);
        if (place == copies.count)
            APPEND(scratch, &copies, (CopiedFolder){twins.items[i]});
        else
            copies.items[place].more++;
        CopiedFolder *copy = &copies.items[place];
        if (!copy->differs && (copy->differs = differ(scratch, twins.items[i])))
            copy->example = twins.items[i];
    }
    for (size_t i = 0; i < copies.count; i++) {
        const CopiedFolder *copy = &copies.items[i];
        REPORT_WARNING(diagnostics, "duplicate-guid", span,
                       "%s and %s have the same GUID%s. The first is used%s", copy->example.taken,
                       copy->example.other, copy->differs ? " but differ" : "",
                       copy->more ? text_format(scratch, ". Those folders share %zu more GUID%s",
                                                copy->more, plural(copy->more))
                                  : "")
            ->hint = "Unity will give one of them a new GUID, and may pick either; move the backup "
                     "out of the project before you open it";
    }
    arena_destroy(scratch);
}
