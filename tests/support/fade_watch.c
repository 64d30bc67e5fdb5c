#include "support/fade_watch.h"

#include "support/random_meaning.h"

#include <math.h>

enum { LONG_AGO = 1000000 };

FadeWatch fade_watch_at_rest(const RandomToggle *toggle, double frame_seconds, double setting)
{
    return (FadeWatch){toggle, frame_seconds, setting, meant_weight(toggle, setting), LONG_AGO};
}

/* The share of the fade's time that so many frames take, up to 1. */
static double progress(const FadeWatch *watch, int frames)
{
    return fmin(1, fmax(0, frames * watch->frame_seconds / watch->toggle->fade_seconds));
}

bool fade_watch_is_over(const FadeWatch *watch)
{
    return progress(watch, watch->frames - FADE_LAG_FRAMES) == 1;
}

/* In a fade that started from rest. */
static double weight_after(const FadeWatch *watch, int frames)
{
    double share = progress(watch, frames);
    return meant_weight(watch->toggle, watch->start + share * (watch->goal - watch->start));
}

void fade_watch_frame(FadeWatch *watch, double setting, double weight)
{
    const RandomToggle *toggle = watch->toggle;
    if (setting != watch->goal) {
        watch->was_reversed = !fade_watch_is_over(watch);
        watch->start = watch->goal;
        watch->goal = setting;
        watch->frames = 0;
    }
    watch->frames++;
    double end = meant_weight(toggle, setting), slack = toggle->is_smooth ? 0.01 : 1e-5;
    double steepest =
        (toggle->is_smooth ? 1.5 : 1) / fabs(toggle->on_threshold - toggle->off_threshold);
    CHECK_NEAR(weight, watch->weight, steepest * progress(watch, 1) + slack);
    if (watch->frames > FADE_LAG_FRAMES)
        CHECK(fabs(end - weight) <= fabs(end - watch->weight) + 1e-6);
    if (fade_watch_is_over(watch)) {
        CHECK_NEAR(weight, end, end == 0 || end == 1 ? 0 : slack);
    } else if (!watch->was_reversed) {
        double late = weight_after(watch, watch->frames - FADE_LAG_FRAMES),
               early = weight_after(watch, watch->frames);
        CHECK_NEAR(weight, (late + early) / 2, fabs(early - late) / 2 + slack);
    }
    watch->weight = weight;
}
