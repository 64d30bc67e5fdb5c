/* A file can say this much of a property: a list of rules, each above the next. So the watcher
 * looks for an input with a value that decides the property whatever the others are. That is the
 * highest rule. It then holds that input at its other value, and looks again. Any-state, entry and
 * direct transitions, motion time and trees are all the same to it. What it overlooks, the proof
 * finds. */
#include "import/chain_watch.h"

#include "base/random.h"

#include <math.h>

enum { MOST_SETTINGS = 128 };

/* The width of a ramp that stands for a step. */
#define STEP 1e-4
/* A share of a ramp this near to 0 or 1 is that end. */
#define END_TOLERANCE 1e-6
/* The share that a ramp has reached a quarter of the way along; a smooth one is 3t^2 - 2t^3. */
#define STRAIGHT_AT_QUARTER 0.25
#define SMOOTH_AT_QUARTER 0.15625
#define SHAPE_TOLERANCE 0.011

/* An input: a Bool, an Int, a Float by its two ends, or some rival Bools. */
typedef struct {
    size_t parameter;
    ParameterType type;
    Values values;  /* the first is 0 */
    Indices rivals; /* a value is then 0 for none, or counts them from 1 */
    size_t choice;
    bool is_held;
} Axis;

typedef struct {
    const Survey *survey;
    Arena *scratch;
    WatchOptions options;
    Playback *playback;
    LIST(Axis) axes;
    Chain *chain;
    Passages *passages;
    const char *doubt;
    bool has_no_base; /* every value of an Int has a rule */
} Watcher;

static void add_axis(Watcher *watcher, size_t parameter, size_t *axis_of_rivals)
{
    const Original *original = watcher->survey->original;
    const char *name = survey_parameter_name(watcher->survey, parameter);
    const ExpressionParameter *listed = original_usage(original, name).listed;
    size_t rivals = watcher->survey->rivals_of[parameter];
    if (!listed)
        return; /* a constant */
    size_t index = rivals == NONE || axis_of_rivals[rivals] == NONE ? watcher->axes.count
                                                                    : axis_of_rivals[rivals];
    if (index == watcher->axes.count) {
        Axis axis = {parameter, listed->type};
        if (listed->type == PARAMETER_INT)
            axis.values = original_int_values(watcher->scratch, original, name);
        else
            APPEND(watcher->scratch, &axis.values, 0);
        APPEND(watcher->scratch, &watcher->axes, axis);
    }
    Axis *axis = &watcher->axes.items[index];
    if (listed->type != PARAMETER_INT)
        APPEND(watcher->scratch, &axis->values, (double)axis->values.count);
    if (rivals != NONE) {
        axis_of_rivals[rivals] = index;
        APPEND(watcher->scratch, &axis->rivals, parameter);
    }
}

static void apply(const Watcher *watcher)
{
    for (size_t i = 0; i < watcher->axes.count; i++) {
        const Axis *axis = &watcher->axes.items[i];
        playback_set(watcher->playback, axis->parameter, axis->values.items[axis->choice]);
        for (size_t j = 0; j < axis->rivals.count; j++)
            playback_set(watcher->playback, axis->rivals.items[j], axis->choice == j + 1);
    }
}

static const char *playing_clip(const Playback *playback)
{
    const char *path = playback->clips[0]->referent.file->source->path;
    return text_ends_with(path, ".anim") ? path : NULL;
}

static AimValue look_now(const Watcher *watcher)
{
    const Playback *playback = watcher->playback;
    playback_load(watcher->playback);
    AimValue look = {playback->is_written[0] || watcher->options.fills};
    for (size_t i = 0; i < watcher->chain->aim.count; i++)
        look.at[i] = (playback->is_written[i] ? playback->shown : playback->scene)[i].number;
    if (playback->is_written[0]) {
        look.reference = playback->references[0];
        look.clip = playing_clip(playback);
    }
    return look;
}

