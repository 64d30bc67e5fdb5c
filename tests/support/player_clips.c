#include "support/player_clips.h"

typedef struct {
    double time, value, slope_in, slope_out;
} Key;
typedef LIST(Key) Keys;

/* It has keys for one number, for a rotation's three angles, or for a quaternion. */
typedef struct PlayedCurve {
    size_t channel, width;
    Keys keys[4];
} PlayedCurve;

/* `axis` is NULL in a curve of plain numbers. */
static double key_number(const cJSON *key, const char *name, const char *axis)
{
    return axis ? number_field(any_field(key, name), axis, 0) : number_field(key, name, 0);
}

static void add_key(PlayedClip *clip, Keys *keys, Key key)
{
    if (keys->count && key.time <= LAST(keys).time)
        FAIL("a curve's keys are out of order");
    if (keys->count)
        clip->varies |=
            key.value != LAST(keys).value || (isfinite(key.slope_in + LAST(keys).slope_out) &&
                                              (key.slope_in != 0 || LAST(keys).slope_out != 0));
    clip->seconds = fmax(clip->seconds, key.time);
    APPEND(arena, keys, key);
}

static Keys read_keys(PlayedClip *clip, const cJSON *curve, const char *axis)
{
    Keys keys = {0};
    const cJSON *key;
    cJSON_ArrayForEach (key, any_field(any_field(curve, "curve"), "m_Curve")) {
        if (flag_field(key, "weightedMode"))
            FAIL("a curve of %s has weighted tangents", text_field(curve, "path"));
        add_key(clip, &keys,
                (Key){number_field(key, "time", 0), key_number(key, "value", axis),
                      key_number(key, "inSlope", axis), key_number(key, "outSlope", axis)});
    }
    return keys;
}

static void add_curve(Player *player, PlayedClip *clip, Channel channel, PlayedCurve curve)
{
    if (!curve.keys[0].count)
        return;
    curve.channel = played_channel_claim(player, channel);
    APPEND(arena, &clip->curves, curve);
}

static Channel channel_of(const Player *player, const cJSON *curve, PlayedKind kind)
{
    Channel channel = {text_field(curve, "path"), text_field(curve, "attribute"),
                       text_field(curve, "classID"), kind};
    if (text_equal(channel.component, "114")) {
        const cJSON *script = any_field(curve, "script");
        if (is_null_reference(script))
            FAIL("%s of %s names no script", channel.attribute, channel.path);
        bool is_own_file = text_equal(text_field(script, "fileID"), "11500000");
        channel.component = text_field(script, is_own_file ? "guid" : "fileID");
    }
    bool is_animator = text_equal(channel.component, "95") && !*channel.path;
    if (is_animator && map_get(&player->input_of, channel.attribute) != NONE)
        channel.input = played_float_named(player, channel.attribute);
    channel.is_maskable = kind == PLAYED_REFERENCE ? !text_ends_with(channel.attribute, "[0]")
                                                   : text_equal(channel.component, "4") ||
                                                         (is_animator && !channel.input);
    return channel;
}

static double reference_number(Player *player, const cJSON *reference)
{
    const char *text =
        FORMAT("%s:%s", any_field(reference, "guid") ? text_field(reference, "guid") : "0",
               text_field(reference, "fileID"));
    for (size_t i = 1; i < player->references.count; i++)
        if (text_equal(player->references.items[i], text))
            return (double)i;
    APPEND(arena, &player->references, text);
    return (double)player->references.count - 1;
}

static void read_references(Player *player, PlayedClip *clip, const cJSON *curve)
{
    Keys keys = {0};
    const cJSON *key;
    cJSON_ArrayForEach (key, any_field(curve, "curve"))
        add_key(clip, &keys,
                (Key){number_field(key, "time", 0),
                      reference_number(player, any_field(key, "value")), INFINITY, INFINITY});
    add_curve(player, clip, channel_of(player, curve, PLAYED_REFERENCE),
              (PlayedCurve){.width = 1, .keys = {keys}});
}

