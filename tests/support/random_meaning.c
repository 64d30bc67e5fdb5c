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

static bool passes(const RandomConfig *config, const RandomTest *test, const PerToggle *parameters)
{
    double value = test->subject == OF_TOGGLE      ? meant_setting(config, test->index, parameters)
                   : test->subject == OF_PARAMETER ? parameters->of[test->index]
                                                   : parameters->outside[test->index];
    if (test->form == BY_TRUTH)
        return (value != 0) == test->wanted;
    if (test->form == BY_BOUNDS)
        return value > test->above && value < test->below;
    bool is_listed = false;
    for (size_t i = 0; i < test->count; i++)
        is_listed |= value == test->numbers[i];
    return is_listed;
}

bool meant_to_count(const RandomConfig *config, size_t index, const PerToggle *parameters)
{
    const RandomToggle *toggle = &config->toggles[index];
    for (const RandomClause *each = toggle->when; each < toggle->when + toggle->clauses; each++) {
        size_t passed = 0;
        while (passed < each->count && passes(config, &each->tests[passed], parameters))
            passed++;
        if (passed == each->count)
            return true;
    }
    return !toggle->clauses;
}

double meant_setting(const RandomConfig *config, size_t index, const PerToggle *parameters)
{
    const RandomToggle *toggle = &config->toggles[index];
    return !meant_to_count(config, index, parameters) ? toggle->otherwise
           : toggle->is_rule                          ? 1
           : toggle->storage ? parameters->of[index] == meant_number(config, index)
                             : parameters->of[index];
}

/* How far the setting is on the way from one threshold to the other. */
static double share_at(const RandomToggle *toggle, double setting)
{
    return (setting - toggle->off_threshold) / (toggle->on_threshold - toggle->off_threshold);
}

static double eased(const RandomToggle *toggle, double share)
{
    double w = fmin(1, fmax(0, share));
    return toggle->is_smooth ? 3 * w * w - 2 * w * w * w : w;
}

double meant_weight(const RandomToggle *toggle, double setting)
{
    return eased(toggle, share_at(toggle, setting));
}

/* A setting that stands on a step is on it, however the division rounds. */
#define ROUNDING 1e-9

/* Halfway between the thresholds, a swap has the material of the higher one. */
static bool has_swapped(const RandomToggle *toggle, double setting)
{
    return share_at(toggle, setting) >
           0.5 + (toggle->on_threshold > toggle->off_threshold ? -ROUNDING : ROUNDING);
}

static double value_at_points(const RandomToggle *toggle, const RandomPoints *points, bool holds,
                              double setting)
{
    double share = share_at(toggle, setting), value = points->values[0];
    for (size_t i = 1; i < points->count; i++) {
        double part = (share - points->at[i - 1]) / (points->at[i] - points->at[i - 1]);
        value += (points->values[i] - points->values[i - 1]) *
                 (holds ? part > 1 - ROUNDING : eased(toggle, part));
    }
    return value;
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
        property.leaves[i] = toggle->entry_leaves[shape] == AS_ITS_TOGGLE
                                 ? toggle->leaves_when_off
                                 : toggle->entry_leaves[shape] == ENTRY_LEAVES;
        if (!text_equal(property.path, "Tail"))
            property.points[i] = toggle->points[shape];
        for (size_t j = 0; follow && j < property.points[i].count; j++)
            property.points[i].values[j] = follow(property.points[i].values[j]);
        is_written |= toggle->writes[shape];
    }
    if (is_written)
        APPEND(arena, all, property);
}

