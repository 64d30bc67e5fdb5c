/* Who uses how much of an uploaded avatar. Results belong to the arena, and borrow the upload. */
#ifndef YOTS_UPLOAD_SHARES_H
#define YOTS_UPLOAD_SHARES_H

#include "upload/upload.h"

typedef struct {
    /* As a Provenance has it. For add-ons it is their outfit or gimmick: the outermost object above
     * them that is a prefab or has an add-on itself. */
    const char *owner;
    size_t layers, synced_bits, controls;
} Share;
typedef LIST(Share) Shares;

/* The owner, in a Share, of the layers that serve all of a tool's components. */
extern const char common_owner[];

/* Those that use anything: the avatar's own, ours, the common ones, then the others as they first
 * appear. */
Shares upload_shares(Arena *arena, const Upload *uploaded);

/* For people: "the avatar", "the toggles", or the path of an add-on's object. */
const char *upload_owner_name(const Upload *uploaded, const char *owner);

#endif