static AimValue look_at(Watcher *watcher, Axis *axis, size_t choice)
{
    if (axis)
        axis->choice = choice;
    apply(watcher);
    AimValue look = look_now(watcher);
    const Playback *playback = watcher->playback;
    for (size_t i = 0; i < watcher->chain->aim.count && !watcher->doubt; i++)
        watcher->doubt =
            playback->layers[0].doubt ? playback->layers[0].doubt : playback->shown[i].doubt;
    return look;
}

/* Sets the other free inputs to their nth setting. False once there is none. */
static bool set_others(Watcher *watcher, const Axis *except, size_t number)
{
    size_t total = 1;
    for (size_t i = 0; i < watcher->axes.count && total <= MOST_SETTINGS; i++)
        if (&watcher->axes.items[i] != except && !watcher->axes.items[i].is_held)
            total *= watcher->axes.items[i].values.count;
    Random random = {number};
    size_t rest = number;
    for (size_t i = 0; i < watcher->axes.count; i++) {
        Axis *axis = &watcher->axes.items[i];
        if (axis == except || axis->is_held)
            continue;
        /* A sample has few inputs on at a time, or the highest would hide all the rest. */
        bool is_on = number && random_next_below(&random, 2 + number % 4) == 0;
        axis->choice = total <= MOST_SETTINGS ? rest % axis->values.count
                       : is_on                ? random_next_below(&random, axis->values.count)
                                              : 0;
        rest /= axis->values.count;
    }
    return number < LESSER(total, MOST_SETTINGS);
}

/* How far the look is from `low` to `high` with the Float at this value. */
static double share_at(const Watcher *watcher, const Axis *axis, double value, AimValue low,
                       AimValue high)
{
    size_t widest = 0;
    for (size_t i = 1; i < MOST_CHANNELS; i++)
        if (fabs(high.at[i] - low.at[i]) > fabs(high.at[widest] - low.at[widest]))
            widest = i;
    apply(watcher);
    playback_set(watcher->playback, axis->parameter, value);
    return (look_now(watcher).at[widest] - low.at[widest]) / (high.at[widest] - low.at[widest]);
}

static Values marks_of(const Watcher *watcher, const Axis *axis)
{
    const Slice *slice = watcher->playback->slice;
    Values marks = {0};
    APPEND(watcher->scratch, &marks, 0);
    APPEND(watcher->scratch, &marks, 1);
    for (size_t i = 0; i < slice->marks.count; i++)
        if (slice->marks.items[i].parameter == axis->parameter)
            APPEND(watcher->scratch, &marks, fmax(0, fmin(1, slice->marks.items[i].value)));
    values_sort(&marks);
    return marks;
}

/* Finds where the ramp starts and ends, and its shape. False if it is neither straight nor smooth.
 */
static bool fit_ramp(Watcher *watcher, Axis *axis, size_t lower, WatchedRule *rule)
{
    AimValue low = rule->on, high = rule->on;
    high.is_written = low.is_written = true;
    for (size_t number = 0; aim_values_agree(&low, &high) && set_others(watcher, axis, number);
         number++) {
        low = look_at(watcher, axis, lower);
        low.is_written = true;
    }
    if (aim_values_agree(&low, &high))
        return true;

    Values marks = marks_of(watcher, axis);
    Range *ends = &rule->thresholds;
    for (size_t i = 0; i < marks.count; i++) {
        double mark = marks.items[lower ? marks.count - 1 - i : i];
        double share = share_at(watcher, axis, mark, low, high);
        if (fabs(share) < END_TOLERANCE)
            ends->off = mark;
        if (fabs(share - 1) < END_TOLERANCE) {
            ends->on = mark;
            break;
        }
    }
    double span = ends->on - ends->off, step = copysign(STEP, span);
    if (fabs(span) <= STEP)
        return true;
    double quarter = share_at(watcher, axis, ends->off + span / 4, low, high);
    if (fabs(quarter) < END_TOLERANCE)
        ends->off = ends->on - step;
    else if (fabs(quarter - 1) < END_TOLERANCE)
        ends->on = ends->off + step;
    else
        rule->is_smooth = fabs(quarter - SMOOTH_AT_QUARTER) < SHAPE_TOLERANCE;
    return rule->is_smooth || fabs(ends->on - ends->off) < 2 * STEP ||
           fabs(quarter - STRAIGHT_AT_QUARTER) < SHAPE_TOLERANCE;
}

