#include "export/unity/identity.h"

#include "base/path.h"
#include "base/utf8.h"

#include <inttypes.h>
#include <stdio.h>

enum { LONGEST_STEM = 64 };

static uint64_t scramble(uint64_t bits)
{
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

/* Takes in the closing NUL too, so that ("ab", "c") and ("a", "bc") differ. */
static uint64_t absorb(uint64_t state, const char *text)
{
    do
        state = scramble(state + (unsigned char)*text + 0x9E3779B97F4A7C15U);
    while (*text++);
    return state;
}

Guid guid_for(const char *build_name, const char *kind, const char *name)
{
    uint64_t halves[] = {0x594F5453, 0x47554944};
    for (size_t i = 0; i < COUNT_OF(halves); i++)
        halves[i] = absorb(absorb(absorb(halves[i], build_name), kind), name);
    Guid guid;
    snprintf(guid.text, sizeof guid.text, "%016" PRIx64 "%016" PRIx64, halves[0], halves[1]);
    return guid;
}

int64_t file_id_for(const char *kind, const char *name)
{
    return (int64_t)(absorb(absorb(0, kind), name) >> 2 | (uint64_t)1 << 61);
}

const char *file_stem_for(Arena *arena, const char *name, const Guid *guid, int digits)
{
    Buffer stem = {.arena = arena};
    while (*name && stem.length < LONGEST_STEM) {
        uint32_t character = utf8_next(&name);
        /* No dots either: "CON.x" is as reserved as "CON", and Unity skips ".x". */
        bool allowed = !utf8_is_control(character) &&
                       (character > 0x7F || !strchr("<>:\"/\\|?*. ", (int)character));
        if (allowed)
            utf8_add(&stem, character);
        else if (stem.length && stem.data[stem.length - 1] != '_')
            buffer_add_char(&stem, '_');
    }
    buffer_format(&stem, "%s%.*s", stem.length ? "-" : "", digits, guid->text);
    return buffer_text(&stem);
}

const char *identity_build_name(Arena *arena, const char *output)
{
    const char *path = path_absolute(arena, output), *name = path_name(path);
    for (const char *at = path; (at = strstr(at, "/Assets/")); at++)
        name = at + strlen("/Assets/");
    return text_ends_with(name, ".unitypackage") ? path_without_extension(arena, name) : name;
}
