#include "build/merge_avatar.h"

#include "avatar/descriptor.h"
#include "build/variant_writer.h"
#include "merge/replacement.h"
#include "unity/write/expression_writer.h"
#include "unity/write/yaml_writer.h"

Failure merge_avatar_request(Arena *arena, const Plan *plan, BuildRequest *request)
{
    const Descriptor *descriptor = plan->avatar ? plan->avatar->descriptor : NULL;
    if (!descriptor && plan_replaces(plan))
        return fail(arena, "set \"avatar\" to that, or give --avatar",
                    "a file with \"replaces\" builds into copies of the avatar's own assets, so it "
                    "needs its prefab or scene");
    if (!descriptor)
        return fail(arena, "set \"avatar\" to that, or give --avatar",
                    "merging with the avatar needs its prefab or scene, with VRChat's descriptor");
    const struct {
        const NamedAsset *named;
        const char **path, *noun;
    } assets[] = {{&descriptor->fx_asset, &request->controller, "FX controller"},
                  {&descriptor->menu_asset, &request->menu, "menu"},
                  {&descriptor->parameters_asset, &request->parameters, "parameters"}};
    for (size_t i = 0; i < COUNT_OF(assets); i++) {
        if (*assets[i].path)
            continue;
        if (assets[i].named->failure)
            return failure_of(arena, assets[i].named->failure,
                              "the avatar's %s cannot be merged with", assets[i].noun);
        *assets[i].path = assets[i].named->path;
    }
    return NULL;
}

static void add_copy(AssetSource *source, const char *path, Buffer *text, int64_t main_object)
{
    APPEND(text->arena, &source->copies, (MergedCopy){path, buffer_bytes(text), main_object, ""});
    *text = (Buffer){.arena = text->arena};
}

static void add_plain_assets(Arena *arena, const BuildRequest *request, AssetSource *source)
{
    const Plan *plan = source->plan;
    Buffer out = {.arena = arena};
    if (!request->controller) {
        write_controller(&out, assets_controller_source(arena, plan, source->name),
                         MERGED_PREFIX "FX");
        add_copy(source, MERGED_FX, &out, CONTROLLER_ID);
    }
    if (!request->menu) {
        Menu menu = menu_build(arena, plan);
        write_menu_page(&out, &menu.items[0], page_guids(arena, source->name, menu),
                        MERGED_PREFIX "Menu");
        add_copy(source, MERGED_MENU, &out, SCRIPT_OBJECT_ID);
    }
    if (!request->parameters) {
        write_parameter_list(&out, plan, MERGED_PREFIX "Parameters");
        add_copy(source, MERGED_PARAMETERS, &out, SCRIPT_OBJECT_ID);
        source->merged_bits = plan->synced_bits;
    }
}

static VariantAsset variant_asset(const AssetSource *source, const char *path)
{
    return (VariantAsset){assets_find_copy(source, path)->main_object,
                          guid_for(source->name, "file", path)};
}

Failure merge_avatar_finish(Arena *arena, Plan *plan, const BuildRequest *request,
                            AssetSource *source)
{
    add_plain_assets(arena, request, source);
    const Descriptor *descriptor = source->plan->avatar->descriptor;
    if (descriptor->no_guid)
        report_failure(
            &plan->diagnostics, SEVERITY_WARNING, "unreadable-asset", (Span){0},
            failure_advised(
                arena,
                failure_of(arena, descriptor->no_guid, "no variant of the avatar can be made"),
                "open the project in Unity once, so that it imports the prefab"));
    if (!descriptor->prefab_guid)
        return NULL;
    Guid variant = guid_for(source->name, "file", AVATAR_VARIANT);
    bool is_variant = text_equal(descriptor->prefab_guid, variant.text);
    if (is_variant || strings_contain(descriptor->nested_guids, variant.text))
        return fail(
            arena,
            "set \"avatar\" to the prefab that it was made from, or build into another folder",
            "the avatar is %sthis build's own " AVATAR_VARIANT
            ", which cannot be a variant of itself",
            is_variant ? "" : "made from ");
    Buffer out = {.arena = arena};
    write_variant(&out, descriptor, variant_asset(source, MERGED_FX),
                  variant_asset(source, MERGED_MENU), variant_asset(source, MERGED_PARAMETERS));
    add_copy(source, AVATAR_VARIANT, &out, 0);
    return NULL;
}
