#include "unity/write/expression_writer.h"

#include "unity/write/yaml_writer.h"

void write_control(Buffer *out, const Control *control, const Guid *submenu)
{
    bool is_radial = control->type == CONTROL_RADIAL;
    yaml_text(out, "  - name", control->name);
    buffer_format(out, "    icon: %s\n    type: %d\n    parameter:\n",
                  control->icon ? control->icon : NO_REFERENCE, control->type);
    yaml_text(out, "      name", control->parameter && !is_radial ? control->parameter : "");
    yaml_float(out, "    value", control->value);
    buffer_add(out, "    style: 0\n");
    yaml_reference(out, "    subMenu", SCRIPT_OBJECT_ID, submenu);
    if (is_radial)
        yaml_text(out, "    subParameters:\n    - name", control->parameter);
    else
        buffer_add(out, "    subParameters: []\n");
    buffer_add(out, "    labels: []\n");
}

void write_menu_page(Buffer *out, const Page *page, const Guid *guids, const char *file_stem)
{
    buffer_add(out, YAML_HEADER);
    yaml_begin_script(out, (ScriptObject){.id = SCRIPT_OBJECT_ID,
                                          .script = VRCHAT_SCRIPT(-340790334),
                                          .name = file_stem});
    buffer_add(out, page->controls.count ? "  controls:\n" : "  controls: []\n");
    for (size_t i = 0; i < page->controls.count; i++) {
        const Control *control = &page->controls.items[i];
        write_control(out, control, control->page == NONE ? NULL : &guids[control->page]);
    }
}

void write_expression_parameter(Buffer *out, const Parameter *parameter)
{
    yaml_text(out, "  - name", parameter->name);
    buffer_format(out,
                  "    valueType: %d\n"
                  "    saved: %d\n"
                  "    defaultValue: %s\n"
                  "    networkSynced: %d\n",
                  parameter->type, parameter->saved, float_text(parameter->default_value).text,
                  parameter->synced);
}

DeclaredParameters declared_parameters(Arena *arena, const Plan *plan)
{
    DeclaredParameters declared = {0};
    for (size_t i = 0; i < plan->parameters.count; i++)
        if (!plan->parameters.items[i].built_in)
            APPEND(arena, &declared, &plan->parameters.items[i]);
    return declared;
}

void write_parameter_list(Buffer *out, const Plan *plan, const char *file_stem)
{
    DeclaredParameters declared = declared_parameters(out->arena, plan);
    buffer_add(out, YAML_HEADER);
    yaml_begin_script(out, (ScriptObject){.id = SCRIPT_OBJECT_ID,
                                          .script = VRCHAT_SCRIPT(-1506855854),
                                          .name = file_stem});
    buffer_format(out, "  isEmpty: 0\n  parameters:%s\n", declared.count ? "" : " []");
    for (size_t i = 0; i < declared.count; i++)
        write_expression_parameter(out, declared.items[i]);
}
