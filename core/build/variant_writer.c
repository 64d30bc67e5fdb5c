#include "build/variant_writer.h"

#include "unity/write/yaml_writer.h"

#include <inttypes.h>

typedef struct {
    Buffer *out;
    const Descriptor *descriptor;
} Writer;

/* With either a value or an asset. */
static void modify(const Writer *writer, int64_t target, const char *path, const char *value,
                   const VariantAsset *asset)
{
    buffer_format(writer->out, "    - target: {fileID: %" PRId64 ", guid: %s, type: 3}\n", target,
                  writer->descriptor->prefab_guid);
    yaml_text(writer->out, "      propertyPath", path);
    yaml_text(writer->out, "      value", value);
    yaml_reference(writer->out, "      objectReference", asset ? asset->id : 0,
                   asset ? &asset->guid : NULL);
}

static void modify_layer(const Writer *writer, size_t place, const char *field, const char *value,
                         const VariantAsset *asset)
{
    modify(writer, writer->descriptor->id,
           text_format(writer->out->arena, "baseAnimationLayers.Array.data[%zu].%s", place, field),
           value, asset);
}

static void set_fx(const Writer *writer, const VariantAsset *fx)
{
    const Descriptor *descriptor = writer->descriptor;
    size_t count = json_count(json_member(descriptor->fields, "baseAnimationLayers")),
           place = descriptor->fx_place == NONE ? count : descriptor->fx_place;
    if (place == count) {
        modify(writer, descriptor->id, "baseAnimationLayers.Array.size",
               text_format(writer->out->arena, "%zu", count + 1), NULL);
        modify_layer(writer, place, "type", "5", NULL);
    }
    /* Switching the layers on must not wake controllers that the user had switched off. */
    for (size_t i = 0; i < count && !unity_flag(descriptor->fields, "customizeAnimationLayers");
         i++)
        if (i != place)
            modify_layer(writer, i, "isDefault", "1", NULL);
    modify(writer, descriptor->id, "customizeAnimationLayers", "1", NULL);
    modify_layer(writer, place, "isDefault", "0", NULL);
    modify_layer(writer, place, "animatorController", "", fx);
}

void write_variant(Buffer *out, const Descriptor *descriptor, VariantAsset fx, VariantAsset menu,
                   VariantAsset parameters)
{
    Writer writer = {out, descriptor};
    buffer_add(out, YAML_HEADER);
    /* The IDs of all its objects follow from this one, and scenes refer to those. */
    yaml_begin_object(out, CLASS_PREFAB_INSTANCE, file_id_for("instance", "avatar"),
                      "PrefabInstance");
    buffer_add(out, "  m_ObjectHideFlags: 0\n"
                    "  serializedVersion: 2\n"
                    "  m_Modification:\n"
                    "    serializedVersion: 3\n"
                    "    m_TransformParent: {fileID: 0}\n"
                    "    m_Modifications:\n");
    modify(&writer, descriptor->object_id, "m_Name", "YOTS_Avatar", NULL);
    set_fx(&writer, &fx);
    modify(&writer, descriptor->id, "customExpressions", "1", NULL);
    modify(&writer, descriptor->id, "expressionsMenu", "", &menu);
    modify(&writer, descriptor->id, "expressionParameters", "", &parameters);
    buffer_format(out,
                  "    m_RemovedComponents: []\n"
                  "    m_RemovedGameObjects: []\n"
                  "    m_AddedGameObjects: []\n"
                  "    m_AddedComponents: []\n"
                  "  m_SourcePrefab: {fileID: %d, guid: %s, type: 3}\n",
                  WHOLE_PREFAB_ID, descriptor->prefab_guid);
}
