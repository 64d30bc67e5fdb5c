/* A variant of the avatar's prefab, whose descriptor names other assets. */
#ifndef YOTS_BUILD_VARIANT_WRITER_H
#define YOTS_BUILD_VARIANT_WRITER_H

#include "avatar/descriptor.h"
#include "unity/write/identity.h"

typedef struct {
    int64_t id;
    Guid guid;
} VariantAsset;

/* The descriptor must have a `prefab_guid`. */
void write_variant(Buffer *out, const Descriptor *descriptor, VariantAsset fx, VariantAsset menu,
                   VariantAsset parameters);

#endif
