/* The objects have the fields that Unity writes, so that they cost as much to parse. */
#include "support/large_project.h"

#include "avatar/addons/types.h"
#include "base/path.h"

#define OPENING "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n"
#define SDK_SCRIPT(id)                                                                             \
    "  m_Script: {fileID: " id ", guid: 67cc4cb7839cd3741b63733d5adf0442, type: 3}\n"
#define ASSET(id) "{fileID: " id ", guid: a%031zx, type: 2}"

enum { IDS_EACH = 10, ASSETS_IN_FOLDER = 100, MATERIAL_NUMBERS = 200, BONE_BRANCHES = 4 };
enum { PAGE = 8, MOST_SYNCED = 256, COMPONENTS_EACH = 5 };

typedef struct {
    Arena *arena;
    const char *project;
    ProjectSize size;
    size_t guids; /* given out so far */
    Failure failure;
} Writer;

static void write_file(Writer *writer, const char *path, const char *text)
{
    StagedFile staged;
    if (!writer->failure)
        writer->failure = file_stage(writer->arena, path, text_bytes(text), false, &staged);
    if (!writer->failure)
        writer->failure = file_commit(writer->arena, staged);
}

/* Returns its GUID. */
static size_t write_asset(Writer *writer, const char *folder, const char *name, const char *text)
{
    Arena *arena = writer->arena;
    folder = path_join(arena, writer->project, folder);
    if (!writer->failure && !file_is_directory(folder))
        writer->failure = file_make_directories(arena, folder, 0777);
    write_file(writer, path_join(arena, folder, name), text);
    write_file(writer, text_format(arena, "%s/%s.meta", folder, name),
               text_format(arena, "fileFormatVersion: 2\nguid: a%031zx\nNativeFormatImporter:\n",
                           ++writer->guids));
    return writer->guids;
}

static void add_document(Buffer *out, int class_id, size_t id, const char *type)
{
    buffer_format(out,
                  "%s--- !u!%d &%zu\n%s:\n  m_ObjectHideFlags: 0\n"
                  "  m_CorrespondingSourceObject: {fileID: 0}\n  m_PrefabInstance: {fileID: 0}\n"
                  "  m_PrefabAsset: {fileID: 0}\n",
                  out->length ? "" : OPENING, class_id, id, type);
}

static size_t write_built(Writer *writer, const char *name, Buffer *out)
{
    return write_asset(writer, LARGE_AVATAR_FOLDER, name, buffer_text(out));
}

static size_t write_material(Writer *writer, size_t garment)
{
    Buffer out = {.arena = writer->arena};
    add_document(&out, 21, 2100000, "Material");
    buffer_format(&out, "  m_Name: Cloth %zu\n  m_SavedProperties:\n    m_Floats:\n", garment);
    for (size_t i = 0; i < MATERIAL_NUMBERS; i++)
        buffer_format(&out, "    - _Number%zu: 0.5\n", i);
    buffer_add(&out, "    m_Colors:\n    - _Color: {r: 1, g: 1, b: 1, a: 1}\n");
    return write_built(writer, text_format(writer->arena, "Cloth %zu.mat", garment), &out);
}

static size_t write_clip(Writer *writer, size_t garment, size_t is_on)
{
    Buffer out = {.arena = writer->arena};
    add_document(&out, 74, 7400000, "AnimationClip");
    buffer_format(&out,
                  "  m_Name: Clip\n  m_FloatCurves:\n  - curve:\n      m_Curve:\n      - time: 0\n"
                  "        value: %zu\n        inSlope: 0\n        outSlope: 0\n"
                  "    attribute: m_IsActive\n    path: Garment %zu\n    classID: 1\n",
                  is_on, garment);
    return write_built(writer, text_format(writer->arena, "%zu-%zu.anim", garment, is_on), &out);
}

/* A machine, then its two states, then their transitions. */
static void add_machine(Writer *writer, Buffer *out, size_t garment)
{
    size_t id = IDS_EACH * (garment + 1);
    add_document(out, 1107, id, "AnimatorStateMachine");
    buffer_format(out,
                  "  m_ChildStates:\n  - m_State: {fileID: %zu}\n  - m_State: {fileID: %zu}\n"
                  "  m_DefaultState: {fileID: %zu}\n",
                  id + 1, id + 2, id + 1);
    for (size_t is_on = 0; is_on < 2; is_on++) {
        add_document(out, 1102, id + 1 + is_on, "AnimatorState");
        buffer_format(out,
                      "  m_Name: %s\n  m_Speed: 1\n  m_WriteDefaultValues: 1\n  m_Transitions:\n"
                      "  - {fileID: %zu}\n  m_Motion: " ASSET("7400000") "\n",
                      is_on ? "On" : "Off", id + 3 + is_on, write_clip(writer, garment, is_on));
        add_document(out, 1101, id + 3 + is_on, "AnimatorStateTransition");
        buffer_format(out,
                      "  m_Conditions:\n  - m_ConditionMode: %zu\n    m_ConditionEvent: Wear%zu\n"
                      "  m_DstState: {fileID: %zu}\n",
                      1 + is_on, garment, id + 2 - is_on);
    }
}

