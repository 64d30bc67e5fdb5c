/* Graphviz draws a character that no font has as a box, and says nothing. */
#include "base/map.h"
#include "base/utf8.h"
#include "diagram/parts.h"
#include "diagram/system.h"

enum { MOST_NAMED = 2, HIRAGANA_A = 0x3042 };

#define JAPANESE_FONT "fonts-motoya-l-cedar"
#define EAST_ASIAN_FONT "fonts-noto-cjk"

/* Debian's packages. NULL is for joiners, selectors and the like, which need no glyph. */
static const struct {
    uint32_t first, last;
    const char *package;
} fonts[] = {
    {0x0000, 0x052F, "fonts-dejavu-core"},
    {0x1100, 0x11FF, EAST_ASIAN_FONT},
    {0x2000, 0x200F, NULL},
    {0x2060, 0x206F, NULL},
    {0x2190, 0x2BFF, "fonts-symbola"},
    {0x3000, 0x3000, NULL},
    {0x3001, 0x30FF, JAPANESE_FONT},
    {0x4E00, 0x9FFF, JAPANESE_FONT},
    {0x2E80, 0xD7FF, EAST_ASIAN_FONT},
    {0xF900, 0xFAFF, EAST_ASIAN_FONT},
    {0xFE00, 0xFE0F, NULL},
    {0xFEFF, 0xFEFF, NULL},
    {0xFF00, 0xFFEF, JAPANESE_FONT},
    {0x1F000, 0x1FAFF, "fonts-noto-color-emoji"},
    {0x20000, 0x3FFFF, EAST_ASIAN_FONT},
    {0xE0000, 0xE0FFF, NULL},
};

typedef struct {
    Arena *arena;
    const char *format;
    Map seen;
    Strings characters, packages;
} Missing;

static const char *package_for(const char *format, uint32_t character)
{
    for (size_t i = 0; i < COUNT_OF(fonts); i++) {
        const char *package = fonts[i].package;
        if (character < fonts[i].first || character > fonts[i].last)
            continue;
        bool has_tried_it =
            package && text_equal(package, JAPANESE_FONT) && diagram_can_draw(format, HIRAGANA_A);
        return has_tried_it ? EAST_ASIAN_FONT : package;
    }
    return "fonts-noto-core";
}

static void look_through(Missing *missing, const char *text)
{
    Arena *arena = missing->arena;
    const char *at = utf8_printable(arena, text);
    for (size_t count = 0; *at && count < LONGEST_LABEL; count++) {
        const char *start = at;
        uint32_t character = utf8_next(&at);
        Bytes spelling = {start, (size_t)(at - start)};
        size_t known = missing->seen.count;
        if (map_claim_bytes(&missing->seen, spelling, known) != known ||
            diagram_can_draw(missing->format, character))
            continue;
        const char *package = package_for(missing->format, character);
        if (!package)
            continue;
        APPEND(
            arena, &missing->characters,
            text_format(arena, "%.*s (U+%04X)", (int)spelling.length, start, (unsigned)character));
        if (!strings_contain(missing->packages, package))
            APPEND(arena, &missing->packages, package);
    }
}

const char *diagram_missing_glyphs(const Diagram *diagram, const char *format)
{
    Arena *arena = diagram->arena;
    Missing missing = {.arena = arena, .format = format, .seen = {.arena = arena}};
    look_through(&missing, diagram->caption);
    for (size_t i = 0; i < diagram->nodes.count; i++)
        for (size_t j = 0; j < diagram->nodes.items[i].lines.count; j++)
            look_through(&missing, diagram->nodes.items[i].lines.items[j]);
    for (size_t i = 0; i < diagram->boxes.count; i++)
        look_through(&missing, diagram->boxes.items[i].label);
    for (size_t i = 0; i < diagram->edges.count; i++)
        if (diagram->edges.items[i].label)
            look_through(&missing, diagram->edges.items[i].label);
    if (!missing.characters.count)
        return NULL;
    return text_format(arena, "no font has %s; install %s",
                       text_enumerate(arena, missing.characters, MOST_NAMED),
                       text_enumerate(arena, missing.packages, missing.packages.count));
}
