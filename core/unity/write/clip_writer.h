/* Writes an .anim file whose curves each hold one constant value. */
#ifndef YOTS_UNITY_WRITE_CLIP_WRITER_H
#define YOTS_UNITY_WRITE_CLIP_WRITER_H

#include "unity/clip.h"

void write_clip(Buffer *out, const Clip *clip, const char *file_stem);

#endif
