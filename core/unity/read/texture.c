/* Only the head of a picture is read. */
#include "unity/read/texture.h"

#include "base/path.h"
#include "unity/project.h"
#include "unity/yaml.h"

enum { KEEPS_SIZE, ROUNDS_TO_NEAREST, ROUNDS_UP, ROUNDS_DOWN };
enum { HEAD_LENGTH = 26, MOST_JPEG_SEGMENTS = 1000 };

Failure texture_load_import(Arena *arena, const char *meta_path, const void **result)
{
    UnityFile meta;
    Failure failure = unity_read(arena, meta_path, &meta);
    if (failure)
        return failure;
    const Json *fields = meta.objects.count ? meta.objects.items[0].fields : NULL;
    const Json *importer = json_member(fields, "TextureImporter"), *settings = importer;
    JSON_EACH (platform, json_member(importer, "platformSettings")) {
        const char *target = unity_text(platform, "buildTarget");
        if (text_equal(target, "Standalone")
                ? unity_flag(platform, "overridden")
                : text_equal(target, "DefaultTexturePlatform") && settings == importer)
            settings = platform;
    }
    TextureImport *import = NEW(arena, TextureImport);
    *import = (TextureImport){NULL, unity_number(settings, "maxTextureSize"),
                              *unity_text(importer, "nPOTScale") - '0',
                              text_equal(unity_text(settings, "textureCompression"), "0")};
    *result = import;
    return project_find_guid(arena, meta_path, meta.source->text.data, &import->guid);
}

static size_t number_at(const unsigned char *bytes, size_t length, bool is_big_endian)
{
    size_t number = 0;
    for (size_t i = 0; i < length; i++)
        number = number << 8 | bytes[is_big_endian ? i : length - 1 - i];
    return number;
}

/* Of two numbers that follow each other. */
static size_t greater_at(const unsigned char *bytes, size_t length, bool is_big_endian)
{
    size_t first = number_at(bytes, length, is_big_endian),
           second = number_at(bytes + length, length, is_big_endian);
    return GREATER(first, second);
}

static size_t jpeg_side(LargeFile file)
{
    unsigned char head[9];
    uint64_t at = 2;
    for (int i = 0;
         i < MOST_JPEG_SEGMENTS && file_read_at(file, at, head, sizeof head) && head[0] == 0xFF;
         i++, at += 2 + number_at(head + 2, 2, true))
        if (head[1] >= 0xC0 && head[1] <= 0xC3) /* the start of a frame */
            return greater_at(head + 5, 2, true);
    return 0;
}

static size_t read_side(LargeFile file, const char *extension)
{
    unsigned char head[HEAD_LENGTH];
    if (!file_read_at(file, 0, head, sizeof head))
        return 0;
    if (!memcmp(head, "\x89PNG", 4))
        return greater_at(head + 16, 4, true);
    if (!memcmp(head, "\xFF\xD8", 2))
        return jpeg_side(file);
    if (!memcmp(head, "8BPS", 4))
        return greater_at(head + 14, 4, true);
    if (!memcmp(head, "GIF8", 4))
        return greater_at(head + 6, 2, false);
    if (!memcmp(head, "BM", 2)) /* its height may be negative */
        return number_at(head + 18, 4, false);
    return text_equal(extension, ".tga") && head[1] <= 1 ? greater_at(head + 12, 2, false) : 0;
}

Failure texture_load_side(Arena *arena, const char *path, const void **result)
{
    size_t *side = NEW(arena, size_t);
    Arena *while_open = arena_child(arena);
    LargeFile file;
    if (!file_open(while_open, path, &file))
        *side = read_side(file, text_lower(while_open, path_extension(path)));
    arena_destroy(while_open);
    *result = side;
    return NULL;
}

size_t texture_imported_side(const TextureImport *import, size_t side)
{
    size_t below = 1;
    while (below <= side / 2)
        below *= 2;
    if (side > below && import->rounding > KEEPS_SIZE && import->rounding <= ROUNDS_DOWN)
        side = import->rounding == ROUNDS_DOWN ||
                       (import->rounding == ROUNDS_TO_NEAREST && side - below < below / 2)
                   ? below
                   : 2 * below;
    return import->max_size >= 1 && import->max_size < (double)side ? (size_t)import->max_size
                                                                    : side;
}
