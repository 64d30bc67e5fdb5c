/* The avatar as it is uploaded, for `check`, `audit` and `layers`. Results belong to the arena. */
#ifndef YOTS_REPORT_UPLOAD_REPORT_H
#define YOTS_REPORT_UPLOAD_REPORT_H

#include "base/json_document.h"
#include "upload/upload.h"

/* The member "uploaded". Its keys are public: add to them, never change them. */
void json_add_uploaded(Arena *arena, JsonNode parent, const Upload *uploaded);
/* The count, and "uploaded" unless that is NULL. */
Bytes layers_as_json(Arena *arena, size_t count, const Upload *uploaded);
/* "avatar", "yots", or the path of an add-on's object. */
const char *owner_in_json(const char *owner);

/* True if any add-on changes the avatar or may do so. Accepts NULL. */
bool upload_has_addons(const Upload *uploaded);
/* Its layers and bits, who uses how many, and what is not counted. */
Strings upload_summary_lines(Arena *arena, const Upload *uploaded);
/* Each FX layer with its number and its source, and then an empty line. */
Strings upload_layer_lines(Arena *arena, const Upload *uploaded);

#endif
