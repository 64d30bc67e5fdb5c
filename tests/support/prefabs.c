#include "support/prefabs.h"

#include "avatar/opening.h"

#define HEADER "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n"
#define SCRIPT(id) "m_Script: {fileID: " id ", guid: 67cc4cb7839cd3741b63733d5adf0442, type: 3}\n"

typedef struct {
    const char *name;
    int64_t id, parent;
    bool is_inactive;
} Object;

struct MadePrefab {
    const char *name;
    LIST(Object) objects;
    Map object_of_path;
    Buffer components;
    int64_t last_id;
};

const char *made_guid(const char *path)
{
    unsigned long long hash = 0;
    for (const char *at = path; *at; at++)
        hash = (hash * 131 + (unsigned char)*at) % 0xFFFFFFFFFFFFC5;
    return FORMAT("abcdabcdabcdabcd%016llx", hash);
}

const char *put_text_asset(const char *path, const char *text)
{
    put_file(FORMAT("Assets/%s", path), text);
    put_file(FORMAT("Assets/%s.meta", path),
             FORMAT("fileFormatVersion: 2\nguid: %s\n", made_guid(path)));
    return made_guid(path);
}

static const char *document(int class_id, int64_t id, const char *type, const char *fields)
{
    return FORMAT("--- !u!%d &%lld\n%s:\n  %s\n", class_id, (long long)id, type,
                  text_join(arena, text_split(arena, fields, '\n'), "\n  "));
}

/* Returns a reference to it. */
static const char *put_document(const char *path, int class_id, const char *type,
                                const char *fields)
{
    int id = class_id * 100000;
    const char *text = FORMAT("%s%s", HEADER, document(class_id, id, type, fields));
    return FORMAT("{fileID: %d, guid: %s, type: 2}", id, put_text_asset(path, text));
}

MadePrefab *made_prefab(const char *name)
{
    MadePrefab *made = NEW(arena, MadePrefab);
    *made = (MadePrefab){name, .object_of_path.arena = arena, .components.arena = arena,
                         .last_id = 100};
    made_object(made, "");
    return made;
}

int64_t made_object(MadePrefab *made, const char *path)
{
    if (map_get(&made->object_of_path, path) == NONE) {
        const char *slash = strrchr(path, '/');
        Object object = {slash ? slash + 1 : *path ? path : made->name};
        if (*path)
            object.parent =
                made_object(made, text_slice(arena, path, slash ? (size_t)(slash - path) : 0)) + 1;
        object.id = made->last_id + 1;
        made->last_id += 2;
        map_claim(&made->object_of_path, path, made->objects.count);
        APPEND(arena, &made->objects, object);
    }
    return made->objects.items[map_get(&made->object_of_path, path)].id;
}

void made_inactive(MadePrefab *made, const char *path)
{
    made_object(made, path);
    made->objects.items[map_get(&made->object_of_path, path)].is_inactive = true;
}

int64_t made_component(MadePrefab *made, const char *path, int class_id, const char *fields)
{
    const char *all = FORMAT("m_GameObject: {fileID: %lld}\n%s", (long long)made_object(made, path),
                             fields ? fields : "");
    buffer_add(&made->components, document(class_id, ++made->last_id, "Component", all));
    return made->last_id;
}

static const char *material_reference(const char *name)
{
    const char *path = FORMAT("%s.mat", name);
    if (!file_exists(FORMAT("Assets/%s", path)))
        put_document(path, 21, "Material",
                     FORMAT("m_Name: %s\nm_SavedProperties:\n  m_TexEnvs:\n  - _MainTex:\n"
                            "      m_Scale: {x: 1, y: 1}\n      m_Offset: {x: 0, y: 0}\n"
                            "  m_Floats:\n  - _Cutoff: 0.5\n"
                            "  m_Colors:\n  - _Color: {r: 1, g: 1, b: 1, a: 1}",
                            name));
    return FORMAT("{fileID: 2100000, guid: %s, type: 2}", made_guid(path));
}

int64_t made_mesh(MadePrefab *made, const char *path, const char *shapes, const char *materials)
{
    Buffer channels = {.arena = arena}, fields = {.arena = arena};
    Strings each = text_split(arena, shapes ? shapes : "", ' ');
    buffer_add(&fields, "m_Enabled: 1\nm_BlendShapeWeights:\n");
    for (size_t i = 0; i < each.count; i++) {
        Strings parts = text_split(arena, each.items[i], '=');
        buffer_format(&channels, "  - name: %s\n", parts.items[0]);
        buffer_format(&fields, "- %s\n", parts.count > 1 ? parts.items[1] : "0");
    }
    buffer_add(&fields, "m_Materials:\n");
    each = text_split(arena, materials ? materials : "", ' ');
    for (size_t i = 0; i < each.count; i++)
        buffer_format(&fields, "- %s\n", material_reference(each.items[i]));
    const char *mesh = put_document(
        FORMAT("Meshes/%s %lld.asset", made->name, (long long)made->last_id), 43, "Mesh",
        FORMAT("m_Shapes:\n  channels:\n%s  fullWeights: []", buffer_text(&channels)));
    return made_component(made, path, CLASS_SKINNED_RENDERER,
                          FORMAT("%sm_Mesh: %s", buffer_text(&fields), mesh));
}

