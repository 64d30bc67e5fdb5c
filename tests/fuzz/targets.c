#include "fuzz/targets.h"

#include "avatar/descriptor.h"
#include "avatar/material.h"
#include "avatar/pose.h"
#include "build/plan_json.h"
#include "change/everywhere.h"
#include "change/fix.h"
#include "change/toggle_change.h"
#include "config/encoding.h"
#include "plan/checks/plugin.h"
#include "plan/settings.h"
#include "player/wearing.h"
#include "report/avatar_outline.h"
#include "report/avatar_report.h"
#include "report/json_reports.h"
#include "starter/starter.h"
#include "unity/clip.h"
#include "unity/read/menu_reader.h"
#include "unity/read/parameter_reader.h"
#include "unity/write/retouch.h"
#include "upload/added_toggles.h"

enum { EDIT_KINDS = 7 };

void require(bool condition)
{
    if (!condition)
        abort();
}

static void require_json(Arena *arena, Bytes text)
{
    require(
        json_parse(arena, source_create(arena, "f", text), &(Diagnostics){.arena = arena}).root);
}

static Failure edit_in_some_way(Change *change, size_t kind, size_t toggle)
{
    bool *chosen = NEW_ARRAY(change->arena, bool, change->plan->toggles.count);
    chosen[toggle] = true;
    switch (kind) {
    case 0:
        return fix_order(change, true, &(Fix){0});
    case 1:
        return change_rename_toggle(change, toggle, "b", true);
    case 2:
        return change_delete_toggles(change, chosen);
    case 3:
        return change_duplicate_toggles(change, chosen);
    case 4:
        return change_move_toggles(change, chosen, "/M", true);
    case 5:
        return change_shift_toggle(change, &toggle, true);
    default:
        chores[CHORE_REMOVE_OBJECT].run(change, "Body", NULL);
        return NULL;
    }
}

static void fuzz_config(Arena *arena, Bytes input)
{
    Encoding encoding;
    Bytes text, raw;
    if (text_decode(arena, "f", input, NULL, &encoding, &text))
        return;
    text_encode(arena, text, encoding, &raw);

    Inputs inputs = {.avatar = PROJECT_ROOT "/assets/examples/mannequin.gltf",
                     .project = PROJECT_ROOT "/assets/examples"};
    if (!strstr(text.data, "\"avatar\""))
        inputs.avatar = NULL;

    APPEND(arena, &inputs.sources, source_create(arena, "f", text));
    Plan *plan = plan_compile(arena, &inputs);
    plugin_report_differences(plan);
    Setup ours = lower(arena, plan, (Adaptation){0});
    require_json(arena, plan_as_json(arena, plan, &ours));
    require_json(arena, values_as_json(arena, plan, settings_default(arena, plan), NULL));
    for (size_t i = 0; i < plan->diagnostics.all.count; i++)
        if (plan->diagnostics.all.items[i]->span.source)
            require(span_excerpt(arena, plan->diagnostics.all.items[i]->span).line);
    if (!plan->toggles.count)
        return;
    Change change = change_begin(arena, plan);
    if (!edit_in_some_way(&change, input.length % EDIT_KINDS,
                          input.length / EDIT_KINDS % plan->toggles.count))
        require(!plan_is_unreadable(change_plan_after(arena, &inputs, change_finish(&change))));
}

static void use_avatar(Arena *arena, const Avatar *avatar)
{
    if (avatar->is_broken) {
        require(diagnostics_have_errors(&avatar->diagnostics));
        return;
    }
    require_json(arena,
                 avatar_as_json(arena, avatar,
                                pose_constrain(arena, avatar, pose_at_rest(arena, avatar), NULL)));
    require_json(arena, starter_make(arena, avatar, (AvatarChoice){"f"}).text);
    avatar_outline(arena, avatar);
}

static void fuzz_model(Arena *arena, Bytes input)
{
    use_avatar(arena, avatar_from_bytes(arena, "f", input));
}

static void fuzz_unity_yaml(Arena *arena, Bytes input)
{
    static const char *const lists[] = {"m_AnimatorLayers", "m_AnimatorParameters", "controls",
                                        "parameters"};
    UnityFile file;
    if (unity_parse(arena, source_create(arena, "f", input), &file))
        return;
    clip_read_constant(arena, &file, &(Clip){0});
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        const UnityObject *object =
            unity_find(&file, i < 2 ? CLASS_CONTROLLER : CLASS_SCRIPT, lists[i]);
        if (!object || unity_check_list(arena, &file, object, lists[i]))
            continue;
        Buffer items = {.arena = arena};
        JSON_EACH (node, json_member(object->fields, lists[i])) {
            Retouch item = retouch_item(arena, (Provenance){&file, node});
            retouch_field(&item, "name", "A");
            retouch_name_file(&item, "0");
            buffer_add(&items, retouch_text(&item));
        }
        Retouch copy = retouch_object(arena, &file, object);
        retouch_id(&copy, 1);
        retouch_field(&copy, "m_Name", "Copy");
        retouch_list(&copy, lists[i], buffer_text(&items));
        retouch_file(arena, &file,
                     (ObjectTexts){&(ObjectText){1, text_bytes(retouch_text(&copy))}, 1});
    }
}

/* Each asset of the project is a seed of some target. Its GUID is one digit, 32 times. */
static const struct {
    const char *path, *seed;
    char digit;
} assets[] = {
    {"Assets/Avatar.prefab", "prefab/avatar.prefab", '1'},
    {"Assets/Model.fbx", "fbx/narrow.fbx", '2'},
    {"Assets/Cloth.mat", "material/plain.mat", '3'},
    {"Assets/FX.controller", "controller/fx.controller", '4'},
    {"Assets/Menu.asset", "expressions/menu.asset", '5'},
    {"Assets/Parameters.asset", "expressions/parameters.asset", '6'},
    {"Assets/Input.prefab", "prefab/avatar.prefab", 'f'},
    {"Assets/Input.fbx", "fbx/narrow.fbx", 'e'},
};