static void lengthen(Passage *longest, Passage seen)
{
    *longest =
        (Passage){fmax(longest->cross_fade, seen.cross_fade), fmax(longest->wait, seen.wait),
                  fmax(longest->clip, seen.clip), GREATER(longest->clip_keys, seen.clip_keys)};
}

static void watch_passage(Watcher *watcher, Axis *axis, size_t lower, size_t upper)
{
    look_at(watcher, axis, lower);
    for (int is_back = 0; is_back < 2; is_back++) {
        axis->choice = is_back ? lower : upper;
        apply(watcher);
        playback_rest(watcher->playback);
        lengthen(axis->choice ? &watcher->passages->on : &watcher->passages->off,
                 watcher->playback->passage);
    }
}

static bool add_rule(Watcher *watcher, Axis *axis, size_t lower, size_t upper, AimValue on)
{
    bool is_int = axis->type == PARAMETER_INT, is_inverted = !is_int && upper == 0;
    WatchedRule rule = {axis->rivals.count && upper ? axis->rivals.items[upper - 1]
                                                    : axis->parameter,
                        is_int ? axis->values.items[upper] : NAN,
                        {is_inverted, !is_inverted},
                        .on = on};
    if ((is_inverted && axis->rivals.count) ||
        (axis->type == PARAMETER_FLOAT && !fit_ramp(watcher, axis, lower, &rule)))
        return false;
    if (lower != NONE)
        watch_passage(watcher, axis, lower, upper);
    APPEND(watcher->survey->arena, &watcher->chain->rules, rule);
    return true;
}

/* What each value of an axis gives, if that does not depend on the other inputs. */
typedef struct {
    AimValue *looks;
    bool *decides, matters;
} Trial;

static Trial try_values(Watcher *watcher, Axis *axis)
{
    size_t count = axis->values.count;
    Trial trial = {NEW_ARRAY(watcher->scratch, AimValue, count),
                   NEW_ARRAY(watcher->scratch, bool, count)};
    for (size_t number = 0; set_others(watcher, axis, number); number++) {
        AimValue first = {0};
        for (size_t i = 0; i < count; i++) {
            AimValue look = look_at(watcher, axis, i);
            first = i ? first : look;
            trial.looks[i] = number ? trial.looks[i] : look;
            trial.decides[i] =
                (!number || trial.decides[i]) && aim_values_agree(&look, &trial.looks[i]);
            trial.matters |= !aim_values_agree(&look, &first);
        }
    }
    return trial;
}

/* The value at which the axis lets what is below it show. NONE if there is nothing below. */
static size_t lower_value(const Watcher *watcher, const Axis *axis, const Trial *trial)
{
    for (size_t i = 0; i < axis->values.count; i++)
        if (!trial->decides[i])
            return i;
    for (size_t i = 0; i < axis->values.count; i++)
        if (!trial->looks[i].is_written)
            return i;
    return watcher->options.covers_all && axis->type == PARAMETER_INT ? NONE : 0;
}

