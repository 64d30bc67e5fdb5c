/* An animation clip, as a Player reads and samples it. */
#ifndef YOTS_TESTS_SUPPORT_PLAYER_CLIPS_H
#define YOTS_TESTS_SUPPORT_PLAYER_CLIPS_H

#include "support/player_parts.h"

typedef struct {
    LIST(struct PlayedCurve) curves;
    double seconds;
    bool loops, varies; /* varies: its values depend on the time */
} PlayedClip;

PlayedClip played_clip_read(Player *player, const cJSON *fields);
/* Adds to the `in_state` of its channels. `phase` is in lengths of the clip. */
void played_clip_sample(Player *player, const PlayedClip *clip, double phase, double weight);

#endif
