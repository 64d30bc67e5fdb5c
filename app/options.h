/* The command line, as one table that parsing and --help both read. */
#ifndef YOTS_APP_OPTIONS_H
#define YOTS_APP_OPTIONS_H

#include "base/files.h"

typedef enum {
    OPTION_OUTPUT,
    OPTION_JSON,
    OPTION_STRATEGY,
    OPTION_STRICT,
    OPTION_PLUGIN,
    OPTION_MAX_LAYERS,
    OPTION_SET,
    OPTION_PRESET,
    OPTION_DRY_RUN,
    OPTION_PRUNE,
    OPTION_EXACT,
    OPTION_VIEW,
    OPTION_NAME,
    OPTION_MERGE,
    OPTION_MERGE_MENU,
    OPTION_MERGE_PARAMETERS,
    OPTION_MERGE_AVATAR,
    OPTION_POSE,
    OPTION_AVATAR,
    OPTION_OBJECT,
    OPTION_PROJECT,
    OPTION_ENCODING,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT
} OptionId;

#define TAKES(option) (1U << OPTION_##option)

typedef struct {
    const char *name, *short_name;
    const char *argument; /* NULL for a switch */
    const char *help;
    bool is_path;
} Option;

extern const Option options[OPTION_COUNT];

/* The texts are borrowed from argv, or belong to the arena. */
typedef struct {
    Strings words;                /* what is not an option */
    Strings values[OPTION_COUNT]; /* one for each use; "" for a switch */
} Arguments;

Failure arguments_parse(Arena *arena, int count, char **words, Arguments *arguments);
/* Reads the words, and the options that are paths, as a prompt would: not every shell has. */
Failure arguments_read_paths(Arena *arena, Arguments *arguments);

/* Its last value, or NULL if it was not given. */
static inline const char *option_value(const Arguments *arguments, OptionId option)
{
    return arguments->values[option].count ? LAST(&arguments->values[option]) : NULL;
}

#endif
