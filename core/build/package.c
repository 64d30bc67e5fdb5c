/* A gzipped ustar archive, with a directory for each asset, named by its GUID. */
#include "build/package.h"

#include "base/path.h"
#include "base/utf8.h"
#include "base/windows_rules.h"

#include <stdio.h>
#define ZLIB_CONST
#include <zlib.h>

enum { BLOCK = 512, GZIP_WINDOW_BITS = 16 + 15, MEMORY_LEVEL = 8, OUTPUT_STEP = 64 * 1024 };
enum { LARGEST_PACKAGE = 256 << 20, LARGEST_ASSET = 256 << 20 };

typedef struct {
    char name[100], mode[8], owner[8], group[8], size[12], time[12], checksum[8], type, link[100],
        magic[8], unused[247];
} TarHeader;
_Static_assert(sizeof(TarHeader) == BLOCK, "a tar header is one block");

typedef struct {
    Buffer out;
    z_stream stream;
    const char *folder;
} Packer;

static void compress_bytes(Packer *packer, const void *bytes, size_t length, int flush)
{
    packer->stream.next_in = bytes;
    packer->stream.avail_in = (uInt)length;
    do {
        packer->stream.next_out = (Bytef *)buffer_reserve(&packer->out, OUTPUT_STEP);
        packer->stream.avail_out = OUTPUT_STEP;
        deflate(&packer->stream, flush);
        packer->out.length += OUTPUT_STEP - packer->stream.avail_out;
    } while (!packer->stream.avail_out);
}

static const char zeros[2 * BLOCK];

/* An empty name makes the asset's directory. */
static void add_entry(Packer *packer, const Guid *guid, const char *name, Bytes contents)
{
    TarHeader header = {
        .owner = "0000000", .group = "0000000", .time = "00000000000", .type = *name ? '0' : '5'};
    snprintf(header.name, sizeof header.name, "%s/%s", guid->text, name);
    snprintf(header.mode, sizeof header.mode, "%07o", *name ? 0644U : 0755U);
    snprintf(header.size, sizeof header.size, "%011o", (unsigned)contents.length);
    memcpy(header.magic,
           "ustar\0"
           "00",
           sizeof header.magic);
    memset(header.checksum, ' ', sizeof header.checksum);
    unsigned sum = 0;
    for (size_t i = 0; i < BLOCK; i++)
        sum += ((const unsigned char *)&header)[i];
    snprintf(header.checksum, sizeof header.checksum, "%06o", sum & 0777777);
    compress_bytes(packer, &header, BLOCK, Z_NO_FLUSH);
    compress_bytes(packer, contents.data, contents.length, Z_NO_FLUSH);
    compress_bytes(packer, zeros, (BLOCK - contents.length % BLOCK) % BLOCK, Z_NO_FLUSH);
}

static void add_asset(Packer *packer, const Asset *asset, const char *path)
{
    add_entry(packer, &asset->guid, "", text_bytes(""));
    if (!asset->is_folder)
        add_entry(packer, &asset->guid, "asset", asset->contents);
    add_entry(packer, &asset->guid, "asset.meta", asset->meta);
    add_entry(packer, &asset->guid, "pathname", text_bytes(path));
}

static Failure take_asset(void *self, Arena *scratch, const Asset *asset)
{
    Packer *packer = self;
    add_asset(packer, asset, path_join(scratch, packer->folder, asset->path));
    return NULL;
}

const char *package_folder(Arena *arena, const char *build_name)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, "Assets");
    Strings parts = text_split(arena, path_with_slashes(arena, build_name), '/');
    for (size_t i = 0; i < parts.count; i++) {
        Buffer name = {.arena = arena};
        for (const char *at = parts.items[i]; *at;) {
            uint32_t character = utf8_next(&at);
            bool hides_it = !name.length && (character == '.' || character == ' ');
            utf8_add(&name, hides_it || utf8_is_control(character) ? '_' : character);
        }
        buffer_format(&out, "/%s", windows_fit_name(arena, buffer_text(&name)));
    }
    return buffer_text(&out);
}

