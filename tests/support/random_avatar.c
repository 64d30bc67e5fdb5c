#include "support/random_avatar_parts.h"

enum { CLASS_OF_LIGHT = 108, MOST_STYLES = 5 };

const char *maker_name(AvatarMaker *maker, const char *stem)
{
    return FORMAT("%s%zu", stem, ++maker->names);
}

const char *maker_input(AvatarMaker *maker, StageInput input, int type_in_fx, double usual)
{
    static const int control_types[] = {
        [WORKED_BY_TOGGLES] = 102, [WORKED_BY_RADIAL] = 203, [WORKED_BY_BUTTONS] = 101};
    int listed_type = input.by == WORKED_BY_RADIAL ? 1 : type_in_fx == HAND_INT ? 0 : 2;
    hand_parameter(maker->fx, input.name, type_in_fx, 0);
    APPEND(arena, &maker->parameters, FORMAT("%s|%d|%g", input.name, listed_type, usual));
    for (size_t i = 1; i <= input.most; i++)
        APPEND(arena, &maker->controls,
               FORMAT("%s %zu|%d|%s|%zu", input.name, i, control_types[input.by], input.name, i));
    APPEND(arena, &maker->avatar.stage.inputs, input);
    return input.name;
}

static void in_scene(AvatarMaker *maker, const char *path, const char *attribute, double number)
{
    APPEND(arena, &maker->avatar.stage.scene, (StageValue){path, attribute, number});
}

static const char *make_item(AvatarMaker *maker)
{
    const char *path = maker_name(maker, "Item");
    int is_active = (int)random_below(2), is_lit = (int)random_below(2),
        fit = 30 * (int)random_below(2);
    made_mesh(maker->prefab, path, FORMAT("Fit=%d", fit), "Skin");
    made_component(maker->prefab, path, CLASS_OF_LIGHT,
                   FORMAT("m_Enabled: %d\nm_Intensity: 1", is_lit));
    if (!is_active)
        made_inactive(maker->prefab, path);
    in_scene(maker, path, "m_IsActive", is_active);
    in_scene(maker, path, "m_Enabled", is_lit);
    in_scene(maker, path, "m_Intensity", 1);
    in_scene(maker, path, "blendShape.Fit", fit);
    for (size_t i = 0; i < 4; i++)
        in_scene(maker, path, FORMAT("material._Color.%c", "rgba"[i]), 1);
    for (size_t i = 0; i < 3; i++) {
        in_scene(maker, path, FORMAT("m_LocalScale.%c", "xyz"[i]), 1);
        in_scene(maker, path, FORMAT("m_LocalPosition.%c", "xyz"[i]), 0);
        in_scene(maker, path, FORMAT("localEulerAnglesRaw.%c", "xyz"[i]), 0);
    }
    APPEND(arena, &maker->avatar.stage.scene,
           (StageValue){path, "material", 0, FORMAT("%s:2100000", made_guid("Skin.mat"))});
    return path;
}

/* With two different ones of the values, which have | between them. */
static void add_curve(MadeCurves *curves, const char *path, const char *target, const char *values)
{
    Strings each = text_split(arena, values, '|');
    size_t off = random_below(each.count), on = off + 1 + random_below(each.count - 1);
    APPEND(
        arena, curves,
        (MadeCurve){FORMAT("%s|%s", path, target), each.items[off], each.items[on % each.count]});
}

static const char *material(const char *name)
{
    return FORMAT("{fileID: 2100000, guid: %s, type: 2}", made_guid(FORMAT("%s.mat", name)));
}

static void add_own_curves(MadeCurves *curves, const char *path, LayerTrait kind, bool may_turn)
{
    static const char *const parts[] = {"m_ScaleCurves|4", "m_PositionCurves|4", "m_EulerCurves|4"};
    size_t part = random_below(2 + may_turn);
    switch (kind) {
    case ANIMATES_SHAPE:
        add_curve(curves, path, "blendShape.Fit|137", "0|30|100");
        break;
    case ANIMATES_COLOR:
        for (size_t i = 0; i < 4; i++)
            add_curve(curves, path, FORMAT("material._Color.%c|137", "rgba"[i]), "0|0.2|0.55|1");
        break;
    case ANIMATES_TRANSFORM:
        add_curve(curves, path, parts[part],
                  part == 2 ? "{x: 0, y: 0, z: 0}|{x: 0, y: 90, z: 0}|{x: 20, y: -45, z: 10}"
                            : "{x: 0, y: 0, z: 0}|{x: 1, y: 1, z: 1}|{x: 0.5, y: 2, z: 1}");
        break;
    case ANIMATES_OBJECT:
        add_curve(curves, path, "m_IsActive|1", "0|1");
        break;
    case ANIMATES_COMPONENT:
        add_curve(curves, path, "m_Enabled|108", "0|1");
        break;
    case ANIMATES_SWAP:
        add_curve(curves, path, "m_Materials.Array.data[0]|137",
                  FORMAT("%s|%s|%s", material("Skin"), material("Cloth"), material("Metal")));
        break;
    default:
        add_curve(curves, path, "m_Intensity|108", "0|1|2");
    }
}

MadeCurves maker_curves(AvatarMaker *maker, size_t kinds)
{
    MadeCurves curves = {0};
    LayerTrait kind = (LayerTrait)(ANIMATES_SHAPE + random_below(kinds));
    maker->next.has[kind] = true;
    add_own_curves(&curves, make_item(maker), kind, kinds > ANIMATES_OBJECT - ANIMATES_SHAPE);
    size_t shape = random_below(4 * (size_t)FACE_SHAPES), layer = maker->avatar.layers.count;
    if (shape < FACE_SHAPES && !indices_contain(maker->face_writers[shape], layer)) {
        add_curve(&curves, "Body", FORMAT("blendShape.Face%zu|137", shape), "0|20|60|100");
        APPEND(arena, &maker->face_writers[shape], layer);
    }
    return curves;
}

