/* A function for each way of making a layer. */
#include "support/random_avatar_parts.h"

/* How many of the ANIMATES traits a layer may draw from. */
enum {
    BLENDING_KINDS = ANIMATES_OBJECT - ANIMATES_SHAPE,
    FADING_KINDS = ANIMATES_SWAP - ANIMATES_SHAPE,
    ALL_KINDS = ANIMATES_NO_KEY + 1 - ANIMATES_SHAPE
};

static bool draw(AvatarMaker *maker, LayerTrait trait, size_t one_in)
{
    return maker->next.has[trait] = random_below(one_in) == 0;
}

/* The fields of the layer's transitions. */
static const char *draw_fade(AvatarMaker *maker)
{
    return draw(maker, HAS_SHORT_FADE, 5)    ? "m_TransitionDuration: 0.25"
           : draw(maker, HAS_LONG_FADE, 5)   ? "m_TransitionDuration: 0.5"
           : draw(maker, HAS_EXIT_TIME, 6)   ? "m_HasExitTime: 1"
           : draw(maker, RESTARTS_ITSELF, 3) ? "m_CanTransitionToSelf: 1"
                                             : NULL;
}

static MadeCurves draw_curves(AvatarMaker *maker)
{
    return maker_curves(maker, maker->next.has[HAS_LONG_FADE] ? FADING_KINDS : ALL_KINDS);
}

static const char *add_toggles(AvatarMaker *maker, int type, size_t most)
{
    return maker_input(maker, (StageInput){maker_name(maker, "Wear"), WORKED_BY_TOGGLES, most},
                       type, (double)random_below(most + 1));
}

static const char *add_radial(AvatarMaker *maker)
{
    return maker_input(maker, (StageInput){maker_name(maker, "Size"), WORKED_BY_RADIAL, 1},
                       HAND_FLOAT, 0.5 * (double)random_below(3));
}

static const char *clip_of(AvatarMaker *maker, MadeCurves curves, ClipKind kind)
{
    return kind == CLIP_OFF && maker->next.has[HAS_EMPTY_STATE]
               ? NULL
               : maker_clip(maker, clip_curves(curves, kind));
}

static void add_two_states(AvatarMaker *maker, LayerTrait style, const char *on, const char *off)
{
    HandMade *fx = maker->fx;
    const char *fade = draw_fade(maker);
    MadeCurves curves = draw_curves(maker);
    draw(maker, HAS_EMPTY_STATE, 3);
    bool starts_on = (style == STYLE_DIRECT || style == STYLE_ANY_STATE) &&
                     !maker->next.has[STYLE_BOOL_LAYERS] && draw(maker, STARTS_ON, 3);
    if (style == STYLE_DISPATCHED)
        maker_state(maker, "Start", NULL, NULL);
    if (starts_on)
        maker_state(maker, "On", clip_of(maker, curves, CLIP_ON), NULL);
    maker_state(maker, "Off", clip_of(maker, curves, CLIP_OFF), NULL);
    if (style == STYLE_SUB_MACHINE)
        hand_sub_machine(fx, "Inner");
    if (!starts_on)
        maker_state(maker, "On", clip_of(maker, curves, CLIP_ON), NULL);
    if (style == STYLE_DISPATCHED) {
        hand_transition(fx, "Start", "On", on, NULL);
        hand_transition(fx, "Start", "Off", off, NULL);
    }
    if (style == STYLE_ANY_STATE) {
        hand_transition(fx, "any", "On", on, fade);
        hand_transition(fx, "any", "Off", off, fade);
    } else if (style == STYLE_ENTRY_EXIT) {
        hand_transition(fx, "entry", "On", on, NULL);
        hand_transition(fx, "Off", "exit", on, fade);
        hand_transition(fx, "On", "exit", off, fade);
    } else {
        hand_transition(fx, "Off", style == STYLE_SUB_MACHINE ? "Inner" : "On", on, fade);
        hand_transition(fx, "On", style == STYLE_SUB_MACHINE ? "exit" : "Off", off, fade);
    }
}

