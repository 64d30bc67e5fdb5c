#include "unity/write/controller_writer.h"

#include "unity/write/state_writer.h"
#include "unity/write/yaml_writer.h"

#include <inttypes.h>
#include <stdio.h>

Guid clip_guid(const char *build_name, const Motion *clip)
{
    return clip ? guid_for(build_name, "clip", clip->name)
                : guid_for(build_name, "file", EMPTY_CLIP ".anim");
}

void write_animator_parameter(Buffer *out, AnimatorParameter parameter)
{
    yaml_text(out, "  - m_Name", parameter.name);
    buffer_format(out,
                  "    m_Type: %d\n"
                  "    m_DefaultFloat: %s\n"
                  "    m_DefaultInt: 0\n"
                  "    m_DefaultBool: 0\n"
                  "    m_Controller: {fileID: 0}\n",
                  parameter.type, float_text(parameter.default_value).text);
}

void write_layer_entry(Buffer *out, const Layer *layer, const char *mask, int64_t controller_id)
{
    yaml_text(out, "  - serializedVersion: 5\n    m_Name", layer->name);
    buffer_format(out,
                  "    m_StateMachine: {fileID: %" PRId64 "}\n"
                  "    m_Mask: %s\n"
                  "    m_Motions: []\n"
                  "    m_Behaviours: []\n"
                  "    m_BlendingMode: 0\n"
                  "    m_SyncedLayerIndex: -1\n"
                  "    m_DefaultWeight: 1\n"
                  "    m_IKPass: 0\n"
                  "    m_SyncedLayerAffectsTiming: 0\n"
                  "    m_Controller: {fileID: %" PRId64 "}\n",
                  layer->machines.items[0].id, mask ? mask : NO_REFERENCE, controller_id);
}

MotionReference motion_reference(ControllerSource source, const Motion *motion)
{
    MotionReference reference;
    if (!motion || motion->plays == PLAYS_CLIP)
        snprintf(reference.text, sizeof reference.text, "{fileID: %d, guid: %s, type: 2}", CLIP_ID,
                 clip_guid(source.build_name, motion).text);
    else
        snprintf(reference.text, sizeof reference.text, "{fileID: %" PRId64 "}", motion->id);
    return reference;
}

static void write_tree(Buffer *out, ControllerSource source, const Motion *tree)
{
    bool is_1d = tree->plays == PLAYS_1D;
    const AnimatorParameter *parameters = source.fx->parameters.items;
    yaml_begin_object(out, CLASS_BLEND_TREE, tree->id, "BlendTree");
    yaml_common_fields(out, true);
    yaml_text(out, "  m_Name", tree->name);
    buffer_add(out, tree->children.count ? "  m_Childs:\n" : "  m_Childs: []\n");
    for (size_t i = 0; i < tree->children.count; i++) {
        const Child *child = &tree->children.items[i];
        buffer_format(out,
                      "  - serializedVersion: 2\n"
                      "    m_Motion: %s\n"
                      "    m_Threshold: %s\n"
                      "    m_Position: {x: 0, y: 0}\n"
                      "    m_TimeScale: 1\n"
                      "    m_CycleOffset: 0\n",
                      motion_reference(source, child->motion).text,
                      float_text(child->threshold).text);
        yaml_text(out, "    m_DirectBlendParameter",
                  is_1d ? source.filler : parameters[child->weight].name);
        buffer_add(out, "    m_Mirror: 0\n");
    }
    yaml_text(out, "  m_BlendParameter", is_1d ? parameters[tree->parameter].name : source.filler);
    yaml_text(out, "  m_BlendParameterY", source.filler);
    yaml_float(out, "  m_MinThreshold", is_1d ? tree->children.items[0].threshold : 0);
    yaml_float(out, "  m_MaxThreshold", is_1d ? LAST(&tree->children).threshold : 1);
    buffer_format(out,
                  "  m_UseAutomaticThresholds: 0\n"
                  "  m_NormalizedBlendValues: 0\n"
                  "  m_BlendType: %d\n",
                  is_1d ? 0 : 4);
}

ObjectTexts controller_objects(Arena *arena, ControllerSource source)
{
    ObjectTexts objects = {0};
    Buffer out = {.arena = arena};
    for (size_t i = 0; i < source.fx->motions.count; i++) {
        const Motion *tree = source.fx->motions.items[i];
        if (!tree->id || tree->referent.object)
            continue;
        out.length = 0;
        write_tree(&out, source, tree);
        APPEND(arena, &objects,
               (ObjectText){tree->id, {text_slice(arena, out.data, out.length), out.length}});
    }
    for (size_t i = 0; i < source.fx->layers.count; i++)
        if (provenance_is_ours(source.fx->layers.items[i].from))
            states_add_layer(arena, &objects, source, &source.fx->layers.items[i]);
    return objects;
}

void write_controller(Buffer *out, ControllerSource source, const char *file_stem)
{
    Arena *scratch = arena_child(out->arena);
    Buffer main = {.arena = scratch};
    yaml_begin_object(&main, 91, CONTROLLER_ID, "AnimatorController");
    yaml_common_fields(&main, false);
    yaml_text(&main, "  m_Name", file_stem);
    buffer_add(&main, "  serializedVersion: 5\n  m_AnimatorParameters:\n");
    AnimatorParameters parameters = source.fx->parameters;
    for (size_t i = 0; i < parameters.count; i++)
        write_animator_parameter(&main, parameters.items[i]);
    buffer_add(&main,
               source.fx->layers.count ? "  m_AnimatorLayers:\n" : "  m_AnimatorLayers: []\n");
    for (size_t i = 0; i < source.fx->layers.count; i++)
        write_layer_entry(&main, &source.fx->layers.items[i], NULL, CONTROLLER_ID);

    ObjectTexts objects = controller_objects(scratch, source);
    APPEND(scratch, &objects, (ObjectText){CONTROLLER_ID, buffer_bytes(&main)});
    buffer_add(out, YAML_HEADER);
    write_objects(out, objects, false);
    arena_destroy(scratch);
}
