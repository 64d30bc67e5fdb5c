#include "support/random_meaning.h"

#include <math.h>

/* The first of the group that has this groupValue, or none if that is NAN. Else NONE. */
static size_t member_with(const RandomConfig *config, size_t node, double group_value)
{
    for (size_t i = node; i < node + random_node_size(config, node); i++) {
        double own = config->toggles[i].group_value;
        if (own == group_value || (isnan(own) && isnan(group_value)))
            return i;
    }
    return NONE;
}

static size_t marked_default(const RandomConfig *config, size_t node)
{
    for (size_t i = node; i < node + random_node_size(config, node); i++)
        if (config->toggles[i].default_value == 1)
            return i;
    return NONE;
}

static size_t member_at_zero(const RandomConfig *config, size_t node)
{
    size_t pinned = member_with(config, node, 0), usual = marked_default(config, node);
    if (pinned != NONE || !config->toggles[node].needs_one)
        return pinned;
    return usual != NONE && isnan(config->toggles[usual].group_value)
               ? usual
               : member_with(config, node, NAN);
}

double meant_number(const RandomConfig *config, size_t index)
{
    const RandomToggle *toggle = &config->toggles[index];
    if (toggle->storage != INT_GROUP)
        return 1;
    if (!isnan(toggle->group_value))
        return toggle->group_value;
    size_t zero = member_at_zero(config, toggle->node);
    int number = 0;
    for (size_t i = toggle->node; i <= index && index != zero; i++) {
        if (i == zero || !isnan(config->toggles[i].group_value))
            continue;
        do
            number++;
        while (member_with(config, toggle->node, number) != NONE);
    }
    return number;
}

/* The member that starts on, or NONE. */
static size_t usual_member(const RandomConfig *config, size_t node)
{
    size_t usual = marked_default(config, node);
    if (usual == NONE && config->toggles[node].storage == INT_GROUP)
        usual = member_at_zero(config, node);
    return usual == NONE && config->toggles[node].needs_one ? node : usual;
}

PerToggle meant_defaults(const RandomConfig *config)
{
    PerToggle parameters = {0};
    for (size_t i = 0; i < config->count; i++) {
        const RandomToggle *toggle = &config->toggles[i];
        if (!toggle->storage)
            parameters.of[i] = isnan(toggle->default_value) ? 1 : toggle->default_value;
        else if (usual_member(config, toggle->node) == i)
            meant_assign(config, &parameters, i, meant_number(config, i));
    }
    return parameters;
}

void meant_assign(const RandomConfig *config, PerToggle *parameters, size_t index, double value)
{
    const RandomToggle *toggle = &config->toggles[index];
    bool is_any_on = false;
    for (size_t i = toggle->node; i < toggle->node + random_node_size(config, toggle->node); i++) {
        if (i == index || toggle->storage != BOOL_GROUP)
            parameters->of[i] = value;
        else if (value > 0)
            parameters->of[i] = 0;
        is_any_on |= parameters->of[i] > 0;
    }
    if (toggle->storage == BOOL_GROUP && toggle->needs_one && !is_any_on)
        parameters->of[usual_member(config, toggle->node)] = 1;
}

void meant_press(const RandomConfig *config, PerToggle *parameters, const RandomPreset *preset)
{
    for (size_t i = 0; i < config->count; i++)
        if (!isnan(preset->values[i]))
            meant_assign(config, parameters, i, preset->values[i] * meant_number(config, i));
}

double meant_setting(const RandomConfig *config, size_t toggle, double parameter)
{
    return config->toggles[toggle].storage ? parameter == meant_number(config, toggle) : parameter;
}

double meant_weight(const RandomToggle *toggle, double setting)
{
    double w = (setting - toggle->off_threshold) / (toggle->on_threshold - toggle->off_threshold);
    w = fmin(1, fmax(0, w));
    return toggle->is_smooth ? 3 * w * w - 2 * w * w * w : w;
}