void write_quickly(Arena *arena, const char *path, Bytes contents)
{
    StagedFile staged;
    require(!file_stage(arena, path, contents, false, &staged) && !file_commit(arena, staged));
}

/* Writes the project unless it is there, with the input as one of its files. */
static void place_in_project(Arena *arena, const char *path, Bytes input)
{
    bool is_new = !file_exists(assets[0].path);
    require(!file_make_directories(arena, "Assets", 0777));
    for (size_t i = 0; is_new && i < COUNT_OF(assets); i++) {
        Bytes seed;
        require(!file_read(arena,
                           text_format(arena, PROJECT_ROOT "/tests/fuzz/corpus/%s", assets[i].seed),
                           UINT16_MAX, &seed));
        write_quickly(arena, assets[i].path, seed);
        const char *guid =
            text_replace(arena, text_format(arena, "%032d", 0), '0', assets[i].digit);
        write_quickly(arena, text_format(arena, "%s.meta", assets[i].path),
                      text_bytes(text_format(arena,
                                             "fileFormatVersion: 2\nguid: %s\nModelImporter:\n"
                                             "  meshes:\n    fileIdsGeneration: 2\n",
                                             guid)));
    }
    write_quickly(arena, path, input);
}

static void open_in_project(Arena *arena, const char *path)
{
    const Avatar *avatar;
    if (!avatar_open(&(FileCache){.entry_of.arena = arena}, (AvatarChoice){path}, &avatar))
        use_avatar(arena, avatar);
}

static void fuzz_prefab(Arena *arena, Bytes input)
{
    place_in_project(arena, "Assets/Input.prefab", input);
    open_in_project(arena, "Assets/Input.prefab");
}

static void fuzz_fbx_meta(Arena *arena, Bytes input)
{
    place_in_project(arena, "Assets/Input.fbx.meta", input);
    open_in_project(arena, "Assets/Input.fbx");
}

static void fuzz_controller(Arena *arena, Bytes input)
{
    UnityFile file;
    const Controller *controller;
    if (unity_parse(arena, source_create(arena, "f", input), &file) ||
        controller_read(arena, guid_index_create(arena, NULL, "."), &file, &controller))
        return;
    for (size_t i = 0; i < controller->layers.count; i++)
        outline_layer_inputs(arena, controller, &controller->layers.items[i]);
    for (size_t i = 0; i < controller->motions.count; i++) {
        const Clip *clip = &controller->motions.items[i]->clip;
        for (size_t j = 0; j < clip->curves.count; j++)
            curve_sample(&clip->curves.items[j], clip->length / 3);
    }
}

static void fuzz_expressions(Arena *arena, Bytes input)
{
    const char *path = "Assets/Input.asset";
    place_in_project(arena, path, input);
    Descriptor descriptor = {.name = "",
                             .project = ".",
                             .index = guid_index_create(arena, ".", "."),
                             .own.fx = &no_controller};
    menu_read(arena, descriptor.index, path, &descriptor.own.menu);
    parameter_list_read(arena, descriptor.index, path, &descriptor.own.parameters);
    Avatar avatar = {.format = "", .descriptor = &descriptor};
    avatar_outline(arena, &avatar);
    require_json(arena, avatar_as_json(arena, &avatar, NULL));
}

static void fuzz_addons(Arena *arena, Bytes input)
{
    const Avatar *avatar;
    place_in_project(arena, "Assets/Input.prefab", input);
    if (avatar_open(file_cache_create(arena), (AvatarChoice){"Assets/Input.prefab"}, &avatar))
        return;
    Audit audit = audit_avatar(arena, avatar, AUDIT_FEW_NAMES);
    audit_as_json(arena, &audit);
    if (!audit.uploaded)
        return;
    Indices properties = {0};
    MenuSettings settings = {0};
    AddedToggles toggles = upload_added_toggles(arena, audit.uploaded);
    for (size_t i = 0; i < toggles.count; i++)
        wearing_set(arena, audit.uploaded, &settings, (MenuSetting){toggles.items[i].parameter, 1});
    for (size_t i = 0; i < audit.uploaded->setup.fx->properties.count; i++)
        APPEND(arena, &properties, i);
    wearing_values(arena, audit.uploaded, settings, properties);
}

static void fuzz_material(Arena *arena, Bytes input)
{
    UnityFile file;
    Material material = {0};
    if (unity_parse(arena, source_create(arena, "f", input), &file))
        return;
    material_read(arena, &file, &material);
    require(material.values.count == material.properties.count);
    for (size_t i = 0; i < material.properties.count; i++) {
        material_find(&material, text_format(arena, "%s.r", material.properties.items[i]));
        material_animated_name(arena, &material, material.properties.items[i]);
    }
}

/* The three model targets differ in their corpus, whose first bytes choose the reader. */
const FuzzTarget fuzz_targets[FUZZ_TARGET_COUNT] = {
    {"config", fuzz_config},
    {"vgo", fuzz_model},
    {"glb", fuzz_model},
    {"fbx", fuzz_model},
    {"unity_yaml", fuzz_unity_yaml},
    {"prefab", fuzz_prefab},
    {"controller", fuzz_controller},
    {"expressions", fuzz_expressions},
    {"material", fuzz_material},
    {"fbx_meta", fuzz_fbx_meta},
    {"project", fuzz_project},
    {"addons", fuzz_addons},
};
