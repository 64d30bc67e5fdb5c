#include "unity/write/controller_writer.h"

#include "plan/settings.h"
#include "unity/write/state_writer.h"
#include "unity/write/yaml_writer.h"

#include <inttypes.h>
#include <stdio.h>

int64_t controller_object_id(const ControllerSource *source, const char *kind, const char *name)
{
    return file_id_for(kind, name) ^ (source->suffix ? file_id_for("", source->suffix) >> 1 : 0);
}

const char *controller_layer_name(Arena *arena, const ControllerSource *source, const Layer *layer)
{
    return text_format(arena, "%s%s", layer->name, source->suffix ? source->suffix : "");
}

AnimatorParameters animator_inner_parameters(Arena *arena, const Plan *plan)
{
    AnimatorParameters all = {0};
    for (size_t i = 0; i < plan->bool_groups.count; i++)
        APPEND(arena, &all,
               (AnimatorParameter){plan->bool_groups.items[i]->memory, ANIMATOR_FLOAT, 0});
    Settings defaults = plan->fading.count ? settings_default(arena, plan) : NULL;
    for (size_t i = 0; i < plan->fading.count; i++) {
        size_t toggle = plan->fading.items[i];
        APPEND(arena, &all,
               (AnimatorParameter){plan->toggles.items[toggle].fade, ANIMATOR_FLOAT,
                                   settings_of_toggle(plan, defaults, toggle)});
    }
    return all;
}

AnimatorParameters animator_parameters(Arena *arena, const Plan *plan)
{
    AnimatorParameters all = {0};
    APPEND(arena, &all, (AnimatorParameter){WEIGHT_PARAMETER, ANIMATOR_FLOAT, 1});
    for (size_t i = 0; i < plan->parameters.count; i++) {
        const Parameter *parameter = &plan->parameters.items[i];
        APPEND(arena, &all,
               (AnimatorParameter){parameter->name,
                                   parameter->is_presets_own ? ANIMATOR_INT : ANIMATOR_FLOAT,
                                   parameter->default_value});
    }
    AnimatorParameters inner = animator_inner_parameters(arena, plan);
    for (size_t i = 0; i < inner.count; i++)
        APPEND(arena, &all, inner.items[i]);
    return all;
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

void write_layer_entry(Buffer *out, const ControllerSource *source, const Layer *layer,
                       int64_t controller_id)
{
    yaml_text(out, "  - serializedVersion: 5\n    m_Name",
              controller_layer_name(out->arena, source, layer));
    buffer_format(out,
                  "    m_StateMachine: {fileID: %" PRId64 "}\n"
                  "    m_Mask: {fileID: 0}\n"
                  "    m_Motions: []\n"
                  "    m_Behaviours: []\n"
                  "    m_BlendingMode: 0\n"
                  "    m_SyncedLayerIndex: -1\n"
                  "    m_DefaultWeight: 1\n"
                  "    m_IKPass: 0\n"
                  "    m_SyncedLayerAffectsTiming: 0\n"
                  "    m_Controller: {fileID: %" PRId64 "}\n",
                  controller_object_id(source, "machine", layer->name), controller_id);
}

MotionReference controller_motion_reference(const ControllerSource *source, const Motion *motion)
{
    MotionReference reference;
    if (!motion || motion->kind == MOTION_CLIP)
        snprintf(reference.text, sizeof reference.text, "{fileID: %d, guid: %s, type: 2}", CLIP_ID,
                 motion ? source->clip_guids[motion->index].text : source->empty_clip.text);
    else
        snprintf(reference.text, sizeof reference.text, "{fileID: %" PRId64 "}",
                 controller_object_id(source, "tree", motion->name));
    return reference;
}

static void write_tree(Buffer *out, ControllerSource source, const Motion *tree)
{
    bool is_1d = tree->kind == MOTION_1D;
    yaml_begin_object(out, 206, controller_object_id(&source, "tree", tree->name), "BlendTree");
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
                      controller_motion_reference(&source, child->motion).text,
                      float_text(child->threshold).text);
        yaml_text(out, "    m_DirectBlendParameter", is_1d ? WEIGHT_PARAMETER : child->weight);
        buffer_add(out, "    m_Mirror: 0\n");
    }
    yaml_text(out, "  m_BlendParameter", is_1d ? tree->parameter : WEIGHT_PARAMETER);
    yaml_text(out, "  m_BlendParameterY", WEIGHT_PARAMETER);
    yaml_float(out, "  m_MinThreshold", is_1d ? tree->children.items[0].threshold : 0);
    yaml_float(out, "  m_MaxThreshold", is_1d ? LAST(&tree->children).threshold : 1);
    buffer_format(out,
                  "  m_UseAutomaticThresholds: 0\n"
                  "  m_NormalizedBlendValues: 0\n"
                  "  m_BlendType: %d\n",
                  is_1d ? 0 : 4);
}

LazyTexts controller_objects(Arena *arena, ControllerSource source)
{
    LazyTexts objects = {0};
    for (size_t i = 0; i < source.animator->trees.count; i++) {
        const Motion *tree = source.animator->trees.items[i];
        APPEND(arena, &objects,
               (LazyText){.id = controller_object_id(&source, "tree", tree->name), .tree = tree});
    }
    for (size_t i = 0; i < source.animator->layers.count; i++)
        states_add_layer(arena, &objects, &source, &source.animator->layers.items[i]);
    return objects;
}

static int compare_ids(const void *a, const void *b)
{
    return COMPARE(((const LazyText *)a)->id, ((const LazyText *)b)->id);
}

void write_object(Buffer *out, const ControllerSource *source, const LazyText *object)
{
    if (object->tree)
        write_tree(out, *source, object->tree);
    else
        buffer_add_bytes(out, object->text.data, object->text.length);
}

void write_objects(Buffer *out, const ControllerSource *source, LazyTexts objects)
{
    SORT(&objects, compare_ids);
    for (size_t i = 0; i < objects.count; i++) {
        if (out->length && out->data[out->length - 1] != '\n')
            buffer_add_char(out, '\n');
        write_object(out, source, &objects.items[i]);
    }
}

void write_controller(Buffer *out, ControllerSource source, const char *file_stem)
{
    Arena *scratch = arena_child(out->arena);
    Buffer main = {.arena = scratch};
    yaml_begin_object(&main, 91, CONTROLLER_ID, "AnimatorController");
    yaml_common_fields(&main, false);
    yaml_text(&main, "  m_Name", file_stem);
    buffer_add(&main, "  serializedVersion: 5\n  m_AnimatorParameters:\n");
    AnimatorParameters parameters = animator_parameters(scratch, source.plan);
    for (size_t i = 0; i < parameters.count; i++)
        write_animator_parameter(&main, parameters.items[i]);
    buffer_add(&main, source.animator->layers.count ? "  m_AnimatorLayers:\n"
                                                    : "  m_AnimatorLayers: []\n");
    for (size_t i = 0; i < source.animator->layers.count; i++)
        write_layer_entry(&main, &source, &source.animator->layers.items[i], CONTROLLER_ID);

    LazyTexts objects = controller_objects(scratch, source);
    APPEND(scratch, &objects, (LazyText){CONTROLLER_ID, buffer_bytes(&main)});
    buffer_add(out, YAML_HEADER);
    write_objects(out, &source, objects);
    arena_destroy(scratch);
}
