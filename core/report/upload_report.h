/* The avatar as it is uploaded, for `check` and `audit`. */
#ifndef YOTS_REPORT_UPLOAD_REPORT_H
#define YOTS_REPORT_UPLOAD_REPORT_H

#include "base/json_document.h"
#include "upload/upload.h"

/* The member "uploaded". Its keys are public: add to them, never change them. */
void json_add_uploaded(Arena *arena, JsonNode parent, const Upload *uploaded);

#endif
