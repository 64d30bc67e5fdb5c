/* What must change on the avatar so that it uses the merged copies, and its components still work.
 * The variant and the copy of the scene make these changes, and the report lists them. */
#ifndef YOTS_BUILD_AVATAR_CHANGES_H
#define YOTS_BUILD_AVATAR_CHANGES_H

#include "build/assets.h"
#include "merge/merge.h"
#include "unity/write/field_change.h"

/* Adds the descriptor's changes. The source must have all three copies. */
void change_descriptor(Arena *arena, const AssetSource *source, FieldChanges *changes);
/* Adds the components' changes, and a sentence for each to the source's `component_steps`. Warns
 * of what cannot be changed. */
void change_components(Arena *arena, const Merged *merged, AssetSource *source,
                       FieldChanges *changes, Diagnostics *diagnostics);

#endif
