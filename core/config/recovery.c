/* The file is one line, with the format's version and a checksum of the text that was edited, and
 * then the edited text in UTF-8. */
#include "config/recovery.h"

#include "base/path.h"
#include "base/utf8.h"

#include <zlib.h>

#define SIGNATURE "yots-tui recovery 1 "

enum { NAME_BYTES_KEPT = 100 };

static unsigned long checksum(Bytes bytes)
{
    return crc32(0, (const Bytef *)bytes.data, (uInt)bytes.length);
}

const char *recovery_path(Arena *arena, const Document *document)
{
    const char *state = system_state_directory(arena);
    if (!state)
        return NULL;
    const char *file = path_absolute(arena, document_path(document)), *name = path_name(file);
    return text_format(arena, "%s/yots-tui/%.*s-%08lx.recovery", state,
                       (int)utf8_start(name, LESSER(strlen(name), NAME_BYTES_KEPT)), name,
                       checksum(text_bytes(file)));
}

static const char *first_line(Arena *arena, const Document *document)
{
    return text_format(arena, SIGNATURE "%08lx\n", checksum(document_saved_text(document)));
}

Failure recovery_store(Arena *arena, const Document *document, const char *path)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, first_line(arena, document));
    buffer_add_bytes(&out, document_text(document).data, document_text(document).length);
    StagedFile staged;
    Failure failure = file_make_directories(arena, path_directory(arena, path), 0700);
    if (!failure)
        failure = file_stage(arena, path, buffer_bytes(&out), false, &staged);
    return failure ? failure : file_commit(arena, staged);
}

bool recovery_load(Arena *arena, const Document *document, const char *path, Recovered *recovered)
{
    const char *expected = first_line(arena, document);
    size_t skipped = strlen(expected);
    Bytes stored;
    if (file_read(arena, path, 2 * (size_t)LARGEST_CONFIG, &stored) || stored.length < skipped ||
        !text_starts_with(stored.data, SIGNATURE))
        return false;
    *recovered = (Recovered){{stored.data + skipped, stored.length - skipped},
                             !text_starts_with(stored.data, expected)};
    return !bytes_equal(recovered->text, document_saved_text(document));
}
