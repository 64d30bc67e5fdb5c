#include "build/prefab_writer.h"

#include "avatar/addons/types.h"
#include "lower/expressions.h"
#include "unity/clip.h"
#include "unity/write/controller_writer.h"
#include "unity/write/yaml_writer.h"

/* A scene refers to these, so they never change. */
enum { OBJECT_ID = 1000001, TRANSFORM_ID, ANIMATOR_ID, INSTALLER_ID, PARAMETERS_ID };

static void begin_component(Buffer *out, int id, AddonKind kind)
{
    yaml_begin_script(
        out, (ScriptObject){id, OBJECT_ID,
                            text_format(out->arena, "{fileID: 11500000, guid: %s, type: 3}",
                                        addon_script(kind))});
}

static void write_game_object(Buffer *out, const char *name)
{
    yaml_begin_object(out, CLASS_GAME_OBJECT, OBJECT_ID, "GameObject");
    yaml_common_fields(out, false);
    buffer_add(out, "  serializedVersion: 6\n  m_Component:\n");
    for (int id = TRANSFORM_ID; id <= PARAMETERS_ID; id++)
        buffer_format(out, "  - component: {fileID: %d}\n", id);
    yaml_text(out, "  m_Layer: 0\n  m_Name", name);
    buffer_add(out, "  m_TagString: Untagged\n"
                    "  m_Icon: {fileID: 0}\n"
                    "  m_NavMeshLayer: 0\n"
                    "  m_StaticEditorFlags: 0\n"
                    "  m_IsActive: 1\n");
    yaml_begin_object(out, CLASS_TRANSFORM, TRANSFORM_ID, "Transform");
    yaml_common_fields(out, false);
    buffer_format(out,
                  "  m_GameObject: {fileID: %d}\n"
                  "  serializedVersion: 2\n"
                  "  m_LocalRotation: {x: 0, y: 0, z: 0, w: 1}\n"
                  "  m_LocalPosition: {x: 0, y: 0, z: 0}\n"
                  "  m_LocalScale: {x: 1, y: 1, z: 1}\n"
                  "  m_ConstrainProportionsScale: 0\n"
                  "  m_Children: []\n"
                  "  m_Father: {fileID: 0}\n"
                  "  m_LocalEulerAnglesHint: {x: 0, y: 0, z: 0}\n",
                  OBJECT_ID);
}

/* On the FX layer (5), with absolute paths (1). Direct trees keep their Write Defaults in any case,
 * so only layers of states need to match the avatar's. A priority below 0 goes before all its
 * layers. */
static void write_merge_animator(Buffer *out, const Plan *plan, const Guid *controller)
{
    begin_component(out, ANIMATOR_ID, MODULAR_ANIMATOR);
    yaml_reference(out, "  animator", CONTROLLER_ID, controller);
    buffer_format(out,
                  "  layerType: 5\n"
                  "  deleteAttachedAnimator: 0\n"
                  "  pathMode: 1\n"
                  "  matchAvatarWriteDefaults: %d\n"
                  "  relativePathRoot:\n"
                  "    referencePath: \n"
                  "    targetObject: {fileID: 0}\n"
                  "  layerPriority: %d\n"
                  "  mergeAnimatorMode: 0\n",
                  plan_state_layers(plan) > 0, plan->placing ? -1 : 0);
}

/* syncType counts from 1 where VRChat's valueType counts from 0. */
enum { ANIMATOR_ONLY, FIRST_SYNC_TYPE };

static void write_parameter(Buffer *out, const ExpressionParameter *parameter, int sync_type,
                            bool is_internal)
{
    yaml_text(out, "  - nameOrPrefix", parameter->name);
    buffer_format(out,
                  "    remapTo: \n"
                  "    internalParameter: %d\n"
                  "    isPrefix: 0\n"
                  "    syncType: %d\n"
                  "    localOnly: %d\n"
                  "    defaultValue: %s\n"
                  "    saved: %d\n"
                  "    hasExplicitDefaultValue: 1\n"
                  "    m_overrideAnimatorDefaults: 0\n",
                  is_internal, sync_type, !parameter->synced,
                  float_text(parameter->default_value).text, parameter->saved);
}

/* Those of presets, groups and fades are internal, so that each prefab on an avatar gets its own.
 */
static void write_parameters(Buffer *out, const Plan *plan, const Setup *ours)
{
    ParameterList declared = ours->parameters;
    size_t first_inner = lowered_parameter(plan->parameters.count);
    AnimatorParameters inner = {ours->fx->parameters.items + first_inner,
                                ours->fx->parameters.count - first_inner};
    begin_component(out, PARAMETERS_ID, MODULAR_PARAMETERS);
    buffer_format(out, "  parameters:%s\n", declared.all.count + inner.count ? "" : " []");
    for (size_t i = 0; i < declared.all.count; i++)
        write_parameter(out, &declared.all.items[i],
                        FIRST_SYNC_TYPE + (int)declared.all.items[i].type,
                        plan->parameters.items[declared.all.items[i].planned].is_presets_own);
    for (size_t i = 0; i < inner.count; i++)
        write_parameter(out,
                        &(ExpressionParameter){inner.items[i].name,
                                               .default_value = inner.items[i].default_value},
                        ANIMATOR_ONLY, true);
}

void write_prefab(Buffer *out, const Plan *plan, const Setup *ours, const Guid *controller,
                  const Guid *menu, const char *file_stem)
{
    buffer_add(out, YAML_HEADER);
    write_game_object(out, file_stem);
    write_merge_animator(out, plan, controller);
    begin_component(out, INSTALLER_ID, MODULAR_INSTALLER);
    yaml_reference(out, "  menuToAppend", SCRIPT_OBJECT_ID, menu);
    yaml_reference(out, "  installTargetMenu", 0, NULL);
    write_parameters(out, plan, ours);
}
