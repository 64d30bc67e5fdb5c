/* Saves the files that may hold the user's work, before a build replaces or removes them. */
#ifndef YOTS_BUILD_EDITED_FILES_H
#define YOTS_BUILD_EDITED_FILES_H

#include "build/journal.h"

/* Unity ignores a name that ends in a tilde. */
#define KEPT_FOLDER "YOTS_Kept~"

/* Paths below the build's folder. */
typedef struct {
    Strings edited;
    Strings doubtful; /* nothing records what they held */
} FilesToKeep;

/* Stages copies of them in a new folder that Unity ignores, and adds a notice that says where. A
 * failure belongs to the journal's arena. */
Failure edited_files_stage(Journal *journal, FilesToKeep files);
/* From the path of such a copy, that of the file: a part of `copy`. */
const char *edited_file_behind(const char *copy);

#endif
