#include "support/unity_player.h"

#include "export/unity/assets.h"

#include <math.h>
#include <yaml.h>

typedef struct {
    const char *text;
    const cJSON *loaded;
} File;

/* The weight and the weighted sum of one property's curves in one layer. */
typedef struct {
    double weight, sum, shown;
    bool is_written; /* by any layer so far */
    Quat turn;       /* the weighted sum, under the attribute "rotation" */
} Blend;

struct Player {
    Map file_of, value_of, blend_of;
    LIST(File) files;
    LIST(double) values;
    LIST(Blend) blends;
    const cJSON *objects, *controller;
    bool is_played;
};

static cJSON *convert(yaml_document_t *document, int index)
{
    const yaml_node_t *node = yaml_document_get_node(document, index);
    if (node->type == YAML_SCALAR_NODE)
        return cJSON_CreateString((const char *)node->data.scalar.value);
    cJSON *json = node->type == YAML_SEQUENCE_NODE ? cJSON_CreateArray() : cJSON_CreateObject();
    if (node->type == YAML_SEQUENCE_NODE)
        for (const int *item = node->data.sequence.items.start;
             item < node->data.sequence.items.top; item++)
            cJSON_AddItemToArray(json, convert(document, *item));
    else
        for (const yaml_node_pair_t *pair = node->data.mapping.pairs.start;
             pair < node->data.mapping.pairs.top; pair++)
            cJSON_AddItemToObject(
                json, (const char *)yaml_document_get_node(document, pair->key)->data.scalar.value,
                convert(document, pair->value));
    return json;
}

static void add_document(cJSON *file, const char *id, const char *text, size_t length)
{
    yaml_parser_t parser;
    yaml_document_t document;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, length);
    bool loaded = yaml_parser_load(&parser, &document);
    const char *problem = parser.problem;
    yaml_parser_delete(&parser);
    if (!loaded)
        FAIL("%s in\n%.*s", problem, (int)length, text);
    cJSON_AddItemToObject(file, id, convert(&document, 1));
    yaml_document_delete(&document);
}

const cJSON *load_unity_file(const char *text)
{
    cJSON *file = parse_json("{}");
    const char *header = strstr(text, "\n--- ");
    if (!header)
        add_document(file, "meta", text, strlen(text));
    while (header) {
        const char *id = strchr(header, '&') + 1, *body = strchr(id, '\n');
        header = strstr(body, "\n--- ");
        add_document(file, text_slice(arena, id, strcspn(id, " \r\n")), body,
                     header ? (size_t)(header - body) + 1 : strlen(body));
    }
    return file;
}

static Player *new_player(void)
{
    Player *player = NEW(arena, Player);
    player->file_of.arena = player->value_of.arena = arena;
    return player;
}

static void add_file(Player *player, const char *path, const char *text, const char *meta)
{
    map_claim(&player->file_of, text_copy(arena, path), player->files.count);
    if (map_claim(&player->file_of, text_slice(arena, strstr(meta, "guid: ") + 6, 32),
                  player->files.count) != player->files.count)
        FAIL("%s has the GUID of another file", path);
    APPEND(arena, &player->files, (File){text_copy(arena, text), NULL});
}

const cJSON *player_file(Player *player, const char *path_or_guid)
{
    size_t index = map_get(&player->file_of, path_or_guid);
    if (index >= player->files.count)
        FAIL("the build has no %s", path_or_guid);
    File *file = &player->files.items[index];
    return file->loaded ? file->loaded : (file->loaded = load_unity_file(file->text));
}

static Player *start(Player *player, const char *controller)
{
    player->objects = player_file(player, controller);
    player->controller = at(player->objects, "9100000/AnimatorController");
    const cJSON *parameter;
    cJSON_ArrayForEach (parameter, at(player->controller, "m_AnimatorParameters")) {
        CHECK_EQUAL(
            map_claim(&player->value_of, text_at(parameter, "m_Name"), player->values.count),
            player->values.count);
        APPEND(arena, &player->values, number_at(parameter, "m_DefaultFloat"));
    }
    return player;
}

static Failure take_asset(void *self, Arena *scratch, const Asset *asset)
{
    (void)scratch;
    add_file(self, asset->path, asset->contents.data, asset->meta.data);
    return NULL;
}

Player *player_for_plan(const Plan *plan)
{
    Player *player = new_player();
    CHECK(!diagnostics_have_errors(&plan->diagnostics));
    CHECK_SUCCEEDS(assets_make(arena, &(AssetSource){.plan = plan, .name = "test"},
                               (AssetSink){take_asset, player}));
    return start(player, "YOTS_FX.controller");
}