MeantProperties meant_properties(const RandomConfig *config)
{
    const struct {
        bool is_used;
        unsigned shape;
        double (*follow)(double);
        const char *path, *attribute, *component;
        MeantKind kind;
    } followers[] = {
        {true, TINTING_SHAPE, tint_or_scale_for, "Body", "material._Tint.r", "137"},
        {config->has_transforms, MOVING_SHAPE, position_for, "Tail", "m_LocalPosition.x", "4"},
        {config->has_transforms, MOVING_SHAPE, tint_or_scale_for, "Tail", "m_LocalScale.y", "4"},
        {config->has_transforms, MOVING_SHAPE, angle_for, "Tail", "localEulerAnglesRaw.z", "4"},
        {config->has_components, SWITCHING_SHAPE, bone_for, "Dynamics", "m_Enabled", "1661641543",
         MEANT_SWITCH},
        {config->has_components, SWITCHING_SHAPE, light_for, "Dynamics", "m_Enabled", "108",
         MEANT_SWITCH},
        {config->has_objects, SWITCHING_SHAPE, light_for, "Extra", "m_IsActive", "1", MEANT_SWITCH},
        {config->has_swaps, SWAPPING_SHAPE, material_for, "Body", "m_Materials.Array.data[0]",
         "137", MEANT_MATERIAL},
    };
    MeantProperties all = {0};
    for (size_t i = 0; i < config->count; i++) {
        MeantProperty own = {config->toggles[i].name, "m_IsActive", "1", MEANT_SWITCH};
        own.leaves[i] = config->toggles[i].leaves_when_off;
        own.writes[i] = true;
        own.on.of[i] = 1;
        APPEND(arena, &all, own);
    }
    for (size_t i = 0; i < RANDOM_SHAPES; i++)
        add_shared(&all, config, i, NULL,
                   (MeantProperty){"Body", FORMAT("blendShape.%s", random_shape_names[i]), "137"});
    for (size_t i = 0; i < COUNT_OF(followers); i++)
        if (followers[i].is_used)
            add_shared(&all, config, followers[i].shape, followers[i].follow,
                       (MeantProperty){followers[i].path, followers[i].attribute,
                                       followers[i].component, followers[i].kind});
    return all;
}

/* Lowest first, which is as in the file. But a member of an Int that neither fades nor has a
 * condition is below those that do, as far down as one that shows while it is not the chosen one.
 */
static void order_toggles(const RandomConfig *config, const MeantProperty *property, size_t *order)
{
    for (size_t i = 0, floor = 0; i < config->count; i++) {
        const RandomToggle *toggle = &config->toggles[i];
        bool always_shows =
            property->writes[i] && (property->points[i].count || toggle->otherwise > 0);
        bool sinks = toggle->storage == INT_GROUP && toggle->fade_seconds == 0 &&
                     !toggle->clauses && !always_shows;
        floor = always_shows ? i + 1 : GREATER(floor, toggle->node);
        size_t place = sinks ? floor : i;
        memmove(order + place + 1, order + place, (i - place) * sizeof *order);
        order[place] = i;
    }
}

MeantValue meant_value(const RandomConfig *config, const MeantProperty *property,
                       const PerToggle *settings, const PerToggle *weights)
{
    size_t lowest = 0, order[MOST_RANDOM_TOGGLES] = {0};
    order_toggles(config, property, order);
    while (!property->writes[lowest])
        lowest++;
    double off = property->off.of[lowest], least = off, most = off;
    MeantValue meant = {off, off, property->leaves[lowest]};
    for (size_t place = 0; place < config->count; place++) {
        size_t i = order[place];
        const RandomToggle *toggle = &config->toggles[i];
        double weight = weights->of[i], on = property->on.of[i];
        if (!property->writes[i])
            continue;
        if (property->points[i].count) {
            weight = 1;
            on = value_at_points(toggle, &property->points[i], property->kind != MEANT_NUMBER,
                                 settings->of[i]);
        } else if (property->kind == MEANT_MATERIAL) {
            weight = has_swapped(toggle, settings->of[i]);
        }
        meant.value = (1 - weight) * meant.value + weight * on;
        meant.from_scene *= 1 - weight;
        meant.is_between |= weight > 0 && weight < 1;
        meant.is_eased |= weight > 0 && weight < 1 && toggle->is_smooth;
        meant.is_from_points = property->points[i].count || (meant.is_from_points && weight < 1);
        least = fmin(least, on);
        most = fmax(most, on);
    }
    meant.range = most - least;
    return meant;
}