static void read_transforms(Player *player, PlayedClip *clip, const cJSON *fields)
{
    static const char *const axes[] = {"x", "y", "z", "w"};
    static const struct {
        const char *list, *attribute; /* of each axis by itself, or NULL */
        size_t width;
        bool is_rotation;
    } kinds[] = {{"m_PositionCurves", "m_LocalPosition", 3, false},
                 {"m_ScaleCurves", "m_LocalScale", 3, false},
                 {"m_EulerCurves", "localEulerAnglesRaw", 3, true},
                 {"m_RotationCurves", NULL, 4, true}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        const cJSON *curve;
        cJSON_ArrayForEach (curve, any_field(fields, kinds[i].list)) {
            Channel channel = {text_field(curve, "path"), .component = "4", .is_maskable = true};
            PlayedCurve whole = {.width = kinds[i].width};
            for (size_t axis = 0; axis < whole.width; axis++) {
                whole.keys[axis] = read_keys(clip, curve, axes[axis]);
                if (!kinds[i].attribute)
                    continue;
                channel.attribute = FORMAT("%s.%s", kinds[i].attribute, axes[axis]);
                add_curve(player, clip, channel,
                          (PlayedCurve){.width = 1, .keys = {whole.keys[axis]}});
            }
            if (!kinds[i].is_rotation)
                continue;
            if (whole.width == 3 &&
                number_field(any_field(curve, "curve"), "m_RotationOrder", 4) != 4)
                FAIL("%s turns in an order that is not Unity's", channel.path);
            channel.attribute = "rotation";
            channel.kind = PLAYED_ROTATION;
            add_curve(player, clip, channel, whole);
        }
    }
}

PlayedClip played_clip_read(Player *player, const cJSON *fields)
{
    PlayedClip clip = {0};
    const cJSON *settings = any_field(fields, "m_AnimationClipSettings"), *curve;
    if (cJSON_GetArraySize(any_field(fields, "m_CompressedRotationCurves")))
        FAIL("a clip has compressed rotations");
    cJSON_ArrayForEach (curve, any_field(fields, "m_FloatCurves"))
        add_curve(player, &clip, channel_of(player, curve, PLAYED_NUMBER),
                  (PlayedCurve){.width = 1, .keys = {read_keys(&clip, curve, NULL)}});
    cJSON_ArrayForEach (curve, any_field(fields, "m_PPtrCurves"))
        read_references(player, &clip, curve);
    read_transforms(player, &clip, fields);
    clip.seconds = number_field(settings, "m_StopTime", clip.seconds);
    clip.loops = flag_field(settings, "m_LoopTime");
    if (clip.varies &&
        (flag_field(settings, "m_StartTime") || flag_field(settings, "m_CycleOffset")))
        FAIL("a clip does not start at 0");
    return clip;
}

/* A cubic Hermite between two keys. An infinite slope holds the first. */
static double value_at(const Keys *keys, double time)
{
    const Key *from = keys->items, *last = &LAST(keys);
    while (from < last && from[1].time <= time)
        from++;
    if (from == last || time <= from->time || isinf(from->slope_out) || isinf(from[1].slope_in))
        return from->value;
    const Key *to = from + 1;
    double span = to->time - from->time, t = (time - from->time) / span, u = 1 - t;
    return from->value + (to->value - from->value) * t * t * (3 - 2 * t) +
           span * t * u * (from->slope_out * u - to->slope_in * t);
}

void played_clip_sample(Player *player, const PlayedClip *clip, double phase, double weight)
{
    double time = clip->seconds * (clip->loops ? phase - floor(phase) : fmin(1, fmax(0, phase)));
    for (size_t i = 0; i < clip->curves.count; i++) {
        const PlayedCurve *curve = &clip->curves.items[i];
        Channel *channel = &player->channels.items[curve->channel];
        Value value = {0};
        for (size_t axis = 0; axis < curve->width; axis++)
            value.at[axis] = value_at(&curve->keys[axis], time);
        played_mix_add(&channel->in_state, channel->kind,
                       curve->width == 3 ? played_rotation_of(value.at) : value, weight);
    }
}