static size_t write_controller(Writer *writer)
{
    Buffer out = {.arena = writer->arena};
    add_document(&out, 91, 9100000, "AnimatorController");
    buffer_add(&out, "  m_Name: FX\n  m_AnimatorParameters:\n");
    for (size_t i = 0; i < writer->size.toggled; i++)
        buffer_format(&out, "  - m_Name: Wear%zu\n    m_Type: 4\n", i);
    buffer_add(&out, "  m_AnimatorLayers:\n");
    for (size_t i = 0; i < writer->size.toggled; i++)
        buffer_format(&out,
                      "  - m_Name: Layer %zu\n    m_StateMachine: {fileID: %zu}\n"
                      "    m_SyncedLayerIndex: -1\n    m_DefaultWeight: 1\n",
                      i, IDS_EACH * (i + 1));
    for (size_t i = 0; i < writer->size.toggled; i++)
        add_machine(writer, &out, i);
    return write_built(writer, "FX.controller", &out);
}

/* The controls of `count` garments, in as many levels of submenus as they need. */
static size_t write_menu(Writer *writer, size_t first, size_t count)
{
    Buffer out = {.arena = writer->arena};
    add_document(&out, 114, 11400000, "MonoBehaviour");
    buffer_add(&out, SDK_SCRIPT("-340790334") "  controls:\n");
    size_t each = 1;
    while (each * PAGE < count)
        each *= PAGE;
    for (size_t i = first; i < first + count; i += each) {
        if (each == 1)
            buffer_format(&out,
                          "  - name: Wear %zu\n    type: 102\n    parameter:\n      name: Wear%zu\n"
                          "    value: 1\n",
                          i, i);
        else
            buffer_format(&out,
                          "  - name: From %zu\n    type: 103\n    subMenu: " ASSET("11400000") "\n",
                          i, write_menu(writer, i, LESSER(each, first + count - i)));
    }
    return write_built(writer, text_format(writer->arena, "Menu %zu+%zu.asset", first, count),
                       &out);
}

static size_t write_parameters(Writer *writer)
{
    Buffer out = {.arena = writer->arena};
    add_document(&out, 114, 11400000, "MonoBehaviour");
    buffer_add(&out, SDK_SCRIPT("-1506855854") "  parameters:\n");
    for (size_t i = 0; i < writer->size.toggled; i++)
        buffer_format(&out,
                      "  - name: Wear%zu\n    valueType: 2\n    saved: 1\n    networkSynced: %d\n",
                      i, i < MOST_SYNCED);
    return write_built(writer, "Parameters.asset", &out);
}

/* Objects count from 1. Its transform's ID follows its own, and then its component's. */
static void add_object(Buffer *out, size_t object, size_t parent, const char *name, bool is_active)
{
    size_t id = IDS_EACH * object;
    add_document(out, 1, id, "GameObject");
    buffer_format(out,
                  "  m_Component:\n  - component: {fileID: %zu}\n  m_Layer: 0\n  m_Name: %s\n"
                  "  m_TagString: Untagged\n  m_Icon: {fileID: 0}\n  m_IsActive: %d\n",
                  id + 1, name, is_active);
    add_document(out, 4, id + 1, "Transform");
    buffer_format(out,
                  "  m_GameObject: {fileID: %zu}\n  m_LocalRotation: {x: 0, y: 0, z: 0, w: 1}\n"
                  "  m_LocalPosition: {x: 0, y: 0.1, z: 0}\n  m_LocalScale: {x: 1, y: 1, z: 1}\n"
                  "  m_Children: []\n  m_Father: {fileID: %zu}\n",
                  id, parent ? IDS_EACH * parent + 1 : 0);
}

static void add_component(Buffer *out, int class_id, size_t object, const char *type)
{
    add_document(out, class_id, IDS_EACH * object + 2, type);
    buffer_format(out, "  m_GameObject: {fileID: %zu}\n  m_Enabled: 1\n", IDS_EACH * object);
}

