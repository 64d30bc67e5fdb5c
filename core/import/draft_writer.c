/* Writes a draft as a person would: no key that only repeats its default. */
#include "import/draft.h"
#include "merge/checksum.h"

#include "plan/menu.h"

#include <math.h>

enum { LEVELS_SPREAD = 3 };

static const ExpressionParameter *listed_of(const Draft *draft, size_t parameter)
{
    return survey_usage(draft->survey, parameter).listed;
}

static const char *reference_to(const Draft *draft, size_t index)
{
    const DraftToggle *toggle = &draft->toggles.items[index];
    return map_get(&draft->shared_names, toggle->name) == NONE
               ? toggle->name
               : menu_join(draft->arena, toggle->menu, toggle->name);
}

/* Of Bools; NULL for a parameter that is in no such group. */
static const Rivals *rivals_of(const Draft *draft, size_t parameter)
{
    size_t index = draft->survey->rivals_of[parameter];
    return index != NONE && draft->is_group[index] ? &draft->survey->rivals.items[index] : NULL;
}

/* After its parameters: the names of controls may hold rich text, or be empty. */
static const char *rivals_name(const Draft *draft, const Rivals *rivals)
{
    Strings names = {0};
    for (size_t i = 0; i < LESSER(rivals->members.count, 2); i++)
        APPEND(draft->arena, &names,
               survey_parameter_name(draft->survey, rivals->members.items[i]));
    return text_format(draft->arena, "%s%s", text_join(draft->arena, names, " or "),
                       rivals->members.count > 2 ? " or others" : "");
}

static void add_flags(JsonNode entry, const ExpressionParameter *listed, bool usually_saved)
{
    if (!listed->synced)
        json_add_bool(entry, "synced", false);
    if (listed->saved != usually_saved)
        json_add_bool(entry, "saved", listed->saved);
}

static void add_place(JsonNode entry, const Draft *draft, const char *menu,
                      const PlainControl *owned)
{
    if (!text_equal(menu, "/"))
        json_add_string(entry, "menuPath", menu);
    const char *icon =
        owned ? keys_asset(draft->arena, draft->survey->original, owned->control->icon, TEXTURE_ID)
              : NULL;
    if (icon)
        json_add_string(entry, "icon", icon);
}

static void add_parameter(JsonNode entry, const Draft *draft, size_t index, bool is_button)
{
    const DraftToggle *toggle = &draft->toggles.items[index];
    const ExpressionParameter *listed = listed_of(draft, toggle->parameter);
    const Rivals *rivals = rivals_of(draft, toggle->parameter);
    if (listed->type == PARAMETER_INT) {
        json_add_string(entry, "group", listed->name);
        json_add_number(entry, "groupValue", toggle->member);
        if (listed->default_value == toggle->member)
            json_add_number(entry, "defaultValue", 1);
        return;
    }
    if (toggle->control || !text_equal(toggle->name, listed->name))
        json_add_string(entry, "parameterName", listed->name);
    if (rivals)
        json_add_string(entry, "group", rivals_name(draft, rivals));
    if (draft->toggles_of[toggle->parameter].items[0] != index)
        return; /* the first decides the rest */
    double usual =
        listed->type == PARAMETER_BOOL ? listed->default_value != 0 : listed->default_value;
    if (rivals && rivals->fallback != NONE)
        usual = rivals->fallback == toggle->parameter;
    if (usual != !(rivals || is_button))
        keys_add_number(entry, "defaultValue", usual);
    add_flags(entry, listed, !is_button);
}

static void add_weight(JsonNode entry, const DraftToggle *toggle)
{
    if (toggle->thresholds.off != 0)
        keys_add_number(entry, "offThreshold", toggle->thresholds.off);
    if (toggle->thresholds.on != 1)
        keys_add_number(entry, "onThreshold", toggle->thresholds.on);
    if (toggle->is_smooth)
        json_add_string(entry, "easing", "smooth");
    if (toggle->fade > 0)
        keys_add_number(entry, "fadeSeconds", toggle->fade);
    if (toggle->when_off == OFF_LEAVES)
        json_add_bool(entry, "leaveWhenOff", true);
}

static void add_toggle(JsonNode entry, const Draft *draft, size_t index)
{
    const DraftToggle *toggle = &draft->toggles.items[index];
    ParameterType type = listed_of(draft, toggle->parameter)->type;
    bool is_button = type == PARAMETER_BOOL && toggle->control &&
                     toggle->control->control->type == CONTROL_BUTTON;
    json_add_string(entry, "name", toggle->name);
    if (type == PARAMETER_FLOAT || is_button)
        json_add_string(entry, "type", is_button ? "button" : "radial");
    add_place(entry, draft, toggle->menu, toggle->control);
    if (!toggle->control)
        json_add_bool(entry, "disableMenuEntry", true);
    add_parameter(entry, draft, index, is_button);
    Strings lower = {0};
    for (size_t i = 0; i < toggle->lower.count; i++)
        APPEND(draft->arena, &lower, reference_to(draft, toggle->lower.items[i]));
    if (lower.count)
        json_add_strings(entry, "dependencies", lower);
    add_weight(entry, toggle);
    keys_write(entry, draft->survey->original, toggle->effects);
}

