/* Works out which parameters each preset sets. */
#include "plan/asset_lookup.h"
#include "plan/menu.h"
#include "plan/preset_buttons.h"
#include "plan/settings.h"
#include "plan/stages.h"

enum { MOST_PRESETS = 255 };

typedef struct {
    Plan *plan;
    Preset preset;
    size_t *setting_of; /* for each parameter, its place in the preset, or NONE */
} Builder;

static size_t find_toggle(Plan *plan, const Preset *preset, const Json *member)
{
    Span span = json_key_span(preset->spec->origin.source, member);
    size_t toggle = plan_find_toggle(plan, member->key);
    if (toggle != NONE && !plan->toggles.items[toggle].track &&
        !toggle_parameter(plan, toggle)->is_foreign)
        return toggle;
    Strings names = {0};
    for (size_t i = 0;
         toggle == NONE && i < plan->toggles.count && diagnostics_may_search(&plan->diagnostics, 1);
         i++) {
        if (toggle_is_enabled(&plan->toggles.items[i]))
            APPEND(plan->arena, &names, toggle_reference(plan, i));
        else if (text_equal(plan->toggles.items[i].name, member->key) ||
                 text_equal(plan->toggles.items[i].full_name, member->key))
            return NONE; /* as if absent, here too */
    }
    REPORT_ERROR(&plan->diagnostics, "unknown-toggle", span,
                 "the preset \"%s\" sets \"%s\", which is %s", preset->spec->name.text, member->key,
                 toggle == NONE                                  ? "not a toggle"
                 : plan->toggles.items[toggle].parameter == NONE ? "a rule"
                                                                 : "driven from outside")
        ->hint =
        diagnostics_suggest(&plan->diagnostics, member->key, names, "remove it from the preset");
    return NONE;
}

/* The setting that turns on another member of this one's group of Bools, or NULL. */
static PresetSetting *rival_bool(const Builder *builder, PresetSetting setting)
{
    if (setting.value == 0 || !toggle_parameter(builder->plan, setting.toggle)->bools)
        return NULL;
    for (size_t i = 0; i < builder->preset.settings.count; i++) {
        PresetSetting *other = &builder->preset.settings.items[i];
        if (other->value > 0 && toggles_are_rivals(builder->plan, other->toggle, setting.toggle))
            return other;
    }
    return NULL;
}

static void add_setting(Builder *builder, const Json *member, size_t toggle)
{
    Plan *plan = builder->plan;
    Preset *preset = &builder->preset;
    const Parameter *parameter = toggle_parameter(plan, toggle);
    Span span = json_span(preset->spec->origin.source, member);
    double value = member->kind == JSON_BOOL ? member->boolean : json_number(member, -1);
    if (parameter->type == PARAMETER_FLOAT ? value < 0 || value > 1 : value != 0 && value != 1) {
        REPORT_ERROR(&plan->diagnostics, "bad-value", span, "\"%s\" cannot be set to this",
                     member->key)
            ->hint =
            parameter->type == PARAMETER_FLOAT ? "write a number from 0 to 1" : "write 0 or 1";
        return;
    }
    PresetSetting setting = {toggle, value}, *rival = rival_bool(builder, setting);
    size_t *place = &builder->setting_of[plan->toggles.items[toggle].parameter];
    if (*place == NONE && !rival) {
        *place = preset->settings.count;
        APPEND(plan->arena, &preset->settings, setting);
        return;
    }
    PresetSetting *earlier = rival ? rival : &preset->settings.items[*place];
    bool are_rivals =
        earlier->toggle != toggle && toggles_are_rivals(plan, earlier->toggle, toggle);
    if (are_rivals ? earlier->value + value > 1 : earlier->value != value)
        REPORT_ERROR(
            &plan->diagnostics, "preset-clash", span,
            are_rivals ? "the preset \"%s\" turns on both \"%s\" and \"%s\", which are in one group"
                       : "the preset \"%s\" gives \"%s\" and \"%s\" different values, but they "
                         "share a parameter",
            preset->spec->name.text, toggle_reference(plan, earlier->toggle), member->key)
            ->hint = "remove one of the two";
    else if (value > 0)
        *earlier = setting;
}

static void add_preset(Builder *builder, const Inputs *inputs, const PresetSpec *spec, Map *names)
{
    Plan *plan = builder->plan;
    Span span = name_span(spec->origin, spec->name);
    if (!map_add(names, spec->name.text))
        REPORT_ERROR(&plan->diagnostics, "duplicate-preset", span,
                     "there is already a preset called \"%s\"", spec->name.text)
            ->hint = "rename one";
    if (plan->presets.count == MOST_PRESETS)
        REPORT_ERROR(&plan->diagnostics, "limit", span, "there are more than %d presets",
                     MOST_PRESETS)
            ->hint = "one Int parameter tells them apart; remove some";
    builder->preset = (Preset){spec, menu_normalize(plan->arena, spec->menu_path.text),
                               asset_find_icon(plan, inputs, spec->origin, spec->icon)};
    JSON_EACH (member, spec->values) {
        size_t toggle = find_toggle(plan, &builder->preset, member);
        if (toggle != NONE)
            add_setting(builder, member, toggle);
    }
    for (size_t i = 0; i < builder->preset.settings.count; i++)
        builder
            ->setting_of[plan->toggles.items[builder->preset.settings.items[i].toggle].parameter] =
            NONE;
    APPEND(plan->arena, &plan->presets, builder->preset);
}

void stage_collect_presets(Plan *plan, const Inputs *inputs)
{
    Builder builder = {.plan = plan};
    Map names = {.arena = plan->arena};
    for (size_t i = 0; i < plan->files.count; i++) {
        for (size_t j = 0; j < plan->files.items[i].presets.count; j++) {
            builder.setting_of = builder.setting_of
                                     ? builder.setting_of
                                     : no_indices(plan->arena, plan->parameters.count);
            add_preset(&builder, inputs, &plan->files.items[i].presets.items[j], &names);
        }
    }
    presets_assign_buttons(plan);
}
