/* What a prefab or scene gives beside its objects, in words: for `avatar` and the Avatar pane. */
#ifndef YOTS_REPORT_AVATAR_OUTLINE_H
#define YOTS_REPORT_AVATAR_OUTLINE_H

#include "avatar/descriptor.h"

/* Its texts belong to the arena, or are borrowed from the avatar. */
typedef struct {
    size_t depth; /* 0 for a heading */
    const char *text, *note;
    Strings members; /* a list that may be long */
} AvatarLine;
typedef LIST(AvatarLine) AvatarOutline;

/* Materials, FX layers, menu and parameters. Empty for a model. */
AvatarOutline avatar_outline(Arena *arena, const Avatar *avatar);

/* `avatar --json` has these words too, so they must stay. */
extern const char *const outline_kind_names[]; /* by Holds */
const char *outline_parameter_type(const ExpressionParameter *parameter);
/* The names of the parameters that it reads. */
Strings outline_layer_inputs(Arena *arena, const Controller *fx, const Layer *layer);

#endif