Player *player_for_folder(const char *folder, const char *controller)
{
    Player *player = new_player();
    Strings paths = text_split(
        arena,
        output_of("cd '%s' && find . -type f ! -name '*.meta' ! -name '.*' ! -path '*~/*'", folder),
        '\n');
    for (size_t i = 0; i < paths.count; i++)
        add_file(player, paths.items[i] + 2, get_file(FORMAT("%s/%s", folder, paths.items[i])),
                 get_file(FORMAT("%s/%s.meta", folder, paths.items[i])));
    return start(player, controller);
}

size_t player_layer_count(const Player *player)
{
    return (size_t)cJSON_GetArraySize(at(player->controller, "m_AnimatorLayers"));
}

static double *parameter(Player *player, const char *name)
{
    size_t index = map_get(&player->value_of, name);
    if (index >= player->values.count)
        FAIL("the controller has no parameter %s", name);
    return &player->values.items[index];
}

void player_set(Player *player, const char *name, double value)
{
    *parameter(player, name) = (float)value;
    player->is_played = false;
}

static Blend *blend_for(Player *player, const char *path, const char *attribute)
{
    size_t index =
        map_claim(&player->blend_of, FORMAT("%s\n%s", path, attribute), player->blends.count);
    if (index == player->blends.count)
        APPEND(arena, &player->blends, (Blend){.shown = SCENE_VALUE});
    return &player->blends.items[index];
}

static void add_curve(Player *player, const cJSON *curve, const char *attribute, double value,
                      double weight)
{
    Blend *blend = blend_for(player, text_at(curve, "path"), attribute);
    blend->weight += weight;
    blend->sum += weight * value;
}

static void add_rotation(Player *player, const cJSON *curve, double weight)
{
    const cJSON *angles = at(curve, "curve/m_Curve/0/value");
    Quat *sum = &blend_for(player, text_at(curve, "path"), "rotation")->turn;
    Quat turn = quat_from_unity_degrees(
        VEC3(number_at(angles, "x"), number_at(angles, "y"), number_at(angles, "z")));
    weight *= quat_multiply(quat_inverse(*sum), turn).w < 0 ? -1 : 1;
    for (int i = 0; i < 4; i++)
        sum->at[i] += weight * turn.at[i];
}

static void play_clip(Player *player, const cJSON *clip, double weight)
{
    const cJSON *curve;
    cJSON_ArrayForEach (curve, at(clip, "m_EulerCurves"))
        add_rotation(player, curve, weight);
    cJSON_ArrayForEach (curve, at(clip, "m_FloatCurves"))
        add_curve(player, curve, text_at(curve, "attribute"),
                  number_at(curve, "curve/m_Curve/0/value"), weight);
    static const char *const vectors[][2] = {{"m_EulerCurves", "localEulerAnglesRaw"},
                                             {"m_PositionCurves", "m_LocalPosition"},
                                             {"m_ScaleCurves", "m_LocalScale"}};
    for (size_t i = 0; i < COUNT_OF(vectors); i++)
        cJSON_ArrayForEach (curve, at(clip, vectors[i][0]))
            for (const char *axis = "xyz"; *axis; axis++)
                add_curve(player, curve, FORMAT("%s.%c", vectors[i][1], *axis),
                          number_at(curve, FORMAT("curve/m_Curve/0/value/%c", *axis)), weight);
    cJSON_ArrayForEach (curve, at(clip, "m_PPtrCurves")) {
        Blend *blend = blend_for(player, text_at(curve, "path"), text_at(curve, "attribute"));
        if (weight != 1 || blend->weight != 0 || blend->shown != SCENE_VALUE)
            FAIL("a swap of %s is blended", text_at(curve, "path"));
        *blend = (Blend){1, text_at(curve, "curve/0/value/guid")[0] - '0', SCENE_VALUE};
    }
}

static const cJSON *follow(const Player *player, const cJSON *reference)
{
    const cJSON *object = at(player->objects, text_at(reference, "fileID"));
    if (!object)
        FAIL("the controller has no object %s", text_at(reference, "fileID"));
    return object->child;
}

static double threshold_of(const cJSON *child)
{
    return (float)number_at(child, "m_Threshold");
}

