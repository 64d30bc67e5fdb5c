#include "support/side_by_side.h"

#include <math.h>

enum { MOVES = 40 };

typedef struct {
    const Stage *stage;
    Player *players[2];
    PlayedProperties properties;
    Buffer moves;
} Walk;

static const char *reference_shown(const Walk *walk, Player *player, PlayedProperty property)
{
    const char *shown = player_reference(player, property.path, property.attribute);
    for (size_t i = 0; i < walk->stage->scene.count && !shown; i++)
        if (text_equal(walk->stage->scene.items[i].path, property.path))
            shown = walk->stage->scene.items[i].reference;
    return shown ? shown : "the scene's";
}

/* Easing is built to within 1% of the range, and no curve here spans more than these. */
static double tolerance_for(const Walk *walk, const char *attribute)
{
    for (size_t i = 0; i < walk->stage->inputs.count; i++) {
        double value = player_parameter(walk->players[0], walk->stage->inputs.items[i].name);
        if (value != round(value))
            return text_starts_with(attribute, "blendShape.") ? 1 : 0.02;
    }
    return 1e-3;
}

static bool agree_on(const Walk *walk, PlayedProperty property)
{
    Player *own = walk->players[0], *built = walk->players[1];
    if (property.kind == PLAYED_REFERENCE)
        return text_equal(reference_shown(walk, own, property),
                          reference_shown(walk, built, property));
    if (property.kind == PLAYED_ROTATION) {
        Quat a = player_rotation(own, property.path), b = player_rotation(built, property.path);
        double dot = 0;
        for (size_t i = 0; i < 4; i++)
            dot += a.at[i] * b.at[i];
        return fabs(dot) > 1 - 1e-4;
    }
    double a = player_value(own, property.path, property.attribute),
           b = player_value(built, property.path, property.attribute);
    if (text_starts_with(property.attribute, "m_IsActive") ||
        text_starts_with(property.attribute, "m_Enabled"))
        return (a > 0) == (b > 0);
    return fabs(a - b) <= tolerance_for(walk, property.attribute);
}

static void compare(Walk *walk)
{
    for (size_t side = 0; side < 2; side++)
        player_settle(walk->players[side]);
    for (size_t i = 0; i < walk->stage->inputs.count; i++) {
        const char *name = walk->stage->inputs.items[i].name;
        if (player_parameter(walk->players[0], name) != player_parameter(walk->players[1], name))
            FAIL("the parameter %s differs after loading%s", name, buffer_text(&walk->moves));
    }
    for (size_t i = 0; i < walk->properties.count; i++)
        if (!agree_on(walk, walk->properties.items[i]))
            FAIL("%s of %s differs after loading%s", walk->properties.items[i].attribute,
                 walk->properties.items[i].path, buffer_text(&walk->moves));
    count_check();
}

static void load_with_saved_values(const Stage *stage, Player *player)
{
    double *saved = NEW_ARRAY(arena, double, stage->inputs.count);
    for (size_t i = 0; i < stage->inputs.count; i++)
        saved[i] = player_parameter(player, stage->inputs.items[i].name);
    player_restart(player, FOR_WEARER);
    for (size_t i = 0; i < stage->inputs.count; i++)
        player_set(player, stage->inputs.items[i].name, saved[i]);
}

static void make_move(Walk *walk)
{
    static const double positions[] = {0, 0, 1, 1, 0.1, 0.25, 0.4, 0.5, 0.62, 0.9};
    StageInput input = walk->stage->inputs.items[random_below(walk->stage->inputs.count)];
    bool loads = random_below(10) == 0;
    double value =
        input.by == WORKED_BY_RADIAL ? RANDOM_OF(positions) : 1 + (double)random_below(input.most);
    if (input.values.count)
        value = input.values.items[random_below(input.values.count)];
    if (input.by == WORKED_BY_TOGGLES && value == player_parameter(walk->players[0], input.name))
        value = 0;
    buffer_add(&walk->moves, loads ? ", loading" : FORMAT(", %s = %g", input.name, value));
    for (size_t side = 0; side < 2; side++)
        if (loads)
            load_with_saved_values(walk->stage, walk->players[side]);
        else if (input.by == WORKED_BY_BUTTONS)
            player_press(walk->players[side], input.name, value);
        else
            player_set(walk->players[side], input.name, value);
}

void play_side_by_side(const Stage *stage, StagedFiles own, StagedFiles built)
{
    Walk walk = {stage, .moves.arena = arena};
    ReadFiles files = read_files_in("Assets");
    for (size_t side = 0; side < 2; side++) {
        StagedFiles staged = side ? built : own;
        Player *player = walk.players[side] = player_for_files(files, staged.controller);
        player_use_parameters(player, staged.parameters);
        for (size_t i = 0; i < stage->scene.count; i++)
            player_set_scene(player, stage->scene.items[i].path, stage->scene.items[i].attribute,
                             stage->scene.items[i].number);
        PlayedProperties animated = player_animated(player);
        for (size_t i = 0; i < animated.count; i++)
            APPEND(arena, &walk.properties, animated.items[i]);
    }
    compare(&walk);
    for (size_t i = 0; i < MOVES; i++) {
        make_move(&walk);
        compare(&walk);
    }
}
