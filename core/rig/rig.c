/* Matches each track to an animatable, and lays out its nodes with Vizij's IDs, names and order. */
#include "base/utf8.h"
#include "rig/animatables.h"

#include <ctype.h>
#include <math.h>

#define SMALLEST_FACTOR_CHANGE 1e-4

typedef struct {
    Arena *arena;
    Diagnostics *diagnostics;
    Rig rig;
    Track track; /* the one being laid out */
} Builder;

static TrackKind kind_of(Arena *arena, const char *track)
{
    static const char *const names[] = {"rot", "pos", "scale", "rotation", "position", NULL};
    size_t index = text_index(names, text_lower(arena, track));
    return index == NONE ? TRACK_SCALAR : (TrackKind)(index % TRACK_SCALAR);
}

bool rig_track_names_shape(Arena *arena, const char *track)
{
    return kind_of(arena, track) == TRACK_SCALAR && strcasecmp(track, "morph") != 0;
}

static const char *node_id(const Builder *builder, const char *suffix)
{
    char *id = text_format(builder->arena, "%s_%s_%s", builder->track.channel->name.text,
                           builder->track.spec->name.text, suffix);
    Buffer out = {.arena = builder->arena};
    for (const char *at = id; *at;) {
        uint32_t character = utf8_next(&at);
        buffer_add_char(&out,
                        (char)(character < 0x80 && isalnum((int)character) ? character : '_'));
    }
    return buffer_text(&out);
}

/* Operands are NONE where there are fewer than two. */
static size_t add_node(Builder *builder, const char *suffix, const char *title, RigNode node,
                       size_t a, size_t b)
{
    node.id = node_id(builder, suffix);
    node.label = node.type == NODE_OUTPUT ? node.path : *title ? title : suffix;
    node.name = text_format(builder->arena, "%s %s%s%s", builder->track.channel->name.text,
                            builder->track.spec->name.text, *title ? " " : "", title);
    if (a != NONE)
        APPEND(builder->arena, &node.operands, a);
    if (b != NONE)
        APPEND(builder->arena, &node.operands, b);
    APPEND(builder->arena, &builder->rig.nodes, node);
    return builder->rig.nodes.count - 1;
}

static size_t add_input(Builder *builder, const char *suffix, const char *title, const char *path)
{
    static const double slider_reach[] = {
        [TRACK_ROTATION] = 1.6, [TRACK_POSITION] = 0.3, [TRACK_SCALE] = 5, [TRACK_SCALAR] = 3};
    Rig *rig = &builder->rig;
    TrackKind kind = builder->track.target->kind;
    double reach =
        isnan(builder->track.spec->range) ? slider_reach[kind] : builder->track.spec->range;
    APPEND(builder->arena, &rig->inputs,
           (RigInput){path, rig->nodes.count, kind == TRACK_SCALE ? fmax(reach, 1) : reach});
    return add_node(builder, suffix, title,
                    (RigNode){NODE_INPUT, .path = path, .value = VEC3(kind == TRACK_SCALE, 0, 0),
                              .input = rig->inputs.count - 1},
                    NONE, NONE);
}

static size_t lay_out_scalar(Builder *builder)
{
    size_t input = add_input(builder, "input", "", builder->track.path);
    size_t base =
        add_node(builder, "base", "Base",
                 (RigNode){NODE_CONSTANT, .value = builder->track.target->rest}, NONE, NONE);
    return add_node(builder, "sum", "", (RigNode){.type = NODE_ADD}, input, base);
}

/* Entries count by their first letter. If none is usable, all three axes apply. */
static bool has_axis(Names axes, char letter)
{
    bool any = false, found = false;
    for (size_t i = 0; i < axes.count; i++) {
        int first = tolower((unsigned char)axes.items[i].text[0]);
        any |= first >= 'x' && first <= 'z';
        found |= first == letter;
    }
    return found || !any;
}

