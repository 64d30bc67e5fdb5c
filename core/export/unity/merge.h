/* Copies of the user's own assets with a build added. Their files are only read.
 *
 * Each function adds its copy to `source->copies`, and what clashes to the plan's diagnostics. A
 * Failure means that their file cannot be used. */
#ifndef YOTS_EXPORT_UNITY_MERGE_H
#define YOTS_EXPORT_UNITY_MERGE_H

#include "export/unity/assets.h"

Failure merge_controller(Arena *arena, Plan *plan, AssetSource *source, const char *path);
Failure merge_menu(Arena *arena, Plan *plan, AssetSource *source, const char *path);
Failure merge_parameters(Arena *arena, Plan *plan, AssetSource *source, const char *path);

#endif