static void add_toggle(AvatarMaker *maker, LayerTrait style)
{
    bool is_int = style == STYLE_ON_INT, is_inverted = draw(maker, IS_INVERTED, 4);
    const char *name = !is_int && maker->last_bool && draw(maker, SHARES_ITS_BOOL, 2)
                           ? maker->last_bool
                           : add_toggles(maker, is_int ? HAND_INT : HAND_BOOL, is_int ? 2 : 1);
    maker->last_bool = is_int ? maker->last_bool : name;
    const char *on = is_int ? FORMAT("%s=1", name) : name,
               *off = is_int ? FORMAT("%s!=1", name) : FORMAT("!%s", name);
    add_two_states(maker, style, is_inverted ? off : on, is_inverted ? on : off);
}

enum { MEMBERS = 3 };

/* States 0 to MEMBERS. Each shows its member, and hides the others unless state 0 is empty. */
static void add_member_states(AvatarMaker *maker, const char *const *drivers)
{
    MadeCurves curves[MEMBERS];
    bool is_sparse = draw(maker, HAS_EMPTY_STATE, 3);
    for (size_t i = 0; i < MEMBERS; i++)
        curves[i] = draw_curves(maker);
    for (size_t state = 0; state <= MEMBERS; state++) {
        Strings texts = {0};
        for (size_t i = 0; i < MEMBERS; i++)
            if (i + 1 == state || !is_sparse)
                APPEND(arena, &texts, clip_curves(curves[i], i + 1 == state ? CLIP_ON : CLIP_OFF));
        maker_state(maker, FORMAT("State%zu", state),
                    texts.count ? maker_clip(maker, text_join(arena, texts, ";")) : NULL, NULL);
        if (state && drivers)
            hand_driver(maker->fx, drivers[state - 1]);
    }
}

static void add_int_group(AvatarMaker *maker)
{
    const char *name = add_toggles(maker, HAND_INT, MEMBERS), *fade = draw_fade(maker);
    add_member_states(maker, NULL);
    for (size_t i = 0; i <= MEMBERS; i++)
        hand_transition(maker->fx, "any", FORMAT("State%zu", i), FORMAT("%s=%zu", name, i), fade);
}

/* All in one layer, or with a layer for each. */
static void add_bool_group(AvatarMaker *maker, LayerTrait style)
{
    const char *names[MEMBERS], *drivers[MEMBERS];
    size_t usual = random_below(MEMBERS + 1);
    for (size_t i = 0; i < MEMBERS; i++)
        names[i] = maker_input(maker, (StageInput){maker_name(maker, "Hair"), WORKED_BY_TOGGLES, 1},
                               HAND_BOOL, i == usual);
    for (size_t i = 0; i < MEMBERS; i++)
        drivers[i] = FORMAT("%s=0&%s=0", names[(i + 1) % MEMBERS], names[(i + 2) % MEMBERS]);
    if (style == STYLE_BOOL_GROUP) {
        add_member_states(maker, drivers);
        for (size_t i = 0; i < MEMBERS; i++)
            hand_transition(maker->fx, "any", FORMAT("State%zu", i + 1), names[i], NULL);
        hand_transition(maker->fx, "any", "State0",
                        FORMAT("!%s&!%s&!%s", names[0], names[1], names[2]), NULL);
        return;
    }
    for (size_t i = 0; i < MEMBERS; i++) {
        if (i) {
            maker_end_layer(maker);
            maker_start_layer(maker, style);
        }
        add_two_states(maker, STYLE_DIRECT, names[i], FORMAT("!%s", names[i]));
        hand_driver(maker->fx, drivers[i]);
    }
}

