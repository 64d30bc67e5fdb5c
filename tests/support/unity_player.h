/* Plays an animator controller frame by frame, by Unity's and VRChat's rules. It is the tests'
 * oracle, so it takes nothing from the product but containers, and it fails the test on whatever it
 * does not understand. A player and all that it returns last for the test. */
#ifndef YOTS_TESTS_SUPPORT_UNITY_PLAYER_H
#define YOTS_TESTS_SUPPORT_UNITY_PLAYER_H

#include "plan/plan.h"
#include "support/read_back.h"

typedef struct Player Player;

/* Loading. No frame is played yet, so what is set now is like a value that VRChat saved. */

Player *player_for_files(ReadFiles files, const char *controller);
Player *player_for_plan(const Plan *plan);
/* `controller` is a path from the folder, which must also hold the clips. */
Player *player_for_folder(const char *folder, const char *controller);
/* Of a controller that holds its own clips. */
Player *player_for_text(const char *controller);
/* Takes defaults, types and what is synced from the expression parameters in this file. */
void player_use_parameters(Player *player, const char *path_or_guid);
/* Loads the avatar again with every parameter at its default, for its wearer or for someone else.
 * A new player is the wearer's. */
typedef enum { FOR_WEARER, FOR_OTHERS } Viewer;
void player_restart(Player *player, Viewer viewer);

/* The loaded file at this path or with this GUID. Fails the test if there is none. */
const cJSON *player_file(Player *player, const char *path_or_guid);
size_t player_layer_count(const Player *player);

/* Playing. */

#define PLAYER_FRAME (1.0 / 60)

/* Fails the test if there is no such parameter. */
void player_set(Player *player, const char *parameter, double value);
/* As the next frame will read it. Plays nothing. */
double player_parameter(const Player *player, const char *parameter);
/* One frame of this length. */
void player_step(Player *player, double seconds);
/* Plays until nothing more will change. Fails the test if that takes over a minute. */
void player_settle(Player *player);
/* Holds a menu button, and releases it, each until the player settles. */
void player_press(Player *player, const char *parameter, double value);

/* Reading. If no frame was played since loading or since a value was set, these settle first.
 *
 * An attribute may end in @ and its component, and must where an object has two with that
 * attribute. A component is a class ID, or a script's file ID, or for a script that is a file of
 * its own the GUID: "m_Enabled@108", "m_Enabled@1661641543". */

/* The scene holds this wherever player_set_scene has said nothing. */
#define SCENE_VALUE 37.5
/* A rotation is set by its angles, "localEulerAnglesRaw.x" and so on. */
void player_set_scene(Player *player, const char *path, const char *attribute, double value);

/* What the animator gives the property. A swap gives the first digit of its material's GUID, and
 * an angle is blended by itself, which Unity does not do: see player_rotation. */
double player_value(Player *player, const char *path, const char *attribute);
/* What the game makes of that value. NAN if no layer gives the property any weight. */
double player_seen(Player *player, const char *path, const char *attribute);
/* What a swap has put in place, as "GUID:FILEID". NULL while the scene's own is there. */
const char *player_reference(Player *player, const char *path, const char *attribute);
Quat player_rotation(Player *player, const char *path);

typedef enum { PLAYED_NUMBER, PLAYED_REFERENCE, PLAYED_ROTATION } PlayedKind;

typedef struct {
    const char *path, *attribute; /* with its component */
    PlayedKind kind;
} PlayedProperty;
typedef LIST(PlayedProperty) PlayedProperties;

/* All that the controller's clips animate, apart from parameters. A rotation is listed as one. */
PlayedProperties player_animated(const Player *player);

#endif
