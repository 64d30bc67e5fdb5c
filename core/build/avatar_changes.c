#include "build/avatar_changes.h"

#include "plan/scene.h"

enum { COMPONENTS_OF_OUR_PREFAB = 3 };

typedef struct {
    Arena *arena;
    const AssetSource *source;
    FieldChanges *changes;
    PrefabAddress part;
    const Json *fields; /* as they are now, or NULL */
    const char *prefix; /* the path to those */
} Changer;

static void set_value(const Changer *changer, const char *key, const char *value)
{
    APPEND(changer->arena, changer->changes,
           (FieldChange){changer->part, text_format(changer->arena, "%s%s", changer->prefix, key),
                         value,
                         .is_so_already = text_equal(unity_text(changer->fields, key), value)});
}

static void set_asset(const Changer *changer, const char *key, const char *file, int64_t id)
{
    const Json *now = json_member(changer->fields, key);
    Guid guid = guid_for(changer->source->name, "file", file);
    APPEND(changer->arena, changer->changes,
           (FieldChange){
               changer->part, text_format(changer->arena, "%s%s", changer->prefix, key), "", id,
               guid, unity_file_id(now) == id && text_equal(unity_text(now, "guid"), guid.text)});
}

static void set_copy(const Changer *changer, const char *key, const char *file)
{
    set_asset(changer, key, file, assets_find_copy(changer->source, file)->main_object);
}

static Changer layer_changer(Changer descriptor, size_t place)
{
    descriptor.fields = json_item(json_member(descriptor.fields, "baseAnimationLayers"), place);
    descriptor.prefix =
        text_format(descriptor.arena, "baseAnimationLayers.Array.data[%zu].", place);
    return descriptor;
}

void change_descriptor(Arena *arena, const AssetSource *source, FieldChanges *changes)
{
    const Descriptor *descriptor = plan_descriptor(source->plan);
    Changer changer = {arena, source, changes, descriptor->address, descriptor->fields, ""};
    size_t count = json_count(json_member(descriptor->fields, "baseAnimationLayers")),
           place = descriptor->fx_place == NONE ? count : descriptor->fx_place;
    Changer fx = layer_changer(changer, place);
    if (place == count) {
        set_value(&changer, "baseAnimationLayers.Array.size", text_format(arena, "%zu", count + 1));
        set_value(&fx, "type", "5");
    }
    /* Switching the layers on must not wake controllers that the user had switched off. */
    for (size_t i = 0; i < count && !unity_flag(descriptor->fields, "customizeAnimationLayers");
         i++) {
        Changer other = layer_changer(changer, i);
        if (i != place)
            set_value(&other, "isDefault", "1");
    }
    set_value(&changer, "customizeAnimationLayers", "1");
    set_value(&fx, "isDefault", "0");
    set_copy(&fx, "animatorController", MERGED_FX);
    set_value(&changer, "customExpressions", "1");
    set_copy(&changer, "expressionsMenu", MERGED_MENU);
    set_copy(&changer, "expressionParameters", MERGED_PARAMETERS);
}

static void aim_installers(Changer changer, const Merged *merged, Strings *steps)
{
    Arena *arena = changer.arena;
    const Descriptor *descriptor = plan_descriptor(changer.source->plan);
    for (size_t i = 0; i < merged->aims.count; i++) {
        const InstallerAim *aim = &merged->aims.items[i];
        if (!aim->new_stem)
            continue;
        changer.part = descriptor->addon_addresses[aim->installer - descriptor->addons.all.items];
        set_asset(&changer, INSTALLER_TARGET, text_format(arena, "%s.asset", aim->new_stem),
                  aim->new_id);
        const char *inside = aim->page->stem
                                 ? ""
                                 : text_format(arena, "\"%s\" inside ",
                                               unity_text(aim->page->object->fields, "m_Name"));
        APPEND(arena, steps,
               text_format(arena, "In %s, set the menu that it installs to: %s%s.",
                           addon_label(arena, &descriptor->addons, aim->installer), inside,
                           aim->new_stem));
    }
}

/* Every version of Unity can override a tag, and only recent ones can remove an object. */
static void take_off_prefab(Changer changer, Strings *steps, Diagnostics *diagnostics)
{
    const Descriptor *descriptor = plan_descriptor(changer.source->plan);
    const Addons *addons = &descriptor->addons;
    Guid controller = guid_for(changer.source->name, "file", BUILT_FX);
    for (size_t i = 0; i < addons->all.count; i++) {
        const Addon *addon = &addons->all.items[i];
        if (addon->kind != MODULAR_ANIMATOR ||
            !text_equal(unity_text(json_member(addon->fields, "animator"), "guid"),
                        controller.text))
            continue;
        const Holder *holder = &addons->holders.items[addon->holder];
        if (holder->parent == NONE || holder->children.count ||
            holder->addons.count > COMPONENTS_OF_OUR_PREFAB) {
            REPORT_WARNING(diagnostics, "toggles-twice", (Span){0},
                           "%s adds this build's toggles, and the merged copies have them too",
                           addon_label(changer.arena, addons, addon))
                ->hint = "its object holds other things as well, so remove it in Unity, with the "
                         "Menu Installer and the Parameters that came with it";
            continue;
        }
        changer.part = descriptor->holder_addresses[addon->holder];
        set_value(&changer, "m_TagString", "EditorOnly");
        set_value(&changer, "m_IsActive", "0");
        APPEND(changer.arena, steps,
               text_format(changer.arena,
                           "Delete the object \"%s\", which would add the toggles a second time.",
                           holder->path));
    }
}

void change_components(Arena *arena, const Merged *merged, AssetSource *source,
                       FieldChanges *changes, Diagnostics *diagnostics)
{
    Changer changer = {arena, source, changes, .prefix = ""};
    if (assets_find_copy(source, MERGED_MENU))
        aim_installers(changer, merged, &source->component_steps);
    take_off_prefab(changer, &source->component_steps, diagnostics);
}
