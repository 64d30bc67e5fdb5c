#include "unity/write/identity.h"

#include "base/path.h"
#include "base/utf8.h"
#include "unity/yaml.h"

#include <inttypes.h>
#include <stdio.h>

/* Starts a build name that spells out its own hash, where the text behind that is lost. */
#define SEED_PREFIX "seed:"
#define GOLDEN_STEP 0x9E3779B97F4A7C15U

enum { LONGEST_STEM = 64, HALF_DIGITS = 16 };

typedef struct {
    uint64_t halves[2];
} Hash;

static uint64_t scramble(uint64_t bits)
{
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

/* The factors are the inverses of those above, modulo 2^64. */
static uint64_t unscramble(uint64_t bits)
{
    bits = (bits ^ bits >> 31 ^ bits >> 62) * 0x319642B2D24D8EC3U;
    bits = (bits ^ bits >> 27 ^ bits >> 54) * 0x96DE1B173F119089U;
    return bits ^ bits >> 30 ^ bits >> 60;
}

/* Takes in the closing NUL too, so that ("ab", "c") and ("a", "bc") differ. */
static uint64_t absorb(uint64_t state, const char *text)
{
    do
        state = scramble(state + (unsigned char)*text + GOLDEN_STEP);
    while (*text++);
    return state;
}

/* The state before `text` was absorbed. */
static uint64_t release(uint64_t state, const char *text)
{
    for (size_t i = strlen(text) + 1; i-- > 0;)
        state = unscramble(state) - (unsigned char)text[i] - GOLDEN_STEP;
    return state;
}

static Guid hash_text(Hash hash)
{
    Guid guid;
    snprintf(guid.text, sizeof guid.text, "%016" PRIx64 "%016" PRIx64, hash.halves[0],
             hash.halves[1]);
    return guid;
}

static Hash hash_of_guid(const char *guid)
{
    char first[HALF_DIGITS + 1] = "";
    memcpy(first, guid, HALF_DIGITS);
    return (Hash){{strtoull(first, NULL, 16), strtoull(guid + HALF_DIGITS, NULL, 16)}};
}

static Hash seed_of(const char *build_name)
{
    if (text_starts_with(build_name, SEED_PREFIX) &&
        unity_is_guid(build_name + strlen(SEED_PREFIX)))
        return hash_of_guid(build_name + strlen(SEED_PREFIX));
    return (Hash){{absorb(0x594F5453, build_name), absorb(0x47554944, build_name)}};
}

Guid guid_for(const char *build_name, const char *kind, const char *name)
{
    Hash hash = seed_of(build_name);
    for (size_t i = 0; i < COUNT_OF(hash.halves); i++)
        hash.halves[i] = absorb(absorb(hash.halves[i], kind), name);
    return hash_text(hash);
}

const char *identity_name_behind(Arena *arena, const char *path, const char *guid)
{
    Hash hash = hash_of_guid(guid);
    for (size_t i = 0; i < COUNT_OF(hash.halves); i++)
        hash.halves[i] = release(release(hash.halves[i], path), "file");
    return text_format(arena, SEED_PREFIX "%s", hash_text(hash).text);
}

bool identity_is_same(const char *build_name, const char *other)
{
    return text_equal(hash_text(seed_of(build_name)).text, hash_text(seed_of(other)).text);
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
    const char *path = system_spelling(arena, path_absolute(arena, output)),
               *name = path_name(path);
    for (const char *at = path; (at = strstr(at, "/Assets/")); at++)
        name = at + strlen("/Assets/");
    return text_ends_with(name, ".unitypackage") ? path_without_extension(arena, name) : name;
}
