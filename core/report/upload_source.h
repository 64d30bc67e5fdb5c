/* Where in Unity a part of the uploaded avatar is set, in words. Texts belong to the arena, or are
 * borrowed from the avatar. */
#ifndef YOTS_REPORT_UPLOAD_SOURCE_H
#define YOTS_REPORT_UPLOAD_SOURCE_H

#include "upload/upload.h"

typedef enum { ROLE_CONTROL, ROLE_PARAMETER, ROLE_LAYER } Role;

/* A part that the file does not make. All borrowed. */
typedef struct {
    const char *name;
    Role role;
    Provenance from;
    const Addon *addon; /* if it is known for sure */
} UnityPart;

/* For the edge of a row: "avatar", or the name of the object that adds it. */
const char *source_tag(const Upload *uploaded, Provenance from);
/* `the Menu Item on "Hat" (Modular Avatar)`, or `the avatar's own Fox Menu.asset`. */
const char *source_text(Arena *arena, const Upload *uploaded, UnityPart part);

#endif
