#include "config/document.h"

const char document_template[] = "{\n  \"api_version\": \"1.0\",\n  \"toggles\": []\n}\n";

/* A text in an arena of its own, so that replacing it frees the old one. */
typedef struct {
    Arena *arena;
    Bytes bytes;
} Held;

typedef struct {
    const char *label;
    Splices forward, backward;
} Step;

struct Document {
    Arena *arena;
    const char *path;
    Held text, saved, raw; /* the last as on disk, unless that is UTF-8 */
    const char *asked_encoding;
    Encoding encoding;
    FileStamp stamp;
    bool is_new;
    const char *loss;
    LIST(Step) steps;
    size_t steps_done; /* those after it can be redone */
};

static void hold(Document *document, Held *held, Bytes text, Splices splices)
{
    Arena *arena = arena_child(document->arena);
    Bytes bytes = splices_apply(arena, text, splices);
    arena_destroy(held->arena);
    *held = (Held){arena, bytes};
}

static Failure read_disk(Arena *arena, const Document *document, DiskText *disk)
{
    *disk = (DiskText){.text = text_bytes("")};
    Failure failure = file_read_or_pipe(arena, document->path, LARGEST_CONFIG, &disk->raw);
    return failure ? failure
                   : text_decode(arena, document->path, disk->raw, document->asked_encoding,
                                 &disk->encoding, &disk->text);
}

static void note_disk(Document *document, Bytes raw, Encoding encoding)
{
    document->encoding = encoding;
    document->is_new = false;
    document->loss = NULL;
    if (encoding.name)
        hold(document, &document->raw, raw, (Splices){0});
}

Failure document_open(Arena *arena, const char *path, const Opening *opening, Document **result)
{
    const char *new_text = opening->new_text ? opening->new_text : document_template;
    Document *document = *result = NEW(arena, Document);
    *document = (Document){arena,
                           text_copy(arena, path),
                           .saved = {arena_child(arena), text_bytes(new_text)},
                           .asked_encoding = opening->encoding,
                           .stamp = file_stamp(path),
                           .is_new = true};
    if (opening->may_be_new && !file_exists(path))
        return NULL;
    DiskText disk;
    Failure failure = read_disk(document->saved.arena, document, &disk);
    document->saved.bytes = disk.text;
    note_disk(document, disk.raw, disk.encoding);
    return failure;
}

const char *document_path(const Document *document)
{
    return document->path;
}

Bytes document_text(const Document *document)
{
    return document->text.arena ? document->text.bytes : document->saved.bytes;
}

const Source *document_source(Arena *arena, const Document *document)
{
    Source *source = source_create(arena, document->path, document_text(document));
    source->guessed_encoding = document->encoding.is_guess ? document->encoding.name : NULL;
    return source;
}

Bytes document_saved_text(const Document *document)
{
    return document->saved.bytes;
}

bool document_is_modified(const Document *document)
{
    return document->text.arena && !bytes_equal(document->text.bytes, document->saved.bytes);
}

const char *document_loss(const Document *document)
{
    return document->loss;
}

bool document_is_unsaved(const Document *document)
{
    return document->loss || document_is_modified(document);
}

bool document_is_new(const Document *document)
{
    return document->is_new;
}

static Bytes keep(Arena *arena, const char *data, size_t length)
{
    return (Bytes){text_slice(arena, data, length), length};
}

bool document_apply(Document *document, Splices splices, const char *label)
{
    if (!splices.count)
        return false;
    Arena *arena = document->arena;
    const char *text = document_text(document).data;
    Step step = {.label = text_copy(arena, label)};
    size_t added = 0, removed = 0;
    for (size_t i = 0; i < splices.count; i++) {
        Splice splice = splices.items[i];
        splice.text = keep(arena, splice.text.data, splice.text.length);
        APPEND(arena, &step.forward, splice);
        size_t start = splice.start + added - removed;
        Bytes old = keep(arena, text + splice.start, splice.end - splice.start);
        APPEND(arena, &step.backward, (Splice){start, start + splice.text.length, old});
        added += splice.text.length;
        removed += old.length;
    }
    document->steps.count = document->steps_done;
    APPEND(arena, &document->steps, step);
    document_redo(document);
    return true;
}

bool document_replace(Document *document, Bytes text, const char *label)
{
    Bytes old = document_text(document);
    Splice splice = splice_between(old, text);
    return document_apply(document, (Splices){.items = &splice, .count = !bytes_equal(old, text)},
                          label);
}

const char *document_undo(Document *document)
{
    if (!document->steps_done)
        return NULL;
    const Step *step = &document->steps.items[--document->steps_done];
    hold(document, &document->text, document_text(document), step->backward);
    return step->label;
}

const char *document_redo(Document *document)
{
    if (document->steps_done == document->steps.count)
        return NULL;
    const Step *step = &document->steps.items[document->steps_done++];
    hold(document, &document->text, document_text(document), step->forward);
    return step->label;
}

Failure document_save(Arena *arena, Document *document, const char *path)
{
    return document_save_changed(arena, document, path, (Splices){0}, NULL);
}

Failure document_save_changed(Arena *arena, Document *document, const char *path, Splices splices,
                              const char *label)
{
    Bytes raw, text = document_text(document);
    Failure failure = text_encode(arena, splices.count ? splices_apply(arena, text, splices) : text,
                                  document->encoding, &raw);
    if (failure || (failure = file_write(arena, path, raw)))
        return failure;
    document_apply(document, splices, label);
    note_disk(document, raw, document->encoding);
    if (document->text.arena)
        hold(document, &document->saved, document->text.bytes, (Splices){0});
    document->path = text_copy(document->arena, path);
    return NULL;
}

static const char *why_unreadable(const char *path)
{
    if (!file_exists(path))
        return "has been deleted or moved";
    if (file_is_directory(path))
        return "has been replaced by a folder";
    FileHandle file;
    FileStatus status;
    if (system_open(path, false, &file, &status))
        return "can no longer be read";
    system_close(file);
    if (status.kind != FILE_ORDINARY)
        return "is not an ordinary file";
    return status.stamp.size > LARGEST_CONFIG ? "has grown too large to read" : NULL;
}

bool document_check_file(Document *document)
{
    const char *before = document->loss;
    document->loss = document->is_new ? NULL : why_unreadable(document->path);
    return document->loss != before;
}

bool document_was_touched(Document *document)
{
    FileStamp before = document->stamp;
    document->stamp = file_stamp(document->path);
    return memcmp(&before, &document->stamp, sizeof before) != 0;
}

bool document_differs_on_disk(Arena *arena, const Document *document, DiskText *disk)
{
    if (why_unreadable(document->path))
        return false;
    if (read_disk(arena, document, disk)) /* what cannot be decoded shows as broken */
        *disk = (DiskText){disk->raw, disk->raw, {0}};
    return !bytes_equal(disk->raw,
                        document->encoding.name ? document->raw.bytes : document->saved.bytes);
}

void document_adopt(Document *document, const DiskText *disk)
{
    document_replace(document, disk->text, "Reload from disk");
    hold(document, &document->saved, disk->text, (Splices){0});
    note_disk(document, disk->raw, disk->encoding);
}
