/* Follows the weight of one fade from frame to frame, and fails the test where it breaks what
 * "fadeSeconds" promises. */
#ifndef YOTS_TESTS_SUPPORT_FADE_WATCH_H
#define YOTS_TESTS_SUPPORT_FADE_WATCH_H

#include "support/random_config.h"

/* A frame to take a transition, and one for the trees to read what it animates. */
enum { FADE_LAG_FRAMES = 2 };

typedef struct {
    const RandomToggle *toggle;
    double frame_seconds;
    double goal, weight; /* the toggle's setting in effect; and its weight in the last frame */
    int frames;          /* since the setting changed */
    double start;        /* the setting before that */
    bool was_reversed;   /* it changed before the fade before had ended */
} FadeWatch;

FadeWatch fade_watch_at_rest(const RandomToggle *toggle, double frame_seconds, double setting);
/* For a frame that was played with this setting, and that showed this weight. */
void fade_watch_frame(FadeWatch *watch, double setting, double weight);
bool fade_watch_is_over(const FadeWatch *watch);

#endif