const char *clip_curves(MadeCurves curves, ClipKind kind)
{
    Strings texts = {0};
    for (size_t i = 0; i < curves.count; i++) {
        MadeCurve curve = curves.items[i];
        APPEND(arena, &texts,
               FORMAT("%s|%s%s", curve.target, kind == CLIP_ON ? curve.on : curve.off,
                      kind == CLIP_RAMP ? FORMAT("|%s", curve.on) : ""));
    }
    return text_join(arena, texts, ";");
}

const char *maker_clip(AvatarMaker *maker, const char *curves)
{
    const char *name = maker_name(maker, "Clip");
    const char *text =
        FORMAT("%%YAML 1.1\n%%TAG !u! tag:unity3d.com,2011:\n--- !u!74 &7400000\n%s  m_Name: %s\n",
               clip_text(curves), name);
    return FORMAT("{fileID: 7400000, guid: %s, type: 2}",
                  put_text_asset(FORMAT("%s.anim", name), text));
}

void maker_state(AvatarMaker *maker, const char *name, const char *motion, const char *more)
{
    hand_state(maker->fx, name, motion,
               FORMAT("m_WriteDefaultValues: %d%s%s", !maker->next.has[HAS_DEFAULTS_OFF],
                      more ? "\n" : "", more ? more : ""));
}

static void start_layer(AvatarMaker *maker, const char *stem)
{
    maker->next = (RandomLayer){maker_name(maker, stem)};
    maker->next.has[HAS_DEFAULTS_OFF] =
        maker->defaults == DEFAULTS_MIXED ? random_below(2) : maker->defaults == DEFAULTS_OFF;
    hand_layer(maker->fx, maker->next.name, NULL);
}

void maker_start_layer(AvatarMaker *maker, LayerTrait style)
{
    start_layer(maker, "Layer");
    maker->next.has[style] = true;
    maker->next.has[IS_AMONG_MIXED_DEFAULTS] = maker->defaults == DEFAULTS_MIXED;
}

void maker_end_layer(AvatarMaker *maker)
{
    APPEND(arena, &maker->avatar.layers, maker->next);
}

static void add_gestures(AvatarMaker *maker, const char *hand)
{
    size_t shape = random_below(FACE_SHAPES);
    const char *curve = FORMAT("Body|blendShape.Face%zu|137", shape);
    maker->gestures_write[shape] = true;
    start_layer(maker, "Hand");
    hand_parameter(maker->fx, hand, HAND_INT, 0);
    APPEND(arena, &maker->avatar.stage.inputs, (StageInput){hand, WORKED_BY_TOGGLES, 2});
    for (size_t i = 0; i < 3; i++) {
        const char *state = FORMAT("Gesture%zu", i);
        bool is_empty = !i && random_below(2);
        maker_state(maker, state,
                    is_empty ? NULL : hand_clip(maker->fx, FORMAT("%s|%zu", curve, 45 * i)), NULL);
        hand_transition(maker->fx, "any", state, FORMAT("%s=%zu", hand, i),
                        "m_TransitionDuration: 0.1");
    }
}

static void mark_sharing(AvatarMaker *maker)
{
    for (size_t shape = 0; shape < FACE_SHAPES; shape++) {
        Indices writers = maker->face_writers[shape];
        for (size_t i = 0; i < writers.count; i++) {
            bool *has = maker->avatar.layers.items[writers.items[i]].has;
            has[SHARES_WITH_MENU] |= writers.count > 1;
            has[SHARES_WITH_GESTURES] |= maker->gestures_write[shape];
        }
    }
}

RandomAvatar random_avatar(void)
{
    output_of("rm -rf Assets");
    AvatarMaker maker = {.prefab = made_prefab("Fox"), hand_made()};
    maker.defaults = random_below(2)   ? DEFAULTS_ON
                     : random_below(2) ? DEFAULTS_OFF
                                       : DEFAULTS_MIXED;
    made_mesh(maker.prefab, "Body", "Face0 Face1=20", "Skin Cloth Metal");
    in_scene(&maker, "Body", "blendShape.Face0", 0);
    in_scene(&maker, "Body", "blendShape.Face1", 20);
    hand_parameter(maker.fx, "One", HAND_FLOAT, 1);
    if (random_below(4))
        hand_layer(maker.fx, "Base", NULL);

    size_t count = 2 + random_below(MOST_STYLES - 1), left = random_below(count + 1),
           right = random_below(3 * count);
    for (size_t i = 0; i <= count; i++) {
        if (i == left)
            add_gestures(&maker, "GestureLeft");
        if (i == right)
            add_gestures(&maker, "GestureRight");
        if (i < count)
            maker_add_style(&maker, (LayerTrait)random_below(STYLE_PRESET));
    }
    if (random_below(4) == 0)
        maker_add_style(&maker, STYLE_PRESET);
    mark_sharing(&maker);
    made_descriptor(maker.prefab, hand_text(maker.fx), text_join(arena, maker.controls, ";"),
                    text_join(arena, maker.parameters, ";"), NULL);
    maker.avatar.made = maker.prefab;
    maker.avatar.prefab = put_prefab(maker.prefab);
    return maker.avatar;
}
