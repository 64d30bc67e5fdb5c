#include "build/assets.h"

#include "base/path.h"
#include "build/plan_json.h"
#include "build/prefab_writer.h"
#include "unity/write/clip_writer.h"
#include "unity/write/controller_writer.h"
#include "unity/write/expression_writer.h"
#include "unity/write/yaml_writer.h"

#include <inttypes.h>

enum { SHORT_SUFFIX = 8, FULL_SUFFIX = 32 };

typedef struct {
    Arena *arena;
    const AssetSource *source;
    AssetSink sink;
    Setup ours;
    Map suffixes;
    Buffer out; /* the asset being written, in an arena of its own */
    Failure failure;
} Maker;

static const char *native_importer(Arena *arena, int64_t main_object)
{
    return text_format(
        arena, "NativeFormatImporter:\n  externalObjects: {}\n  mainObjectFileID: %" PRId64 "\n",
        main_object);
}

static const char *importer_for(Arena *arena, const char *path)
{
    static const struct {
        const char *extension;
        int main_object;
    } native[] = {{".anim", CLIP_ID}, {".controller", CONTROLLER_ID}, {".asset", SCRIPT_OBJECT_ID}};
    for (size_t i = 0; i < COUNT_OF(native); i++)
        if (text_ends_with(path, native[i].extension))
            return native_importer(arena, native[i].main_object);
    return text_format(arena, "%sImporter:\n  externalObjects: {}\n",
                       text_ends_with(path, ".prefab")  ? "Prefab"
                       : text_ends_with(path, ".unity") ? "Default"
                                                        : "TextScript");
}

static Bytes meta_for(Arena *arena, Guid guid, const char *importer, const char *user_data)
{
    Buffer out = {.arena = arena};
    buffer_format(&out, "fileFormatVersion: 2\nguid: %s\n%s", guid.text, importer);
    yaml_text(&out, "  userData", user_data);
    buffer_add(&out, "  assetBundleName: \n  assetBundleVariant: \n");
    return buffer_bytes(&out);
}

Asset folder_asset(Arena *arena, const char *path, Guid guid)
{
    return (Asset){
        path, guid, true, text_bytes(""),
        meta_for(arena, guid, "folderAsset: yes\nDefaultImporter:\n  externalObjects: {}\n", "")};
}

static void hand_over(Maker *maker, Asset asset)
{
    if (!maker->failure)
        maker->failure = maker->sink.take(maker->sink.self, maker->out.arena, &asset);
    arena_destroy(maker->out.arena);
    maker->out = (Buffer){.arena = arena_child(maker->arena)};
}

static void finish(Maker *maker, const char *path, Guid guid, Bytes contents)
{
    Arena *scratch = maker->out.arena;
    hand_over(maker, (Asset){path, guid, false, contents,
                             meta_for(scratch, guid, importer_for(scratch, path), "")});
}

static Guid fixed_guid(const Maker *maker, const char *path)
{
    return guid_for(maker->source->name, "file", path);
}

/* For what was written to `out`, under a name that every build has. */
static void finish_fixed(Maker *maker, const char *path)
{
    finish(maker, path, fixed_guid(maker, path), buffer_bytes(&maker->out));
}

static void make_folder(Maker *maker, const char *path)
{
    hand_over(maker, folder_asset(maker->out.arena, path, fixed_guid(maker, path)));
}

static const char *distinct_stem(Maker *maker, const char *name, const Guid *guid)
{
    size_t count = maker->suffixes.count;
    bool is_first =
        map_claim_bytes(&maker->suffixes, (Bytes){guid->text, SHORT_SUFFIX}, count) == count;
    return file_stem_for(maker->out.arena, name, guid, is_first ? SHORT_SUFFIX : FULL_SUFFIX);
}

const MergedCopy *assets_find_copy(const AssetSource *source, const char *path)
{
    for (size_t i = 0; i < source->copies.count; i++)
        if (text_equal(source->copies.items[i].path, path))
            return &source->copies.items[i];
    return NULL;
}