static void end_stream(void *stream)
{
    deflateEnd(stream);
}

Failure package_build(Arena *arena, const AssetSource *source, const char *path)
{
    static Bytef archive_name[] = "archtemp.tar"; /* as in Unity's own; zlib only reads it */
    Packer *packer = NEW(arena, Packer);
    *packer = (Packer){.out.arena = arena, .folder = package_folder(arena, source->name)};
    if (deflateInit2(&packer->stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, GZIP_WINDOW_BITS,
                     MEMORY_LEVEL, Z_DEFAULT_STRATEGY) != Z_OK)
        arena_give_up(arena);
    arena_adopt(arena, &packer->stream, end_stream);
    gz_header header = {.name = archive_name};
    deflateSetHeader(&packer->stream, &header);

    for (const char *slash = strchr(packer->folder, '/'); slash;) {
        slash = strchr(slash + 1, '/');
        const char *folder =
            slash ? text_slice(arena, packer->folder, (size_t)(slash - packer->folder))
                  : packer->folder;
        Asset asset = folder_asset(arena, folder, guid_for("", "folder", folder));
        add_asset(packer, &asset, folder);
    }
    Failure failure = assets_make(arena, source, (AssetSink){take_asset, packer});
    compress_bytes(packer, zeros, sizeof zeros, Z_FINISH);
    if (!failure)
        failure = file_make_directories(arena, path_directory(arena, path), 0777);
    if (failure)
        return failure;
    file_discard_all(arena, path);
    return file_write(arena, path, buffer_bytes(&packer->out));
}

/* `out` is NULL to pass over the bytes. False if there are fewer. */
static bool expand_bytes(z_stream *stream, size_t length, Buffer *out)
{
    Bytef piece[OUTPUT_STEP];
    for (size_t step; length; length -= step) {
        step = LESSER(length, sizeof piece);
        stream->next_out = piece;
        stream->avail_out = (uInt)step;
        if (inflate(stream, Z_NO_FLUSH) < Z_OK || stream->avail_out)
            return false;
        if (out)
            buffer_add_bytes(out, piece, step);
    }
    return true;
}

static bool find_entry(Arena *scratch, z_stream *stream, const char *name, Buffer *contents)
{
    for (Buffer block = {.arena = scratch}; expand_bytes(stream, BLOCK, &block); block.length = 0) {
        const char *header = buffer_text(&block);
        size_t size = strtoul(header + offsetof(TarHeader, size), NULL, 8);
        if (size > LARGEST_ASSET)
            break;
        if (text_equal(header, name))
            return expand_bytes(stream, size, contents);
        if (!expand_bytes(stream, (size + BLOCK - 1) / BLOCK * BLOCK, NULL))
            break;
    }
    return false;
}

static void end_expansion(void *stream)
{
    inflateEnd(stream);
}

Bytes package_read_asset(Arena *arena, const char *path, Guid guid)
{
    Arena *scratch = arena_child(arena);
    Buffer contents = {.arena = arena};
    Bytes packed;
    bool is_found = false;
    if (file_stamp(path).size && !file_read(scratch, path, LARGEST_PACKAGE, &packed)) {
        z_stream *stream = NEW(scratch, z_stream);
        *stream =
            (z_stream){.next_in = (const Bytef *)packed.data, .avail_in = (uInt)packed.length};
        if (inflateInit2(stream, GZIP_WINDOW_BITS) != Z_OK)
            arena_give_up(arena);
        arena_adopt(scratch, stream, end_expansion);
        is_found =
            find_entry(scratch, stream, text_format(scratch, "%s/asset", guid.text), &contents);
    }
    arena_destroy(scratch);
    return is_found ? buffer_bytes(&contents) : text_bytes("");
}
