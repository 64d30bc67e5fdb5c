/* The avatar as it is uploaded, for the commands and the editor. Results belong to the arena. */
#ifndef YOTS_REPORT_UPLOAD_REPORT_H
#define YOTS_REPORT_UPLOAD_REPORT_H

#include "base/json_document.h"
#include "upload/upload.h"

/* The member "uploaded". Its keys are public: add to them, never change them. */
void json_add_uploaded(Arena *arena, JsonNode parent, const Upload *uploaded);
/* The count, and "uploaded" unless that is NULL. */
Bytes layers_as_json(Arena *arena, size_t count, const Upload *uploaded);
/* "avatar", "yots", "tools", or the path of an add-on's object. */
const char *owner_in_json(const char *owner);

/* True if any add-on changes the avatar or may do so. Accepts NULL. */
bool upload_has_addons(const Upload *uploaded);
/* "at least " if the upload's counts are lower bounds; else "". */
const char *upload_count_prefix(const Upload *uploaded);
/* For the end of a count: " before its components", or "" without any. Accepts NULL. */
const char *upload_own_count_suffix(const Upload *uploaded);
/* For one row: "at least 14 layers, 30/256 bits" */
const char *upload_total_text(Arena *arena, const Upload *uploaded);
/* Its layers and bits, who uses how many, and what is not counted. */
Strings upload_summary_lines(Arena *arena, const Upload *uploaded);
/* Each FX layer with its number and its source, and then an empty line. */
Strings upload_layer_lines(Arena *arena, const Upload *uploaded);

#endif