static const char *put_menu(const char *menu)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, SCRIPT("-340790334") "m_Name: Menu\ncontrols:\n");
    Strings each = text_split(arena, menu, ';');
    for (size_t i = 0; i < each.count; i++) {
        Strings parts = text_split(arena, each.items[i], '|');
        bool is_radial = text_equal(parts.items[1], "203");
        buffer_format(&out,
                      "- name: %s\n  icon: {fileID: 0}\n  type: %s\n  parameter:\n    name: %s\n"
                      "  value: %s\n  subMenu: {fileID: 0}\n  subParameters:%s\n",
                      parts.items[0], parts.items[1], is_radial ? "" : parts.items[2],
                      parts.count > 3 ? parts.items[3] : "1",
                      is_radial ? FORMAT("\n  - name: %s", parts.items[2]) : " []");
    }
    return put_document("Menu.asset", CLASS_SCRIPT, "MonoBehaviour", buffer_text(&out));
}

static const char *put_parameters(const char *parameters)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, SCRIPT("-1506855854") "m_Name: Parameters\nparameters:\n");
    Strings each = text_split(arena, parameters, ';');
    for (size_t i = 0; i < each.count; i++) {
        Strings parts = text_split(arena, each.items[i], '|');
        buffer_format(
            &out,
            "- name: %s\n  valueType: %s\n  saved: 1\n  defaultValue: %s\n  networkSynced: %s\n",
            parts.items[0], parts.items[1], parts.count > 2 ? parts.items[2] : "0",
            parts.count > 3 ? parts.items[3] : "1");
    }
    return put_document("Parameters.asset", CLASS_SCRIPT, "MonoBehaviour", buffer_text(&out));
}

int64_t made_descriptor(MadePrefab *made, const char *fx, const char *menu, const char *parameters,
                        const char *fields)
{
    static const char none[] = "{fileID: 0}";
    return made_component(
        made, "", CLASS_SCRIPT,
        FORMAT(
            SCRIPT("542108242") "customExpressions: 1\nexpressionsMenu: %s\n"
                                "expressionParameters: %s\ncustomizeAnimationLayers: 1\n"
                                "baseAnimationLayers:\n"
                                "- type: 0\n  animatorController: {fileID: 0}\n  isDefault: 1\n"
                                "- type: 5\n  animatorController: %s\n  isDefault: %d\n%s",
            menu ? put_menu(menu) : none, parameters ? put_parameters(parameters) : none,
            fx ? FORMAT("{fileID: 9100000, guid: %s, type: 2}", put_text_asset("FX.controller", fx))
               : none,
            !fx, fields ? fields : ""));
}

/* For YAML's single quotes. */
static const char *as_quoted(const char *text)
{
    Buffer out = {.arena = arena};
    for (; *text; text++)
        buffer_add_bytes(&out, *text == '\'' ? "''" : text, *text == '\'' ? 2 : 1);
    return buffer_text(&out);
}

const char *put_prefab(MadePrefab *made)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, HEADER);
    for (size_t i = 0; i < made->objects.count; i++) {
        const Object *object = &made->objects.items[i];
        buffer_add(&out, document(CLASS_GAME_OBJECT, object->id, "GameObject",
                                  FORMAT("m_Name: '%s'\nm_IsActive: %d", as_quoted(object->name),
                                         !object->is_inactive)));
        buffer_add(&out, document(CLASS_TRANSFORM, object->id + 1, "Transform",
                                  FORMAT("m_GameObject: {fileID: %lld}\nm_Father: {fileID: %lld}\n"
                                         "m_LocalRotation: {x: 0, y: 0, z: 0, w: 1}\n"
                                         "m_LocalPosition: {x: 0, y: 0, z: 0}\n"
                                         "m_LocalScale: {x: 1, y: 1, z: 1}",
                                         (long long)object->id, (long long)object->parent)));
    }
    buffer_add(&out, buffer_text(&made->components));
    put_text_asset(FORMAT("%s.prefab", made->name), buffer_text(&out));
    return FORMAT("Assets/%s.prefab", made->name);
}

const Avatar *open_avatar(const char *path, const char *object)
{
    const Avatar *avatar;
    CHECK_SUCCEEDS(
        avatar_open(&(FileCache){.entry_of.arena = arena}, (AvatarChoice){path, object}, &avatar));
    return avatar;
}