static size_t lay_out_vector(Builder *builder)
{
    Arena *arena = builder->arena;
    const Track *track = &builder->track;
    bool is_scale = track->target->kind == TRACK_SCALE, is_scaled = false;
    RigNode join = {NODE_JOIN, .is_vector = true};
    Vec3 factors = VEC3(1, 1, 1);
    for (int axis = 0; axis < 3; axis++) {
        char letter = "xyz"[axis], capital = "XYZ"[axis];
        size_t node =
            has_axis(track->spec->axes, letter)
                ? add_input(builder, text_format(arena, "%c_input", letter),
                            text_format(arena, "%c", capital),
                            text_format(arena, "%s/%c", track->path, letter))
                : add_node(builder, text_format(arena, "%c_fallback", letter),
                           text_format(arena, "%c Fallback", capital),
                           (RigNode){NODE_CONSTANT, .value = VEC3(is_scale, 0, 0)}, NONE, NONE);
        APPEND(arena, &join.operands, node);
        factors.at[axis] = track->spec->factors.is_given ? track->spec->factors.at[axis] : 1;
        is_scaled |= fabs(factors.at[axis] - 1) > SMALLEST_FACTOR_CHANGE;
    }
    size_t vector = add_node(builder, "join", "Inputs", join, NONE, NONE);
    if (is_scaled) {
        size_t by = add_node(builder, "scale_vec", "Scale Vec",
                             (RigNode){NODE_VECTOR_CONSTANT, .value = factors, .is_vector = true},
                             NONE, NONE);
        vector = add_node(builder, "scaled_vec", "Scaled",
                          (RigNode){NODE_VECTOR_MULTIPLY, .is_vector = true}, vector, by);
    }
    size_t base =
        add_node(builder, "base_vec", "Base Vec",
                 (RigNode){NODE_VECTOR_CONSTANT, .value = track->target->rest, .is_vector = true},
                 NONE, NONE);
    return add_node(builder, "with_base", is_scale ? "* Base" : "+ Base",
                    (RigNode){is_scale ? NODE_VECTOR_MULTIPLY : NODE_VECTOR_ADD, .is_vector = true},
                    vector, base);
}

static const Animatable *match(Builder *builder, const Avatar *avatar,
                               const Animatables *animatables)
{
    Arena *arena = builder->arena;
    const TrackSpec *spec = builder->track.spec;
    const char *owner = builder->track.channel->shape_key.text;
    TrackKind kind = kind_of(arena, spec->name.text);
    bool is_morph = strcasecmp(spec->name.text, "morph") == 0;
    const char *outright = text_format(arena, "%s %s", owner,
                                       kind != TRACK_SCALAR ? transform_words[kind]
                                       : is_morph           ? spec->key.text
                                                            : spec->name.text);
    const char *numbered =
        is_morph ? text_format(arena, "%s Key %s", owner, spec->key.text) : outright;
    size_t found = map_get(&animatables->index_of, numbered);
    found = found != NONE ? found : map_get(&animatables->index_of, outright);
    if (found != NONE)
        return &animatables->all.items[found];

    Span span = name_span(spec->origin, spec->name);
    const char *sought = isdigit((unsigned char)spec->key.text[0]) ? numbered : outright;
    if (kind != TRACK_SCALAR && !avatar->has_transforms)
        REPORT_WARNING(builder->diagnostics, "skipped-track", span,
                       "%s is skipped: it starts from the rest pose, and no transforms can be read "
                       "from this %s file",
                       builder->track.path, avatar->format)
            ->hint = "morph tracks still work; for this one, export the model as glTF or VRM";
    else
        REPORT_WARNING(builder->diagnostics, "skipped-track", span,
                       "%s is skipped: the avatar has no \"%s\"", builder->track.path, sought)
            ->hint =
            diagnostics_suggest(builder->diagnostics, sought, animatables->names,
                                "set shapeKey to an object that yots-tui avatar MODEL lists");
    return NULL;
}

static void add_track(Builder *builder, const Avatar *avatar, const Animatables *animatables,
                      Map *paths)
{
    Track *track = &builder->track;
    Span span = name_span(track->spec->origin, track->spec->name);
    if (!map_add(paths, track->path))
        REPORT_ERROR(builder->diagnostics, "duplicate-track", span, "there is already a track %s",
                     track->path)
            ->hint = "rename the channel or the track; any blend shape's name is a track too";
    else if (avatar)
        track->target = match(builder, avatar, animatables);
    if (track->target) {
        bool is_vector = track->target->kind != TRACK_SCALAR;
        size_t result = is_vector ? lay_out_vector(builder) : lay_out_scalar(builder);
        add_node(builder, "out", "Output",
                 (RigNode){NODE_OUTPUT, .path = track->target->name, .is_vector = is_vector},
                 result, NONE);
    }
    track->node_count = builder->rig.nodes.count - track->first_node;
    track->input_count = builder->rig.inputs.count - track->first_input;
    APPEND(builder->arena, &builder->rig.tracks, *track);
}

Rig rig_build(Arena *arena, const RigSpec *spec, const Avatar *avatar, Diagnostics *diagnostics)
{
    Builder builder = {arena, diagnostics};
    Animatables animatables = avatar ? rig_find_animatables(arena, avatar) : (Animatables){0};
    Map paths = {.arena = arena};
    for (size_t i = 0; i < spec->channels.count; i++) {
        const ChannelSpec *channel = &spec->channels.items[i];
        for (size_t j = 0; j < channel->tracks.count; j++) {
            const TrackSpec *track = &channel->tracks.items[j];
            builder.track = (Track){channel, track,
                                    text_format(arena, "rig/%s/%s/%s", spec->face.text,
                                                channel->name.text, track->name.text),
                                    .first_node = builder.rig.nodes.count,
                                    .first_input = builder.rig.inputs.count};
            add_track(&builder, avatar, &animatables, &paths);
        }
    }
    return builder.rig;
}
