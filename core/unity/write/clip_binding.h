/* The numbers by which a clip's table of bindings names what a curve moves. */
#ifndef YOTS_UNITY_WRITE_CLIP_BINDING_H
#define YOTS_UNITY_WRITE_CLIP_BINDING_H

#include "unity/binding.h"
#include "unity/clip.h"

typedef struct {
    bool known;
    uint32_t path, attribute;
    int custom_type;
} ClipBinding;

/* `part` is that of the whole vector which starts with this binding, or else PART_COUNT. */
ClipBinding clip_binding(const Binding *binding, TransformPart part);

#endif
