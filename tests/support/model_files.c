#include "support/model_files.h"

#include <bson.h>
#include <zlib.h>

static void set_integer(Buffer *out, size_t at, uint64_t value, size_t length)
{
    for (size_t i = 0; i < length; i++)
        out->data[at + i] = (char)(value >> 8 * i);
}

static void add_zeros(Buffer *out, size_t length)
{
    memset(buffer_reserve(out, length), 0, length);
    out->length += length;
}

static void add_integer(Buffer *out, uint64_t value, size_t length)
{
    add_zeros(out, length);
    set_integer(out, out->length - length, value, length);
}

Bytes make_glb(Arena *arena, const char *json, size_t padding)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, "glTF");
    add_integer(&out, 2, 4);
    add_integer(&out, 28 + strlen(json) + padding, 4);
    add_integer(&out, strlen(json), 4);
    buffer_format(&out, "JSON%s", json);
    add_integer(&out, padding, 4);
    buffer_add_bytes(&out, "BIN", 4);
    add_zeros(&out, padding);
    return buffer_bytes(&out);
}

static Bytes encode(Arena *arena, const char *json, bool as_bson)
{
    if (!as_bson)
        return text_bytes(json);
    bson_t *document = bson_new_from_json((const uint8_t *)json, -1, NULL);
    Bytes bytes = {text_slice(arena, (const char *)bson_get_data(document), document->len),
                   document->len};
    bson_destroy(document);
    return bytes;
}

Bytes make_vgo(Arena *arena, const char *layout, size_t node_count, bool as_bson, size_t padding)
{
    Buffer out = {.arena = arena}, matrices = {.arena = arena};
    for (size_t i = 0; i < node_count; i++)
        buffer_add_bytes(&matrices,
                         (float[]){1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, (float)i, 0, 0, 1},
                         16 * sizeof(float));
    add_zeros(&matrices, padding);
    const char *ids[] = {as_bson ? "LAPB" : "LAPJ", as_bson ? "RAPB" : "RAPJ", "REPb"};
    Bytes chunks[] = {
        encode(arena, layout, as_bson),
        encode(arena, text_format(arena, "[{\"kind\": 2, \"count\": %zu}]", node_count), as_bson),
        buffer_bytes(&matrices)};
    buffer_add_bytes(&out, "VGO\0\x08\0\0\0\x02\x05\x02\x02\0\0\0\0IDX\0\x30\0\0", 24);
    add_zeros(&out, 48);
    for (size_t i = 0; i < 3; i++) {
        memcpy(out.data + 24 + 16 * i, ids[i], 4);
        set_integer(&out, 28 + 16 * i, out.length, 4);
        buffer_add(&out, ids[i]);
        add_integer(&out, chunks[i].length + chunks[i].length % 2, 4);
        buffer_add_bytes(&out, chunks[i].data, chunks[i].length);
        add_zeros(&out, chunks[i].length % 2);
    }
    return buffer_bytes(&out);
}

typedef struct {
    Buffer out;
    size_t word;
} Fbx;

static void add_text(Buffer *out, const char *text)
{
    buffer_add_char(out, 'S');
    add_integer(out, strlen(text), 4);
    buffer_add(out, text);
}

static void add_id(Buffer *out, uint64_t id)
{
    buffer_add_char(out, 'L');
    add_integer(out, id, 8);
}

/* Returns what close_record needs. */
static size_t open_record(Fbx *fbx, const char *name, Bytes values)
{
    size_t start = fbx->out.length;
    add_zeros(&fbx->out, 2 * fbx->word);
    add_integer(&fbx->out, values.length, fbx->word);
    buffer_format(&fbx->out, "%c%s", (char)strlen(name), name);
    buffer_add_bytes(&fbx->out, values.data, values.length);
    return start;
}

static void close_record(Fbx *fbx, size_t start)
{
    add_zeros(&fbx->out, 3 * fbx->word + 1);
    set_integer(&fbx->out, start, fbx->out.length, fbx->word);
}

static void add_geometry(Fbx *fbx, size_t padding)
{
    Buffer vertices = {.arena = fbx->out.arena}, faces = {.arena = fbx->out.arena};
    add_zeros(&vertices, padding);
    close_record(fbx, open_record(fbx, "Vertices", buffer_bytes(&vertices)));
    unsigned char packed[64];
    uLongf length = sizeof packed;
    compress(packed, &length, (const Bytef *)"\1\0\0\0\0\0\0", 8);
    buffer_add_bytes(&faces, "i\2\0\0\0\1\0\0", 9);
    add_integer(&faces, length, 4);
    buffer_add_bytes(&faces, packed, length);
    size_t layer = open_record(fbx, "LayerElementMaterial", text_bytes(""));
    close_record(fbx, open_record(fbx, "Materials", buffer_bytes(&faces)));
    close_record(fbx, layer);
}

static void add_shape(Fbx *fbx, const char *name)
{
    Buffer values = {.arena = fbx->out.arena};
    add_text(&values, name);
    close_record(fbx, open_record(fbx, "Shape", buffer_bytes(&values)));
}

static void add_invisibility(Fbx *fbx)
{
    Buffer values = {.arena = fbx->out.arena};
    add_text(&values, "Visibility");
    add_text(&values, "Visibility");
    add_text(&values, "");
    add_text(&values, "A");
    buffer_add_char(&values, 'D');
    add_zeros(&values, sizeof(double));
    size_t list = open_record(fbx, "Properties70", text_bytes(""));
    close_record(fbx, open_record(fbx, "P", buffer_bytes(&values)));
    close_record(fbx, list);
}

Bytes make_fbx(Arena *arena, unsigned version, size_t padding)
{
    static const FbxPart objects[] = {
        {"Model", "Armature", "Null", 0},  {"Model", "Hat", "Null", 1},
        {"Model", "Body", "Mesh", 0},      {"Geometry", "", "Mesh", 3},
        {"Material", "Skin", "", 3},       {"Material", "Cloth", "", 3},
        {"Deformer", "", "BlendShape", 4}, {"Deformer", "Smile", "BlendShapeChannel", 7},
    };
    return make_fbx_of(arena, version, objects, COUNT_OF(objects), padding);
}

Bytes make_fbx_of(Arena *arena, unsigned version, const FbxPart *objects, size_t count,
                  size_t padding)
{
    Fbx fbx = {{.arena = arena}, version < 7500 ? 4 : 8};
    buffer_add_bytes(&fbx.out, "Kaydara FBX Binary  \0\x1A", 23);
    add_integer(&fbx.out, version, 4);
    for (int connections = 0; connections < 2; connections++) {
        size_t list = open_record(&fbx, connections ? "Connections" : "Objects", text_bytes(""));
        for (size_t i = 0; i < count; i++) {
            Buffer values = {.arena = arena};
            if (connections)
                add_text(&values, "OO");
            add_id(&values, i + 1);
            if (connections)
                add_id(&values, objects[i].parent);
            add_text(&values, objects[i].name);
            add_text(&values, objects[i].subtype);
            size_t record =
                open_record(&fbx, connections ? "C" : objects[i].record, buffer_bytes(&values));
            if (!connections && text_equal(objects[i].record, "Geometry"))
                add_geometry(&fbx, padding);
            if (!connections && objects[i].shape)
                add_shape(&fbx, objects[i].shape);
            if (!connections && objects[i].is_invisible)
                add_invisibility(&fbx);
            close_record(&fbx, record);
        }
        close_record(&fbx, list);
    }
    add_zeros(&fbx.out, 3 * fbx.word + 1);
    return buffer_bytes(&fbx.out);
}
