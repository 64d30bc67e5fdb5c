#include "export/unity/merge.h"

Failure merge_all(Arena *arena, Plan *plan, const BuildRequest *request, AssetSource *source)
{
    Failure failure =
        request->controller ? merge_controller(arena, plan, source, request->controller) : NULL;
    if (!failure && request->menu)
        failure = merge_menu(arena, plan, source, request->menu);
    if (!failure && request->parameters)
        failure = merge_parameters(arena, plan, source, request->parameters);
    return failure;
}

void merge_say_next_step(Arena *arena, const BuildRequest *request, const AssetSource *source,
                         Strings *report)
{
    if (!source->copies.count) {
        APPEND(arena, report,
               "Drag YOTS.prefab onto your avatar (it needs Modular Avatar), and you are done. "
               "Deleting it undoes everything.");
        return;
    }
    if (request->parameters)
        APPEND(arena, report,
               text_format(arena, "Together they take %zu of %d synced bits.", source->merged_bits,
                           SYNCED_BIT_BUDGET));
    APPEND(arena, report,
           text_format(arena,
                       "In the avatar's descriptor, set FX to YOTS_%sFX, Menu to YOTS_%sMenu and "
                       "Parameters to YOTS_%sParameters. Do not use the prefab as well.",
                       request->controller ? "Merged_" : "", request->menu ? "Merged_" : "",
                       request->parameters ? "Merged_" : ""));
}