static void make_clips(Maker *maker)
{
    const Controller *fx = maker->ours.fx;
    Guid *guids = NEW_ARRAY(maker->arena, Guid, fx->motions.count); /* `suffixes` borrows them */
    map_reserve(&maker->suffixes, fx->motions.count);
    for (size_t i = 0; i < fx->motions.count && !maker->failure; i++) {
        const Motion *clip = fx->motions.items[i];
        if (clip->plays != PLAYS_CLIP)
            continue;
        if (!maker->suffixes.count)
            make_folder(maker, CLIP_FOLDER);
        guids[i] = clip_guid(maker->source->name, clip);
        const char *stem = distinct_stem(maker, clip->name, &guids[i]);
        write_clip(&maker->out, &clip->clip, stem);
        finish(maker, text_format(maker->out.arena, CLIP_FOLDER "/%s.anim", stem), guids[i],
               buffer_bytes(&maker->out));
    }
}

static void make_expressions(Maker *maker)
{
    const char *build_name = maker->source->name;
    Menu menu = maker->ours.menu;
    if (menu.count > 1)
        make_folder(maker, MENU_FOLDER);
    for (size_t i = 1; i < menu.count; i++) {
        Arena *scratch = maker->out.arena;
        Guid *guid = NEW(maker->arena, Guid); /* `suffixes` borrows it */
        *guid = page_guid(scratch, build_name, menu.items[i]);
        const char *stem = distinct_stem(maker, page_name(scratch, menu.items[i]), guid);
        finish(maker, text_format(scratch, MENU_FOLDER "/%s.asset", stem), *guid,
               write_menu_page(scratch, menu.items[i], build_name, stem));
    }
    finish(maker, BUILT_MENU, fixed_guid(maker, BUILT_MENU),
           write_menu_page(maker->out.arena, menu.items[0], build_name, "YOTS_Menu"));

    finish(maker, "YOTS_Parameters.asset", fixed_guid(maker, "YOTS_Parameters.asset"),
           write_parameter_list(maker->out.arena, &maker->ours.parameters, "YOTS_Parameters"));
}

static void make_installers(Maker *maker)
{
    Guid controller = fixed_guid(maker, BUILT_FX), menu = fixed_guid(maker, BUILT_MENU);
    write_prefab(&maker->out, maker->source->plan, &maker->ours, &controller, &menu, "YOTS");
    finish_fixed(maker, "YOTS.prefab");
    for (size_t i = 0; i < maker->source->copies.count; i++) {
        const MergedCopy *copy = &maker->source->copies.items[i];
        Guid guid = fixed_guid(maker, copy->path);
        Arena *scratch = maker->out.arena;
        hand_over(maker,
                  (Asset){copy->path, guid, false, copy->contents,
                          meta_for(scratch, guid,
                                   copy->main_object ? native_importer(scratch, copy->main_object)
                                                     : importer_for(scratch, copy->path),
                                   copy->user_data)});
    }
}

Failure assets_make(Arena *arena, const AssetSource *source, AssetSink sink)
{
    const Plan *plan = source->plan;
    Arena *work = arena_child(arena);
    Maker maker = {work,
                   source,
                   sink,
                   lower(work, plan, (Adaptation){.parameter_suffix = source->parameter_suffix}),
                   .suffixes.arena = work,
                   .out.arena = arena_child(work)};
    finish(&maker, "YOTS_Plan.json", fixed_guid(&maker, "YOTS_Plan.json"),
           plan_as_json(maker.out.arena, plan, &maker.ours));
    write_controller(&maker.out, (ControllerSource){maker.ours.fx, source->name, WEIGHT_PARAMETER},
                     "YOTS_FX");
    finish_fixed(&maker, BUILT_FX);
    make_clips(&maker);
    if (plan->presets.count || plan->has_bool_groups) {
        write_clip(&maker.out, &(Clip){0}, EMPTY_CLIP);
        finish_fixed(&maker, EMPTY_CLIP ".anim");
    }
    make_expressions(&maker);
    make_installers(&maker);
    arena_destroy(work);
    return maker.failure;
}
