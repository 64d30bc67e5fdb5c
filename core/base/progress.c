/* The listener is global, since the work that reports lies many calls below whoever listens. */
#include "base/progress.h"

static ProgressListener *current;

void progress_listen(ProgressListener *listener)
{
    current = listener;
}

void progress_report(Progress progress)
{
    if (current)
        current(progress);
}
