#include "command_line.h"

#include "avatar_argument.h"
#include "base/path.h"
#include "base/suggest.h"
#include "base/system/system.h"
#include "commands.h"
#include "starter/first_steps.h"

typedef struct {
    const char *name, *operands, *summary;
    int (*run)(Arena *arena, const Arguments *arguments);
    unsigned options;
    size_t fewest_files, most_files;
    const char *example; /* the tests run each, in order, in a copy of assets/examples */
} Command;

/* The options of every command that reads a config. */
#define READS_CONFIG                                                                               \
    (TAKES(STRATEGY) | TAKES(AVATAR) | TAKES(OBJECT) | TAKES(ENCODING) | TAKES(PROJECT))

static const Command commands[] = {
    {"", "[FILE...]", "edit a config, or start one from an avatar", command_edit, READS_CONFIG, 0,
     NONE, "wardrobe.json"},
    {"check", "FILE...", "report every problem", command_check,
     READS_CONFIG | TAKES(JSON) | TAKES(STRICT) | TAKES(PLUGIN) | TAKES(MAX_LAYERS), 1, NONE,
     "check wardrobe.json --strict --max-layers 4"},
    {"layers", "FILE...|AVATAR", "count a config's layers, or list an avatar's", command_layers,
     READS_CONFIG | TAKES(JSON), 1, NONE, "layers wardrobe.json --strategy flat"},
    {"plan", "FILE...", "show layers, trees, clips, parameters and menu", command_plan,
     READS_CONFIG | TAKES(JSON), 1, NONE, "plan wardrobe.json"},
    {"eval", "FILE...|AVATAR", "print each property's value for given settings", command_eval,
     READS_CONFIG | TAKES(PRESET) | TAKES(JSON) | TAKES(SET), 1, NONE,
     "eval wardrobe.json --set Jacket=on --set Hairstyle=Bun"},
    {"fix", "FILE", "resolve every conflict in the fewest layers", command_fix,
     READS_CONFIG | TAKES(DRY_RUN) | TAKES(PRUNE), 1, 1, "fix wardrobe.json --dry-run"},
    {"graph", "FILE...|AVATAR", "draw a diagram: .dot, .svg, .png or .pdf", command_graph,
     READS_CONFIG | TAKES(OUTPUT) | TAKES(VIEW) | TAKES(JSON), 1, NONE,
     "graph wardrobe.json --view menu -o menu.svg"},
    {"build", "FILE... -o OUT", "write the Unity assets: a folder or .unitypackage", command_build,
     READS_CONFIG | TAKES(OUTPUT) | TAKES(NAME) | TAKES(MERGE) | TAKES(MERGE_MENU) |
         TAKES(MERGE_PARAMETERS) | TAKES(MERGE_AVATAR),
     1, NONE, "build wardrobe.json -o Assets/Wardrobe"},
    {"import", "AVATAR -o FILE", "turn an avatar's toggle layers into a config", command_import,
     TAKES(OUTPUT) | TAKES(OBJECT) | TAKES(PROJECT) | TAKES(EXACT) | TAKES(DRY_RUN) | TAKES(JSON),
     1, 1, "import Assets/Fox/Fox.prefab -o fox.json"},
    {"verify", "FILE...", "compare the build with the avatar's own FX", command_verify,
     READS_CONFIG | TAKES(JSON), 1, NONE, "verify fox.json"},
    {"init", "AVATAR -o FILE", "start a config from an avatar's objects", command_init,
     TAKES(AVATAR) | TAKES(OBJECT) | TAKES(PROJECT) | TAKES(OUTPUT), 0, 1,
     "init mannequin.gltf -o first.json"},
    {"avatar", "AVATAR", "list a prefab's, scene's or model's objects", command_avatar,
     TAKES(JSON) | TAKES(POSE) | TAKES(OBJECT) | TAKES(PROJECT), 1, 1, "avatar mannequin.gltf"},
    {"audit", "AVATAR", "report what is wrong with a prefab or scene", command_audit,
     TAKES(JSON) | TAKES(STRICT) | TAKES(OBJECT) | TAKES(PROJECT), 1, 1,
     "audit Assets/Fox/Fox.prefab"},
    {"rig", "FILE...", "print the rig's outputs, or its node graph", command_rig,
     READS_CONFIG | TAKES(JSON) | TAKES(SET), 1, NONE, "rig mannequin.json --json"},
    {"schema", "", "print the file format's JSON Schema", command_schema, 0, 0, 0,
     "schema > yots.schema.json"},
};
static const Command *const editor = &commands[0];

static const char *usage(Arena *arena, const Command *command)
{
    return text_format(arena, "%s%s%s", command->name, command == editor ? "" : " ",
                       command->operands);
}

static void print_options(Arena *arena, unsigned wanted)
{
    console_say(arena, "%s", "");
    console_say(arena, "Options:");
    for (size_t i = 0; i < OPTION_COUNT; i++) {
        const Option *option = &options[i];
        if (wanted >> i & 1)
            console_say(arena, "  %-28s %s",
                        text_format(arena, "%s%s%s %s",
                                    option->short_name ? option->short_name : "",
                                    option->short_name ? ", " : "", option->name,
                                    option->argument ? option->argument : ""),
                        option->help);
    }
}

