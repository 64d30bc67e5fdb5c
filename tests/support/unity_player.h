/* Reads built assets back and plays them by Unity's blending rules. It shares no code with the
 * product's own writers and readers. */
#ifndef YOTS_TESTS_SUPPORT_UNITY_PLAYER_H
#define YOTS_TESTS_SUPPORT_UNITY_PLAYER_H

#include "plan/plan.h"
#include "support/shell.h"

/* A Unity YAML file, as an object of its documents by file ID. Every scalar is text. */
const cJSON *load_unity_file(const char *text);

typedef struct Player Player;

Player *player_for_plan(const Plan *plan);
Player *player_for_folder(const char *folder, const char *controller);

/* The loaded file at this path of the build, or with this GUID. Fails the test if there is none. */
const cJSON *player_file(Player *player, const char *path_or_guid);
size_t player_layer_count(const Player *player);
/* Fails the test if the controller has no such parameter. */
void player_set(Player *player, const char *parameter, double value);
/* Holds and releases a menu button, and runs the drivers of the states that this leads through. */
void player_press(Player *player, const char *parameter, double value);
/* What the property shows, when the scene holds SCENE_VALUE everywhere. A swap shows the first
 * digit of its material's GUID. */
double player_value(Player *player, const char *path, const char *attribute);
/* What the game makes of that value. NAN if no layer of ours gives the property any weight. */
double player_seen(Player *player, const char *path, const char *attribute);

#define SCENE_VALUE 37.5
/* Within a layer, rotations blend as quaternions. */
Quat player_rotation(Player *player, const char *path);

#endif
