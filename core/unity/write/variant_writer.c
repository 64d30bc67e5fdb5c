/* Writes a variant of a prefab: one instance of it, with overrides. */
#include "unity/write/field_change.h"
#include "unity/write/yaml_writer.h"

#include <inttypes.h>

void write_override(Buffer *out, const FieldChange *change, int64_t target, const char *guid)
{
    buffer_format(out, "    - target: {fileID: %" PRId64 ", guid: %s, type: 3}\n", target, guid);
    yaml_text(out, "      propertyPath", change->path);
    yaml_text(out, "      value", change->value);
    yaml_reference(out, "      objectReference", change->asset_id,
                   change->asset_id ? &change->asset_guid : NULL);
}

void write_variant(Buffer *out, const char *guid, FieldChanges changes)
{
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
    for (size_t i = 0; i < changes.count; i++)
        write_override(out, &changes.items[i], changes.items[i].part.id, guid);
    buffer_format(out,
                  "    m_RemovedComponents: []\n"
                  "    m_RemovedGameObjects: []\n"
                  "    m_AddedGameObjects: []\n"
                  "    m_AddedComponents: []\n"
                  "  m_SourcePrefab: {fileID: %d, guid: %s, type: 3}\n",
                  WHOLE_PREFAB_ID, guid);
}