/* The object's further components take the IDs after its first. */
static void add_script(Buffer *out, size_t object, size_t place, const char *guid)
{
    add_document(out, 114, IDS_EACH * object + 2 + place, "MonoBehaviour");
    buffer_format(out,
                  "  m_GameObject: {fileID: %zu}\n  m_Enabled: 1\n  m_EditorHideFlags: 0\n"
                  "  m_Script: {fileID: 11500000, guid: %s, type: 3}\n  m_Name: \n",
                  IDS_EACH * object, guid);
}

/* It switches a garment with a reaction, and sets a number of its material with a slider. */
static void add_gimmick(Buffer *out, size_t object, size_t number, size_t garment_object)
{
    add_object(out, object, 1, text_format(out->arena, "Gimmick %zu", number), true);
    add_script(out, object, 0, addon_script(MODULAR_INSTALLER));
    add_script(out, object, 1, addon_script(MODULAR_PARAMETERS));
    buffer_add(out, "  parameters:\n  - nameOrPrefix: On\n    internalParameter: 1\n"
                    "    syncType: 3\n    localOnly: 1\n");
    add_script(out, object, 2, addon_script(MODULAR_ITEM));
    buffer_add(out, "  Control:\n    type: 102\n    parameter:\n      name: On\n    value: 1\n"
                    "  isSynced: 0\n");
    add_script(out, object, 3, addon_script(MODULAR_OBJECT_TOGGLE));
    buffer_format(out,
                  "  m_objects:\n  - Object:\n      referencePath: Moved\n"
                  "      targetObject: {fileID: %zu}\n    Active: 1\n",
                  IDS_EACH * garment_object);
    add_script(out, object, 4, FURY_SCRIPT);
    buffer_format(out,
                  "  version: 3\n  content:\n    rid: 1\n  references:\n    version: 2\n"
                  "    RefIds:\n    - rid: 1\n      type: {class: Toggle}\n      data:\n"
                  "        version: 3\n        name: Shine %zu/Shine %zu\n        state:\n"
                  "          actions:\n          - rid: 2\n    - rid: 2\n"
                  "      type: {class: MaterialPropertyAction}\n      data:\n        version: 2\n"
                  "        renderer2: {fileID: %zu}\n        propertyName: _Number%d\n"
                  "        value: 1\n",
                  number / PAGE, number, IDS_EACH * garment_object + 2, MATERIAL_NUMBERS - 1);
}

static void write_scene(Writer *writer)
{
    Arena *arena = writer->arena;
    Buffer out = {.arena = arena};
    size_t fx = write_controller(writer), menu = write_menu(writer, 0, writer->size.toggled);
    add_object(&out, 1, 0, "Avatar", true);
    add_component(&out, 114, 1, "MonoBehaviour");
    buffer_add(&out, SDK_SCRIPT("542108242") "  customExpressions: 1\n");
    buffer_format(&out, "  expressionsMenu: " ASSET("11400000") "\n", menu);
    buffer_format(&out, "  expressionParameters: " ASSET("11400000") "\n",
                  write_parameters(writer));
    buffer_add(&out, "  customizeAnimationLayers: 1\n  baseAnimationLayers:\n  - type: 5\n");
    buffer_format(&out, "    animatorController: " ASSET("9100000") "\n    isDefault: 0\n", fx);
    for (size_t i = 0; i < writer->size.bones; i++)
        add_object(&out, i + 2, i / BONE_BRANCHES + 1, text_format(arena, "Bone %zu", i), true);
    for (size_t i = 0; i < writer->size.garments; i++) {
        size_t object = writer->size.bones + 2 + i;
        add_object(&out, object, 1, text_format(arena, "Garment %zu", i), i % 2 == 0);
        add_component(&out, 23, object, "MeshRenderer");
        buffer_format(&out, "  m_Materials:\n  - " ASSET("2100000") "\n",
                      write_material(writer, i));
    }
    size_t first_garment = writer->size.bones + 2;
    for (size_t i = 0; i < writer->size.components / COMPONENTS_EACH && i < writer->size.garments;
         i++)
        add_gimmick(&out, first_garment + writer->size.garments + i, i, first_garment + i);
    write_built(writer, path_name(LARGE_SCENE), &out);
}

Failure large_project_write(Arena *arena, const char *project, ProjectSize size)
{
    Writer writer = {arena, project, size};
    write_scene(&writer);
    for (size_t i = 0; i < size.other_assets; i++)
        write_asset(&writer, text_format(arena, "Assets/Pack %zu", i / ASSETS_IN_FOLDER),
                    text_format(arena, "Picture %zu.png", i), "");
    return writer.failure;
}