/* Takes the axis off the top, if it is the highest. */
static bool peel(Watcher *watcher, Axis *axis)
{
    Trial trial = try_values(watcher, axis);
    size_t lower = lower_value(watcher, axis, &trial), before = watcher->chain->rules.count;
    for (size_t i = 0; i < axis->values.count && (trial.matters || lower == NONE); i++) {
        bool is_as_lower = lower != NONE && trial.decides[lower] &&
                           aim_values_agree(&trial.looks[i], &trial.looks[lower]);
        if (i != lower && trial.decides[i] && !is_as_lower &&
            !add_rule(watcher, axis, lower, i, trial.looks[i]))
            return false;
    }
    axis->choice = lower == NONE ? 0 : lower;
    axis->is_held = !trial.matters || watcher->chain->rules.count > before;
    if (lower == NONE) {
        watch_passage(watcher, axis, 0, axis->values.count - 1);
        watcher->has_no_base = true;
    }
    return axis->is_held;
}

/* Toggles on one parameter have no order among themselves, so a file cannot say this. */
static bool goes_there_and_back(Watcher *watcher, Axis *axis)
{
    AimValue start = look_at(watcher, axis, 0), end = look_at(watcher, axis, 1);
    Values marks = marks_of(watcher, axis);
    for (size_t i = 0; i < marks.count && aim_values_agree(&start, &end); i++) {
        playback_set(watcher->playback, axis->parameter, marks.items[i]);
        AimValue between = look_now(watcher);
        if (!aim_values_agree(&start, &between))
            return true;
    }
    return false;
}

static const char *watch(Watcher *watcher)
{
    if (watcher->axes.count == 1 && watcher->axes.items->type == PARAMETER_FLOAT &&
        goes_there_and_back(watcher, watcher->axes.items))
        return "goes there and back as its slider turns, and a radial has only one ramp";
    for (size_t left = watcher->axes.count; left > 0 && !watcher->doubt; left--) {
        size_t top = 0;
        while (top < watcher->axes.count &&
               (watcher->axes.items[top].is_held || !peel(watcher, &watcher->axes.items[top])))
            top++;
        if (top == watcher->axes.count && !watcher->doubt)
            return watcher->axes.count == 1
                       ? "does not follow its slider in one straight or smooth ramp"
                       : "depends on its inputs in a way that no order of toggles gives";
    }
    watcher->chain->base = look_at(watcher, NULL, 0);
    watcher->chain->base.is_written &= !watcher->has_no_base;
    return watcher->doubt;
}

/* Any weight at all switches an object on, so a blend that never reaches 0 is simply on. */
static void simplify_switch(Chain *chain)
{
    bool is_always_on = chain->base.is_written && chain->base.at[0] > 0;
    for (size_t i = 0; i < chain->rules.count; i++)
        is_always_on &= chain->rules.items[i].on.is_written && chain->rules.items[i].on.at[0] > 0;
    if (!is_always_on)
        return;
    chain->rules.count = 0;
    chain->base.at[0] = 1;
}

const char *chain_watch(const Survey *survey, const LayerPart *part, Aim aim, WatchOptions options,
                        Chain *chain, Passages *passages)
{
    const Original *original = survey->original;
    Arena *scratch = arena_child(survey->arena);
    Slice slice = slicer_cut(scratch, original->slicer,
                             (SliceRequest){{aim.properties, aim.count}, {0}, part->layer});
    Watcher watcher = {survey, scratch, options, playback_create(scratch, &slice),
                       {0},    chain,   passages};
    *chain = (Chain){aim};
    for (size_t i = 0; i < aim.count; i++) {
        Shown scene =
            original_scene_value(original, original->fx->properties.items[aim.properties[i]]);
        watcher.playback->scene[i] = (Shown){scene.doubt ? 0 : scene.number};
    }
    size_t *axis_of_rivals = no_indices(scratch, survey->rivals.count);
    for (size_t i = 0; i < slice.parameters.count; i++)
        add_axis(&watcher, slice.parameters.items[i], axis_of_rivals);

    const char *reason = watch(&watcher);
    if (binding_is_switch(original->fx->properties.items[aim.properties[0]]))
        simplify_switch(chain);
    arena_destroy(scratch);
    return reason ? text_format(survey->arena, "%s %s",
                                survey_property_label(survey, aim.properties[0]), reason)
                  : NULL;
}