static double share_in_1d(const cJSON *children, const cJSON *child, double value)
{
    double own = threshold_of(child);
    const cJSON *neighbour =
        value < own ? (child == children->child ? NULL : child->prev) : child->next;
    if (child->next && threshold_of(child->next) <= own)
        FAIL("thresholds must rise");
    if (!neighbour)
        return 1;
    double share = (value - threshold_of(neighbour)) / (own - threshold_of(neighbour));
    return GREATER(share, 0);
}

static void play_motion(Player *player, const cJSON *reference, double weight)
{
    if (weight == 0 || text_equal(text_at(reference, "fileID"), "0"))
        return;
    if (at(reference, "guid")) {
        play_clip(player,
                  at(player_file(player, text_at(reference, "guid")), "7400000/AnimationClip"),
                  weight);
        return;
    }
    const cJSON *tree = follow(player, reference), *children = at(tree, "m_Childs"), *child;
    CHECK_EQUAL(number_at(tree, "m_NormalizedBlendValues") +
                    number_at(tree, "m_UseAutomaticThresholds"),
                0);
    cJSON_ArrayForEach (child, children) {
        double share = number_at(tree, "m_BlendType") == 4
                           ? *parameter(player, text_at(child, "m_DirectBlendParameter"))
                           : share_in_1d(children, child,
                                         *parameter(player, text_at(tree, "m_BlendParameter")));
        play_motion(player, at(child, "m_Motion"), weight * share);
    }
}

static void play(Player *player)
{
    player->blend_of = (Map){.arena = arena};
    player->blends.count = 0;
    const cJSON *layer;
    cJSON_ArrayForEach (layer, at(player->controller, "m_AnimatorLayers")) {
        if (!text_starts_with(text_at(layer, "m_Name"), "YOTS_"))
            continue;
        const cJSON *state =
            follow(player, at(follow(player, at(layer, "m_StateMachine")), "m_DefaultState"));
        CHECK_EQUAL(number_at(layer, "m_DefaultWeight") * number_at(state, "m_WriteDefaultValues"),
                    1);
        play_motion(player, at(state, "m_Motion"), 1);
        for (size_t i = 0; i < player->blends.count; i++) {
            Blend *blend = &player->blends.items[i];
            double rest = GREATER(1 - blend->weight, 0);
            *blend = (Blend){.turn = blend->turn,
                             .is_written = blend->is_written || blend->weight > 0,
                             .shown = blend->weight == 0 ? blend->shown
                                                         : blend->sum + rest * SCENE_VALUE};
        }
    }
    player->is_played = true;
}

double player_value(Player *player, const char *path, const char *attribute)
{
    if (!player->is_played)
        play(player);
    return blend_for(player, path, attribute)->shown;
}

double player_seen(Player *player, const char *path, const char *attribute)
{
    double value = player_value(player, path, attribute);
    if (!blend_for(player, path, attribute)->is_written)
        return NAN;
    if (text_equal(attribute, "m_IsActive") || text_equal(attribute, "m_Enabled"))
        return value > 0;
    return text_starts_with(attribute, "blendShape.") ? fmin(100, fmax(0, value)) : value;
}

Quat player_rotation(Player *player, const char *path)
{
    if (!player->is_played)
        play(player);
    return quat_unit(blend_for(player, path, "rotation")->turn);
}

static const cJSON *next_state(Player *player, const cJSON *state)
{
    const cJSON *link;
    cJSON_ArrayForEach (link, at(state, "m_Transitions")) {
        const cJSON *transition = follow(player, link),
                    *condition = at(transition, "m_Conditions/0");
        bool is_equal = *parameter(player, text_at(condition, "m_ConditionEvent")) ==
                        number_at(condition, "m_EventTreshold");
        if (number_at(condition, "m_ConditionMode") == (is_equal ? 6 : 7))
            return follow(player, at(transition, "m_DstState"));
    }
    return state;
}

void player_press(Player *player, const char *name, double value)
{
    const cJSON *layer =
                    item_with(at(player->controller, "m_AnimatorLayers"), "m_Name", "YOTS_Presets"),
                *setting;
    const cJSON *idle =
        follow(player, at(follow(player, at(layer, "m_StateMachine")), "m_DefaultState"));
    CHECK(next_state(player, idle) == idle);
    player_set(player, name, value);
    const cJSON *held = next_state(player, idle),
                *settings =
                    at(follow(player, at(held, "m_StateMachineBehaviours/0")), "parameters");
    cJSON_ArrayForEach (setting, settings)
        player_set(player, text_at(setting, "name"), number_at(setting, "value"));
    player_set(player, name, 0);
    CHECK(next_state(player, held) == idle);
}
