#include "avatar/model/fbx_records.h"

#include <zlib.h>

enum { LONGEST_TEXT = 4096, PIECE = 8192, ARRAY_HEAD = 13, DEFLATED = 1 };

bool fbx_next(FbxFile *file, const FbxRecord *parent, FbxRecord *record)
{
    Reading *reading = file->reading;
    size_t at = record->end ? record->end : parent->children, name_at = at + 3 * file->word + 1;
    if (at >= parent->end || !(record->end = read_integer(reading, at, file->word)))
        return false;
    size_t value_bytes = read_integer(reading, at + 2 * file->word, file->word),
           name_length = read_integer(reading, name_at - 1, 1);
    record->values = name_at + name_length;
    record->children = record->values + value_bytes;
    record->name[name_length] = '\0';
    if (!read_bytes(reading, name_at, name_length, record->name))
        return false;
    if (record->end > parent->end || record->end < record->children || value_bytes > reading->size)
        reading_refuse(reading, DAMAGED, "the record at byte %zu does not fit where it stands", at);
    return !reading->avatar->is_broken;
}

bool fbx_find(FbxFile *file, const FbxRecord *parent, const char *name, FbxRecord *record)
{
    for (record->end = 0; fbx_next(file, parent, record);)
        if (text_equal(record->name, name))
            return true;
    return false;
}

/* Where the value starts, or 0 if the next property is of another type. */
static size_t take(FbxFile *file, FbxRecord *record, char type, size_t length)
{
    if (record->values + 1 + length > record->children ||
        read_integer(file->reading, record->values, 1) != (uint64_t)type)
        return 0;
    record->values += 1 + length;
    return record->values - length;
}

int64_t fbx_id(FbxFile *file, FbxRecord *record)
{
    size_t at = take(file, record, 'L', sizeof(int64_t));
    return at ? (int64_t)read_integer(file->reading, at, sizeof(int64_t)) : 0;
}

double fbx_number(FbxFile *file, FbxRecord *record)
{
    size_t at = take(file, record, 'D', sizeof(double));
    if (at)
        return read_real(file->reading, at, sizeof(double));
    at = take(file, record, 'I', sizeof(int32_t));
    return at ? (int32_t)read_integer(file->reading, at, sizeof(int32_t)) : 0;
}

const char *fbx_text(FbxFile *file, FbxRecord *record)
{
    size_t at = take(file, record, 'S', sizeof(uint32_t));
    size_t length = at ? read_integer(file->reading, at, sizeof(uint32_t)) : 0;
    char *text = NEW_ARRAY(file->reading->scratch, char, LESSER(length, LONGEST_TEXT) + 1);
    read_bytes(file->reading, record->values, LESSER(length, LONGEST_TEXT), text);
    record->values += length;
    return text;
}

typedef struct {
    z_stream stream;
    bool is_deflated;
    size_t at, end;
    unsigned char input[PIECE];
} Unpacker;

static bool unpack(FbxFile *file, Unpacker *unpacker, unsigned char *out, size_t length)
{
    z_stream *stream = &unpacker->stream;
    if (!unpacker->is_deflated) {
        unpacker->at += length;
        return unpacker->at <= unpacker->end &&
               read_bytes(file->reading, unpacker->at - length, length, out);
    }
    stream->next_out = out;
    stream->avail_out = (uInt)length;
    for (int status = Z_OK; stream->avail_out && status == Z_OK;
         status = inflate(stream, Z_NO_FLUSH)) {
        if (stream->avail_in)
            continue;
        stream->next_in = unpacker->input;
        stream->avail_in = (uInt)LESSER(unpacker->end - unpacker->at, PIECE);
        read_bytes(file->reading, unpacker->at, stream->avail_in, unpacker->input);
        unpacker->at += stream->avail_in;
    }
    return !stream->avail_out;
}

Indices fbx_first_uses(FbxFile *file, FbxRecord *record, size_t limit)
{
    Reading *reading = file->reading;
    Indices uses = {0};
    size_t head = take(file, record, 'i', ARRAY_HEAD - 1);
    if (!head)
        return uses;
    bool *seen = NEW_ARRAY(reading->scratch, bool, limit);
    size_t left = sizeof(int32_t) * read_integer(reading, head, 4);
    Unpacker unpacker = {.is_deflated = read_integer(reading, head + 4, 4) == DEFLATED,
                         .at = record->values,
                         .end = record->children};
    if (inflateInit(&unpacker.stream) != Z_OK)
        arena_give_up(reading->scratch);
    uses.items = NEW_ARRAY(reading->scratch, size_t, limit);
    unsigned char piece[PIECE];
    for (size_t step; left && uses.count < limit && !reading->avatar->is_broken; left -= step) {
        step = LESSER(left, PIECE);
        if (step > file->array_budget || !unpack(file, &unpacker, piece, step)) {
            reading_refuse(reading, DAMAGED, "the list of materials at byte %zu cannot be unpacked",
                           head);
            break;
        }
        file->array_budget -= step;
        for (const unsigned char *at = piece; at < piece + step; at += sizeof(int32_t)) {
            size_t value = at[0] | (size_t)at[1] << 8 | (size_t)at[2] << 16 | (size_t)at[3] << 24;
            if (value < limit && !seen[value]) {
                seen[value] = true;
                uses.items[uses.count++] = value;
            }
        }
    }
    inflateEnd(&unpacker.stream);
    return uses;
}
