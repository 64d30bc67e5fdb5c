/* Removes the temporary files of builds that were killed, and the folders made only for those. */
#ifndef YOTS_BUILD_LEFTOVERS_H
#define YOTS_BUILD_LEFTOVERS_H

#include "build/journal.h"

/* Cleans the journal's folder, which the caller has locked, and spares what the journal has yet to
 * put in place. What cannot be removed is left for the next build. */
void leftovers_remove(const Journal *journal);

#endif
