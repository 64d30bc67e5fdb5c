#include "report/import_report.h"

#include "base/json_document.h"
#include "base/path.h"
#include "base/utf8.h"
#include "report/json_reports.h"
#include "starter/first_steps.h"

enum { RESULT_WIDTH = 11, WIDEST_NAME = 40 };

static void add_layer(Arena *arena, Strings *lines, const ImportedLayer *layer, size_t width)
{
    Strings remarks = {0};
    if (layer->reason)
        APPEND(arena, &remarks,
               layer->result == LAYER_SPLIT
                   ? text_format(arena, "the rest stays: %s", layer->reason)
                   : layer->reason);
    for (size_t i = 0; i < layer->differences.count; i++)
        APPEND(arena, &remarks, layer->differences.items[i]);
    const char *start =
        text_format(arena, "%-*s%s", RESULT_WIDTH, import_result_names[layer->result], layer->name);
    bool is_too_long = utf8_width(layer->name) > width;
    if (is_too_long || !remarks.count)
        APPEND(arena, lines, start);
    start = is_too_long ? "" : start;
    if (remarks.count)
        APPEND(arena, lines,
               text_format(arena, "%s%*s  %s", start,
                           (int)(RESULT_WIDTH + width - utf8_width(start)), "",
                           text_join(arena, remarks, "; ")));
}

Strings import_as_text(Arena *arena, const Import *import)
{
    Strings lines = {0};
    size_t width = 0, counts[LAYER_KEPT + 1] = {0};
    for (size_t i = 0; i < import->layers.count; i++) {
        size_t own = utf8_width(import->layers.items[i].name);
        width = own > WIDEST_NAME ? width : GREATER(width, own);
        counts[import->layers.items[i].result]++;
    }
    for (size_t i = 0; i < import->layers.count; i++)
        add_layer(arena, &lines, &import->layers.items[i], width);
    APPEND(arena, &lines, "");
    if (import->added_toggles)
        APPEND(arena, &lines,
               text_format(arena,
                           "Components add %zu toggle%s at upload, which import leaves alone.",
                           import->added_toggles, plural(import->added_toggles)));
    APPEND(arena, &lines,
           counts[LAYER_KEPT] == import->layers.count
               ? "No layer could be converted, so the file has no toggles yet."
               : proof_summary(arena, &import->proof));
    APPEND(arena, &lines,
           text_format(arena, "%zu converted, %zu split, %zu kept: %zu layer%s before, %zu after.",
                       counts[LAYER_CONVERTED], counts[LAYER_SPLIT], counts[LAYER_KEPT],
                       import->layers.count, plural(import->layers.count), import->layers_after));
    return lines;
}

/* Double quotes suit every shell that the program meets. */
static const char *as_argument(Arena *arena, const char *path)
{
    return path[strcspn(path, " &()';")] ? text_format(arena, "\"%s\"", path) : path;
}

const char *import_next_command(Arena *arena, const Import *import, const char *output)
{
    if (!import->toggle_count)
        return text_format(arena, "yots-tui %s", as_argument(arena, output));
    const char *folder = usual_build_path(arena, import->avatar, import->object);
    folder = folder ? path_relative(arena, folder, ".")
                    : text_format(arena, "%s-build", path_without_extension(arena, output));
    return text_format(arena, "yots-tui build %s -o %s", as_argument(arena, output),
                       as_argument(arena, folder));
}

static void add_proof(JsonNode root, const Proof *proof)
{
    JsonNode node = json_add_object(root, "proof");
    json_add_count(node, "properties", proof->properties);
    json_add_count(node, "sampled", proof->sampled);
    json_add_bool(node, "exhaustive", !proof->sampled);
}

Bytes import_as_json(Arena *arena, const Import *import)
{
    JsonNode root = json_document(arena);
    json_add_count(root, "layersBefore", import->layers.count);
    json_add_count(root, "layersAfter", import->layers_after);
    if (import->added_toggles)
        json_add_count(root, "componentToggles", import->added_toggles);
    JsonTable *rows = json_add_table(root, "layers");
    for (size_t i = 0; i < import->layers.count; i++) {
        const ImportedLayer *layer = &import->layers.items[i];
        JsonNode row = json_add_row(rows);
        json_add_string(row, "name", layer->name);
        json_add_string(row, "result", import_result_names[layer->result]);
        json_add_string(row, "reason", layer->reason ? layer->reason : "");
        json_add_strings(row, "differences", layer->differences);
    }
    add_proof(root, &import->proof);
    return json_print(root);
}

Bytes verify_as_json(Arena *arena, const Plan *plan, const Proof *proof)
{
    JsonNode root = json_document(arena);
    json_add_bool(root, "agrees",
                  !proof->mismatches.count && !diagnostics_have_errors(&plan->diagnostics));
    JsonTable *rows = json_add_table(root, "differences");
    for (size_t i = 0; i < proof->mismatches.count; i++) {
        const Mismatch *mismatch = &proof->mismatches.items[i];
        JsonNode row = json_add_row(rows);
        json_add_string(row, "path", mismatch->path);
        json_add_string(row, "attribute", mismatch->attribute);
        json_add_string(row, "avatar", mismatch->own);
        json_add_string(row, "built", mismatch->built);
        json_add_string(row, "after", mismatch->last_change);
        json_add_strings(row, "settings", mismatch->settings);
    }
    json_add_strings(root, "menuChanges", proof->menu_changes);
    add_proof(root, proof);
    json_add_diagnostics(root, &plan->diagnostics, plan);
    return json_print(root);
}