/* `follow` is NULL for the shape itself. */
static void add_shared(MeantProperties *all, const RandomConfig *config, size_t shape,
                       double (*follow)(double), MeantProperty property)
{
    bool is_written = false;
    for (size_t i = 0; i < config->count; i++) {
        const RandomToggle *toggle = &config->toggles[i];
        property.writes[i] = toggle->writes[shape];
        property.off.of[i] = follow ? follow(toggle->off[shape]) : toggle->off[shape];
        property.on.of[i] = follow ? follow(toggle->on[shape]) : toggle->on[shape];
        is_written |= toggle->writes[shape];
    }
    if (is_written)
        APPEND(arena, all, property);
}

MeantProperties meant_properties(const RandomConfig *config)
{
    const struct {
        bool is_used;
        size_t shape;
        double (*follow)(double);
        const char *path, *attribute, *component;
    } followers[] = {
        {true, TINTING_SHAPE, tint_or_scale_for, "Body", "material._Tint.r", "137"},
        {config->has_transforms, MOVING_SHAPE, position_for, "Tail", "m_LocalPosition.x", "4"},
        {config->has_transforms, MOVING_SHAPE, tint_or_scale_for, "Tail", "m_LocalScale.y", "4"},
        {config->has_transforms, MOVING_SHAPE, angle_for, "Tail", "localEulerAnglesRaw.z", "4"},
        {config->has_components, SWITCHING_SHAPE, bone_for, "Dynamics", "m_Enabled", "1661641543"},
        {config->has_components, SWITCHING_SHAPE, light_for, "Dynamics", "m_Enabled", "108"},
    };
    MeantProperties all = {0};
    for (size_t i = 0; i < config->count; i++) {
        MeantProperty own = {config->toggles[i].name, "m_IsActive", "1"};
        own.writes[i] = true;
        own.on.of[i] = 1;
        APPEND(arena, &all, own);
    }
    for (size_t i = 0; i < RANDOM_SHAPES; i++)
        add_shared(&all, config, i, NULL,
                   (MeantProperty){"Body", FORMAT("blendShape.%s", random_shape_names[i]), "137"});
    for (size_t i = 0; i < COUNT_OF(followers); i++)
        if (followers[i].is_used)
            add_shared(
                &all, config, followers[i].shape, followers[i].follow,
                (MeantProperty){followers[i].path, followers[i].attribute, followers[i].component});
    return all;
}

/* Lowest first. Of an Int's members, those that fade are above those that do not. */
static void order_toggles(const RandomConfig *config, size_t *order)
{
    for (size_t node = 0, size; node < config->count; node += size) {
        size = random_node_size(config, node);
        for (int above = 0; above < 2; above++)
            for (size_t i = node; i < node + size; i++)
                if (above == (config->toggles[i].storage == INT_GROUP &&
                              config->toggles[i].fade_seconds > 0))
                    *order++ = i;
    }
}

MeantValue meant_value(const RandomConfig *config, const MeantProperty *property,
                       const PerToggle *weights)
{
    size_t lowest = 0, order[MOST_RANDOM_TOGGLES] = {0};
    order_toggles(config, order);
    while (!property->writes[lowest])
        lowest++;
    double off = property->off.of[lowest], least = off, most = off;
    MeantValue meant = {off, off, config->toggles[lowest].leaves_when_off};
    for (size_t place = 0; place < config->count; place++) {
        size_t i = order[place];
        double weight = weights->of[i], on = property->on.of[i];
        if (!property->writes[i])
            continue;
        meant.value = (1 - weight) * meant.value + weight * on;
        meant.from_scene *= 1 - weight;
        meant.is_between |= weight > 0 && weight < 1;
        meant.is_eased |= weight > 0 && weight < 1 && config->toggles[i].is_smooth;
        least = fmin(least, on);
        most = fmax(most, on);
    }
    meant.range = most - least;
    return meant;
}
