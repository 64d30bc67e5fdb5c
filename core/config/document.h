/* A config file being edited. The text is the document: an edit is a set of splices, and undo is
 * their inverse. */
#ifndef YOTS_CONFIG_DOCUMENT_H
#define YOTS_CONFIG_DOCUMENT_H

#include "base/files.h"
#include "config/edit.h"
#include "config/encoding.h"

enum { LARGEST_CONFIG = 64 << 20 };

typedef struct Document Document;

/* The text of a file with no toggles yet. */
extern const char document_template[];

typedef struct {
    bool may_be_new;      /* a missing file gives the template */
    const char *encoding; /* NULL to tell from the bytes; borrowed for the document's life */
    const char *new_text; /* in place of the template, or NULL; borrowed likewise */
} Opening;

/* The document belongs to `arena`. After a failure, it is empty. */
Failure document_open(Arena *arena, const char *path, const Opening *opening, Document **document);
const char *document_path(const Document *document);
/* Borrowed until the text next changes. */
Bytes document_text(const Document *document);
/* The same, to be compiled. */
const Source *document_source(Arena *arena, const Document *document);
/* The text as it was last read or saved. Borrowed until the next save or reload. */
Bytes document_saved_text(const Document *document);
bool document_is_modified(const Document *document);
/* What document_check_file last found, such as "has been deleted or moved"; or NULL. Static. */
const char *document_loss(const Document *document);
/* Whether the text is nowhere but here: it is modified, or its file is lost. */
bool document_is_unsaved(const Document *document);
/* True until a new file is first saved. */
bool document_is_new(const Document *document);

/* Makes one step of undo called `label`. False, and no step, if there are no splices. */
bool document_apply(Document *document, Splices splices, const char *label);
/* The same for a whole new text. */
bool document_replace(Document *document, Bytes text, const char *label);
/* Each returns the label of the step, owned by the document; or NULL if there is none. */
const char *document_undo(Document *document);
const char *document_redo(Document *document);

/* Writes to `path`, which becomes the document's. A failure lives in `arena`, and leaves both the
 * file and the document as they were. */
Failure document_save(Arena *arena, Document *document, const char *path);
/* The same for the text with these splices, which become a step of undo once it is written. */
Failure document_save_changed(Arena *arena, Document *document, const char *path, Splices splices,
                              const char *label);

/* Looks whether the file is still there to be read. Returns whether that has changed. */
bool document_check_file(Document *document);
/* Whether the file may have changed since this was last asked. Cheap. */
bool document_was_touched(Document *document);
typedef struct {
    Bytes raw, text;
    Encoding encoding;
} DiskText;
/* Whether the file holds something other than was last read or saved, and what. False if it cannot
 * be read. */
bool document_differs_on_disk(Arena *arena, const Document *document, DiskText *disk);
/* Takes that for both the saved and the present text, as a step of undo. */
void document_adopt(Document *document, const DiskText *disk);

#endif