static void print_example(Arena *arena, const Command *command)
{
    console_say_heading(arena, "Example:");
    console_say(arena, "  yots-tui %s", command->example);
}

static int print_help(Arena *arena, const Command *command)
{
    if (command != editor) {
        console_say(arena, "yots-tui %s: %s", usage(arena, command), command->summary);
        print_example(arena, command);
        print_options(arena, command->options | TAKES(HELP));
        return STATUS_FINE;
    }
    console_say(arena, "yots-tui: see, edit and build a VRChat avatar's toggles from a YOTS file");
    console_say(arena, "%s", "");
    console_say(arena, "Commands:");
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        console_say(arena, "  %-28s %s", usage(arena, &commands[i]), commands[i].summary);
    console_say(arena, "  %-28s %s", "help [COMMAND]", "show a command's options, and an example");
    print_example(arena, command);
    print_options(arena, ~0U);
    console_say(arena, "%s", "");
    console_say(
        arena,
        "Exit status: 0 fine; 1 errors in the file; 2 wrong usage, or failed read or write.");
    return STATUS_FINE;
}

static const Command *command_named(const char *name)
{
    for (size_t i = 1; i < COUNT_OF(commands); i++)
        if (text_equal(commands[i].name, name))
            return &commands[i];
    return NULL;
}

/* Takes the word off the front, if it is there. */
static bool take_word(Arguments *arguments, const char *word)
{
    if (!arguments->words.count || !text_equal(arguments->words.items[0], word))
        return false;
    arguments->words.items++;
    arguments->words.count--;
    return true;
}

static const Command *take_command(Arguments *arguments)
{
    for (size_t i = 1; i < COUNT_OF(commands); i++)
        if (take_word(arguments, commands[i].name))
            return &commands[i];
    return editor;
}

/* Without this, "yots-tui chek a.json" would start a new file called "chek". */
static Failure misspelt_command(Arena *arena, const char *word)
{
    if (*path_extension(word) || file_exists(word))
        return NULL;
    Suggestion suggestion = suggestion_for(word);
    for (size_t i = 1; i < COUNT_OF(commands); i++)
        suggestion_offer(&suggestion, commands[i].name);
    suggestion_offer(&suggestion, "help");
    suggestion_offer(&suggestion, "version");
    return suggestion.best ? fail(arena, text_format(arena, "did you mean %s?", suggestion.best),
                                  "there is no command %s", word)
                           : NULL;
}

/* What `check` is to a config, `audit` is to a prefab or a scene. */
static const Command *meant_command(Arena *arena, const Command *command,
                                    const Arguments *arguments)
{
    bool is_audit = command->run == command_check && avatar_argument_stands_alone(arena, arguments);
    return is_audit ? command_named("audit") : command;
}

static Failure check_usage(Arena *arena, const Command *command, const Arguments *arguments)
{
    Strings words = arguments->words;
    if (words.count < command->fewest_files || words.count > command->most_files)
        return fail(arena, "see yots-tui --help", "usage: yots-tui %s", usage(arena, command));
    Failure failure =
        command == editor && words.count ? misspelt_command(arena, words.items[0]) : NULL;
    for (size_t i = 0; i < OPTION_COUNT && !failure; i++)
        if (arguments->values[i].count && !(command->options >> i & 1))
            failure = fail(arena, NO_HINT, "%s does not apply to %s", options[i].name,
                           command == editor ? "the editor" : command->name);
    return failure;
}

int command_line_run(Arena *arena, int count, char **words)
{
    Arguments arguments;
    Failure failure = arguments_parse(arena, count, words, &arguments);
    if (failure)
        return console_fail(arena, failure);
    bool says_help = take_word(&arguments, "help"), says_version = take_word(&arguments, "version");
    const Command *command = take_command(&arguments);
    if (says_help && command == editor && arguments.words.count &&
        (failure = misspelt_command(arena, arguments.words.items[0])))
        return console_fail(arena, failure);
    if (says_help || option_value(&arguments, OPTION_HELP))
        return print_help(arena, command);
    if (says_version || option_value(&arguments, OPTION_VERSION)) {
        console_say(arena, "yots-tui " YOTS_VERSION);
        return STATUS_FINE;
    }
    failure = arguments_read_paths(arena, &arguments);
    command = meant_command(arena, command, &arguments);
    failure = failure ? failure : check_usage(arena, command, &arguments);
    if (!failure && arguments.words.count && text_starts_with(command->operands, "AVATAR"))
        failure = avatar_argument_follow_config(arena, &arguments, &arguments.words.items[0]);
    if (!failure && option_value(&arguments, OPTION_AVATAR))
        failure = avatar_argument_follow_config(arena, &arguments,
                                                &LAST(&arguments.values[OPTION_AVATAR]));
    int status = failure ? console_fail(arena, failure) : command->run(arena, &arguments);
    if (status != STATUS_FINE && command == editor) /* a script's command must never wait */
        console_hold_window();
    return status;
}
