/* Unity imports a model as a prefab, and so do we: overrides then work on both in one way. */
#include "avatar/prefab/prefab_reading.h"
#include "base/json_writer.h"

#include <inttypes.h>

enum { AVATAR_ASSET_ID = 9000000 };

static void begin_component(Buffer *out, int class_id, const char *type, int64_t id,
                            const AvatarObject *object)
{
    buffer_format(out, "--- !u!%d &%" PRId64 "\n%s:\n  m_GameObject: {fileID: %" PRId64 "}\n",
                  class_id, id, type, object->ids.object);
}

static void write_renderer(Buffer *out, const Avatar *model, const char *guid,
                           const AvatarObject *object)
{
    if (object->drawn == DRAWN_PLAIN)
        begin_component(out, CLASS_MESH_FILTER, "MeshFilter", object->ids.filter, object);
    begin_component(out,
                    object->drawn == DRAWN_PLAIN ? CLASS_MESH_RENDERER : CLASS_SKINNED_RENDERER,
                    avatar_renderer_name(object->drawn), object->ids.renderer, object);
    buffer_format(out,
                  "  m_Enabled: %d\n  m_Mesh: {fileID: %" PRId64 ", guid: %s, type: 3}\n"
                  "  m_Materials:\n",
                  !object->renderer_is_disabled, object->ids.mesh, guid);
    for (size_t i = 0; i < GREATER(object->materials.count, 1); i++) {
        size_t slot = i < object->materials.count ? object->materials.items[i] : NONE;
        const Material *material = slot == NONE ? NULL : &model->materials.items[slot];
        if (material && material->reference)
            buffer_format(out, "  - %s\n", material->reference);
        else
            buffer_format(out, "  - {fileID: %" PRId64 ", guid: %s, type: 3}\n",
                          material ? material->id : 0, guid);
    }
    buffer_add(out, "  m_BlendShapeWeights:\n");
    for (size_t i = 0; i < object->shapes.count; i++)
        buffer_format(out, "  - %s\n", float_text(100 * object->shapes.items[i].rest).text);
}

Bytes model_as_prefab(Arena *arena, const Avatar *model, const char *guid)
{
    Buffer out = {.arena = arena};
    buffer_add(&out, "%YAML 1.1\n");
    for (size_t i = 0; i < model->order.count; i++) {
        const AvatarObject *object = &model->objects.items[model->order.items[i]];
        bool is_root = object->parent == NONE;
        buffer_format(&out, "--- !u!%d &%" PRId64 "\nGameObject:\n  m_Name: %s\n",
                      CLASS_GAME_OBJECT, object->ids.object, json_quote(arena, object->name));
        begin_component(&out, CLASS_TRANSFORM, "Transform", object->ids.transform, object);
        buffer_format(&out, "  m_Father: {fileID: %" PRId64 "}\n  m_Children:\n",
                      is_root ? 0 : model->objects.items[object->parent].ids.transform);
        for (size_t k = 0; k < object->children.count; k++)
            buffer_format(&out, "  - {fileID: %" PRId64 "}\n",
                          model->objects.items[object->children.items[k]].ids.transform);
        if (object->drawn != NOT_DRAWN)
            write_renderer(&out, model, guid, object);
        if (is_root) {
            begin_component(&out, CLASS_ANIMATOR, "Animator", model->animator_id, object);
            buffer_format(&out, "  m_Avatar: {fileID: %d, guid: %s, type: 3}\n", AVATAR_ASSET_ID,
                          guid);
        }
    }
    return buffer_bytes(&out);
}
