/* What a state plays: a clip, or a tree of them. */
#include "support/player_clips.h"

enum { BLEND_1D = 0, BLEND_DIRECT = 4 };

typedef struct {
    const PlayedMotion *motion;
    double threshold;
    const Input *weight; /* in a direct tree */
} Branch;

struct PlayedMotion {
    const char *unplayable; /* why; real controllers hold such motions where no test goes */
    bool is_read, is_tree, varies;
    PlayedClip clip;
    LIST(Branch) branches;
    const Input *position; /* in a 1D tree */
};

/* Unity spreads automatic thresholds evenly, so a file that has others cannot be trusted. */
static const char *threshold_fault(const PlayedMotion *tree, bool is_automatic)
{
    const Branch *branches = tree->branches.items;
    for (size_t i = 1; i < tree->branches.count; i++) {
        double gap = branches[i].threshold - branches[i - 1].threshold;
        if (gap <= 0)
            return "a tree's thresholds do not rise";
        if (is_automatic && fabs(gap - (branches[1].threshold - branches[0].threshold)) > 1e-4)
            return "a tree's automatic thresholds are uneven";
    }
    return NULL;
}

static void read_tree(Player *player, PlayedMotion *tree, ReadObject object)
{
    double type = number_field(object.fields, "m_BlendType", BLEND_1D);
    const cJSON *child;
    tree->is_tree = true;
    cJSON_ArrayForEach (child, any_field(object.fields, "m_Childs")) {
        Branch branch = {played_motion_read(player, object.file, any_field(child, "m_Motion")),
                         number_field(child, "m_Threshold", 0)};
        if (type == BLEND_DIRECT)
            branch.weight = played_float_named(player, text_field(child, "m_DirectBlendParameter"));
        bool varies = branch.motion && branch.motion->varies;
        if (varies &&
            (number_field(child, "m_TimeScale", 1) != 1 || flag_field(child, "m_CycleOffset")))
            tree->unplayable = "a tree changes the timing of a child";
        tree->varies |= varies;
        APPEND(arena, &tree->branches, branch);
    }
    if (type == BLEND_1D && tree->branches.count)
        tree->position = played_float_named(player, text_field(object.fields, "m_BlendParameter"));
    if (type == BLEND_1D && !tree->unplayable)
        tree->unplayable =
            threshold_fault(tree, flag_field(object.fields, "m_UseAutomaticThresholds"));
    if (type != BLEND_1D && type != BLEND_DIRECT)
        tree->unplayable = "a tree is 2D";
    if (type == BLEND_DIRECT && flag_field(object.fields, "m_NormalizedBlendValues"))
        tree->unplayable = "a direct tree is normalised";
}

const PlayedMotion *played_motion_read(Player *player, ReadFile *file, const cJSON *reference)
{
    if (is_null_reference(reference))
        return NULL;
    PlayedMotion *motion = NEW(arena, PlayedMotion);
    if (any_field(reference, "guid"))
        file = read_files_find(&player->files, text_field(reference, "guid"));
    if (!file) {
        motion->unplayable = FORMAT("the motion %s is missing", text_field(reference, "guid"));
        return motion;
    }
    ReadObject object = read_file_object(file, text_field(reference, "fileID"));
    size_t index = map_claim(&player->motion_of, FORMAT("%p", (const void *)object.fields),
                             player->motions.count);
    if (index < player->motions.count) {
        if (!player->motions.items[index]->is_read)
            FAIL("a tree holds itself");
        return player->motions.items[index];
    }
    APPEND(arena, &player->motions, motion);
    if (text_equal(object.fields->string, "BlendTree")) {
        read_tree(player, motion, object);
    } else if (text_equal(object.fields->string, "AnimationClip")) {
        motion->clip = played_clip_read(player, object.fields);
        motion->varies = motion->clip.varies;
    } else {
        FAIL("a %s is used as a motion", object.fields->string);
    }
    motion->is_read = true;
    return motion;
}

static double share_of(const PlayedMotion *tree, size_t index)
{
    const Branch *branch = &tree->branches.items[index];
    if (branch->weight && branch->weight->value < 0)
        FAIL("%s gives a direct tree's child a negative weight", branch->weight->name);
    if (branch->weight)
        return branch->weight->value;
    double position = tree->position->value;
    bool is_below = position < branch->threshold;
    if (is_below ? index == 0 : index + 1 == tree->branches.count)
        return 1;
    double neighbour = branch[is_below ? -1 : 1].threshold;
    return fmax(0, (position - neighbour) / (branch->threshold - neighbour));
}

/* A tree lasts as long as its children, each by its weight. */
double played_motion_seconds(const PlayedMotion *motion)
{
    if (!motion || motion->unplayable)
        return 1;
    double seconds = motion->clip.seconds;
    for (size_t i = 0; i < motion->branches.count; i++) {
        double share = share_of(motion, i);
        if (share > 0)
            seconds += share * played_motion_seconds(motion->branches.items[i].motion);
    }
    return seconds > 0 ? seconds : 1;
}

static bool sample(Player *player, const Playhead *head, const PlayedMotion *motion, double weight)
{
    const Node *state = head->state;
    if (!motion || weight == 0)
        return false;
    if (motion->unplayable)
        FAIL("cannot play the state %s: %s", state->name, motion->unplayable);
    if (!motion->is_tree) {
        played_clip_sample(player, &motion->clip, state->time ? state->time->value : head->phase,
                           weight);
        double speed = state->time ? 0 : played_state_speed(state);
        return motion->varies && speed != 0 &&
               (motion->clip.loops || (speed > 0 ? head->phase < 1 : head->phase > 0));
    }
    if (!motion->position && motion->branches.count && !state->writes_defaults)
        FAIL("the state %s has a direct tree, and Write Defaults off", state->name);
    bool moves = false;
    for (size_t i = 0; i < motion->branches.count; i++)
        moves |=
            sample(player, head, motion->branches.items[i].motion, weight * share_of(motion, i));
    return moves;
}

bool played_motion_sample(Player *player, const Playhead *head)
{
    return sample(player, head, head->state->motion, 1);
}