static void add_groups(JsonNode root, const Draft *draft)
{
    JsonNode list = {0};
    for (size_t i = 0; i < draft->survey->original->fx->parameters.count; i++) {
        const Rivals *rivals = rivals_of(draft, i);
        const ExpressionParameter *listed = draft->toggles_of[i].count ? listed_of(draft, i) : NULL;
        bool is_unusual =
            listed && listed->type == PARAMETER_INT && !(listed->saved && listed->synced);
        if (rivals ? rivals->members.items[0] != i : !is_unusual)
            continue;
        list = list.item ? list : json_add_array(root, "groups");
        JsonNode entry = json_add_object(list, NULL);
        json_add_string(entry, "name", rivals ? rivals_name(draft, rivals) : listed->name);
        if (!rivals)
            add_flags(entry, listed, true);
        else
            json_add_string(entry, "storage", "bools");
        if (rivals && rivals->fallback != NONE)
            json_add_bool(entry, "allowNone", false);
    }
}

static void add_preset(JsonNode entry, const Draft *draft, const DraftPreset *preset)
{
    const ExpressionParameter *listed = preset->control->parameter;
    json_add_string(entry, "name", preset->control->control->name);
    add_place(entry, draft, preset->control->menu, preset->control);
    bool is_usual = text_equal(listed->name, PRESET_PARAMETER); /* of an earlier build */
    if (!is_usual)
        json_add_string(entry, "parameterName", listed->name);
    if (!is_usual && listed->type == PARAMETER_INT)
        json_add_number(entry, "parameterValue", preset->press->button.value);
    JsonNode values = json_add_object(entry, "values");
    for (size_t i = 0; i < preset->press->sets.count; i++) {
        Assignment set = preset->press->sets.items[i];
        size_t index = draft_toggle_for(draft, set);
        double member = draft->toggles.items[index].member;
        keys_add_number(values, reference_to(draft, index),
                        !isnan(member) ? member == set.value
                        : listed_of(draft, set.parameter)->type == PARAMETER_BOOL ? set.value != 0
                                                                                  : set.value);
    }
}

static void add_replaced(JsonNode root, const Draft *draft, size_t place)
{
    const Survey *survey = draft->survey;
    const Controller *fx = survey->original->fx;
    Strings replaced = {0};
    const char *before = NULL;
    bool is_whole = false;
    for (size_t i = 0; i < survey->parts.count; i++) {
        const LayerPart *part = &survey->parts.items[i];
        const char *name = fx->layers.items[part->layer].name;
        bool is_first = !i || part[-1].layer != part->layer;
        is_whole = is_first ? survey_replaces_layer(survey, i) : is_whole;
        if (is_whole && is_first)
            APPEND(draft->arena, &replaced, name);
        for (size_t j = 0; j < part->children.count && !is_whole && !part->reason; j++)
            APPEND(draft->arena, &replaced,
                   text_format(draft->arena, "%s" CHILD_MARK "%s", name, part->children.items[j]));
        before = !before && !is_whole && part->layer >= place ? name : before;
    }
    if (before)
        json_add_string(root, "beforeLayer", before);
    if (!replaced.count)
        return;
    json_add_strings(root, "replaces", replaced);
    Strings sums = {0};
    for (size_t i = 0; i < replaced.count; i++)
        APPEND(draft->arena, &sums, checksum_of(draft->arena, fx, replaced.items[i]));
    json_add_strings(root, "replacedChecksums", sums);
}

Bytes draft_write(const Draft *draft, const char *avatar, const char *object, size_t place)
{
    JsonNode root = json_document(draft->arena);
    json_add_string(root, "api_version", "1.0");
    json_add_string(root, "avatar", avatar);
    if (object)
        json_add_string(root, "avatarObject", object);
    json_add_string(root, "strategy", "flat");
    JsonNode toggles = json_add_array(root, "toggles");
    for (size_t i = 0; i < draft->order.count; i++)
        add_toggle(json_add_object(toggles, NULL), draft, draft->order.items[i]);
    add_groups(root, draft);
    JsonNode presets = draft->presets.count ? json_add_array(root, "presets") : root;
    for (size_t i = 0; i < draft->presets.count; i++)
        add_preset(json_add_object(presets, NULL), draft, &draft->presets.items[i]);
    add_replaced(root, draft, place);
    return json_print_spread(root, LEVELS_SPREAD);
}