static const char *two_clip_tree(AvatarMaker *maker, const char *parameter, bool is_radial)
{
    MadeCurves curves = maker_curves(maker, is_radial ? BLENDING_KINDS : ALL_KINDS);
    bool is_narrow = is_radial && random_below(2);
    const char *off = clip_of(maker, curves, CLIP_OFF);
    const char *children[] = {
        FORMAT("%s|%s", off ? off : "{fileID: 0}", is_narrow ? "0.25" : "0"),
        FORMAT("%s|%s", clip_of(maker, curves, CLIP_ON), is_narrow ? "0.75" : "1")};
    return hand_tree(maker->fx, maker_name(maker, "Tree"), parameter, (Strings){children, 2});
}

static void add_tree_children(AvatarMaker *maker)
{
    Strings children = {0};
    for (size_t i = 0; i < 2; i++) {
        bool is_radial = random_below(2);
        const char *name = is_radial ? add_radial(maker) : add_toggles(maker, HAND_FLOAT, 1);
        APPEND(arena, &children, FORMAT("%s|One", two_clip_tree(maker, name, is_radial)));
    }
    if (draw(maker, HAS_KEPT_CHILD, 2)) { /* as face tracking is */
        const char *name = maker_name(maker, "Jaw");
        hand_parameter(maker->fx, name, HAND_FLOAT, 0);
        APPEND(arena, &maker->parameters, FORMAT("%s|1|0", name));
        APPEND(arena, &maker->avatar.stage.inputs, (StageInput){name, WORKED_BY_RADIAL, 1});
        APPEND(arena, &children, FORMAT("%s|One", two_clip_tree(maker, name, true)));
    }
    maker->next.has[HAS_DEFAULTS_OFF] = false;
    maker_state(maker, "All", hand_tree(maker->fx, "Root", NULL, children), NULL);
}

/* Two buttons, which set the menu's other parameters. */
static void add_presets(AvatarMaker *maker)
{
    size_t count = maker->avatar.stage.inputs.count;
    const char *name =
        maker_input(maker, (StageInput){"Outfit", WORKED_BY_BUTTONS, 2}, HAND_INT, 0);
    maker_state(maker, "Idle", NULL, NULL);
    for (size_t button = 1; button <= 2; button++) {
        const char *state = FORMAT("Outfit%zu", button);
        Strings sets = {0};
        for (size_t i = 0; i < count; i++) {
            StageInput input = maker->avatar.stage.inputs.items[i];
            if (text_starts_with(input.name, "Wear") || text_starts_with(input.name, "Size"))
                APPEND(arena, &sets, FORMAT("%s=%zu", input.name, random_below(input.most + 1)));
        }
        maker_state(maker, state, NULL, NULL);
        if (sets.count)
            hand_driver(maker->fx, text_join(arena, sets, "&"));
        hand_transition(maker->fx, "Idle", state, FORMAT("%s=%zu", name, button), NULL);
        hand_transition(maker->fx, state, "Idle", FORMAT("%s!=%zu", name, button), NULL);
    }
}

void maker_add_style(AvatarMaker *maker, LayerTrait style)
{
    maker_start_layer(maker, style);
    if (style <= STYLE_ON_INT) {
        add_toggle(maker, style);
    } else if (style == STYLE_INT_GROUP) {
        add_int_group(maker);
    } else if (style == STYLE_BOOL_LAYERS || style == STYLE_BOOL_GROUP) {
        add_bool_group(maker, style);
    } else if (style == STYLE_MOTION_TIME) {
        const char *time =
            FORMAT("m_TimeParameterActive: 1\nm_TimeParameter: %s", add_radial(maker));
        maker_state(maker, "Ramp", clip_of(maker, maker_curves(maker, BLENDING_KINDS), CLIP_RAMP),
                    time);
    } else if (style == STYLE_TREE_RADIAL) {
        maker_state(maker, "Ramp", two_clip_tree(maker, add_radial(maker), true), NULL);
    } else if (style == STYLE_TREE_CHILDREN) {
        add_tree_children(maker);
    } else {
        add_presets(maker);
    }
    maker_end_layer(maker);
}
