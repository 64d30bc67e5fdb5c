/* The chunks of a .vgo file. The layout has no transforms: they lie among the resources. */
#include "avatar/model/readers.h"

enum {
    INDEX_AT = 16,
    CHUNK_HEAD = 8,
    INDEX_ENTRY = 16,
    NEWEST_MINOR = 5,
    RIGHT_HANDED = 1,
    NODE_TRANSFORMS = 2,
    MATRIX_BYTES = 64,
    AXIS_Z = 2
};

typedef struct {
    char id[5]; /* empty if there is no such chunk */
    size_t at, length;
} Chunk;

static Chunk find_chunk(Reading *reading, const char *prefix)
{
    size_t end = INDEX_AT + CHUNK_HEAD + read_integer(reading, INDEX_AT + 4, 4);
    Chunk chunk = {0};
    for (size_t at = INDEX_AT + CHUNK_HEAD; at < end && read_bytes(reading, at, 4, chunk.id);
         at += INDEX_ENTRY) {
        size_t start = read_integer(reading, at + 4, 4);
        chunk.at = start + CHUNK_HEAD;
        chunk.length = read_integer(reading, start + 4, 4);
        if (chunk.at + chunk.length > reading->size && !reading->avatar->is_broken)
            reading_refuse(reading, DAMAGED,
                           "the chunk %s ends at byte %zu, but the file is cut off at %zu",
                           chunk.id, chunk.at + chunk.length, reading->size);
        if (text_starts_with(chunk.id, prefix))
            return chunk;
    }
    return (Chunk){0};
}

static const cJSON *read_chunk(Reading *reading, Chunk chunk)
{
    if (!*chunk.id || reading->avatar->is_broken)
        return NULL;
    return (chunk.id[3] == 'B' ? read_bson : read_json)(reading, chunk.at, chunk.length);
}

static void read_transforms(Reading *reading, const cJSON *accessor, Chunk resource)
{
    Avatar *avatar = reading->avatar;
    const cJSON *offset = tree_member(accessor, "byteOffset");
    size_t start = offset ? reading_index_in(offset, resource.length) : 0;
    if (start == NONE || start + avatar->objects.count * MATRIX_BYTES > resource.length ||
        tree_number(tree_member(accessor, "count"), 0) != (double)avatar->objects.count) {
        reading_refuse(reading, DAMAGED,
                       "the accessor of the transforms does not hold one matrix for each node");
        return;
    }
    for (size_t i = 0; i < avatar->objects.count; i++) {
        double numbers[16];
        for (size_t j = 0; j < COUNT_OF(numbers); j++)
            numbers[j] = read_real(
                reading, resource.at + start + i * MATRIX_BYTES + j * sizeof(float), sizeof(float));
        avatar->objects.items[i].rest = transform_from_numbers(numbers);
    }
    avatar->has_transforms = true;
}

void read_vgo(Reading *reading)
{
    Avatar *avatar = reading->avatar;
    size_t major = read_integer(reading, 8, 1), minor = read_integer(reading, 9, 1);
    if (!avatar->is_broken && (major != 2 || minor > NEWEST_MINOR))
        reading_refuse(reading, "export it with UniVGO 2.0 to 2.5", "this is VGO %zu.%zu", major,
                       minor);
    avatar->mirror_axis = read_integer(reading, 10, 1) == RIGHT_HANDED ? AXIS_Z : NO_MIRROR;
    Chunk resource = find_chunk(reading, "REPb");
    /* An encrypted accessor list is called RAC, and is left alone. */
    const cJSON *layout = read_chunk(reading, find_chunk(reading, "LAP")),
                *accessors = read_chunk(reading, find_chunk(reading, "RAP"));
    if (!layout && !avatar->is_broken)
        reading_refuse(reading, DAMAGED, "it has no layout chunk");
    if (avatar->is_broken)
        return;
    read_vgo_layout(reading, layout, accessors ? tree_count(accessors) : NONE);
    avatar->format = text_format(avatar->arena, "VGO 2.%zu", minor);
    const cJSON *accessor;
    cJSON_ArrayForEach (accessor, accessors)
        if (*resource.id && !avatar->is_broken && !avatar->has_transforms &&
            tree_number(tree_member(accessor, "kind"), 0) == NODE_TRANSFORMS)
            read_transforms(reading, accessor, resource);
}
