/* Damages each file of the fox in each ordinary way. Every command must then give what it gives for
 * the sound project, or name the file and the cause. */
#include "base/path.h"
#include "support/shell.h"
#include "support/tmux.h"

#define FOX_PREFAB "Assets/Fox/Fox.prefab"

typedef struct {
    const char *script; /* damages the file "$f" */
    const char *causes; /* one of which must be said, with | between them */
} Damage;

/* What each writes goes to its output, so that it is compared too. */
static const char *const commands[] = {
    "avatar " FOX_PREFAB,
    "avatar " FOX_PREFAB " --json",
    "audit " FOX_PREFAB,
    "audit " FOX_PREFAB " --json",
    "import " FOX_PREFAB " -o out/a.json",
    "import " FOX_PREFAB " -o out/a.json --json",
    "init " FOX_PREFAB " -o out/a.json",
    "check fox.json",
    "check fox.json --json",
    "layers fox.json",
    "plan fox.json",
    "plan fox.json --json",
    "eval fox.json",
    "eval fox.json --json",
    "rig fox.json",
    "rig fox.json --json",
    "fix fox.json --dry-run",
    "graph fox.json -o out/a.dot",
    "verify fox.json",
    "verify fox.json --json",
    "build fox.json -o out/Fox",
};

static const char *result_of(const char *command)
{
    Run ran = run("cd project; mkdir out; yots-tui %s; status=$?; "
                  "find out -type f -exec cksum {} + | sort; rm -r out; exit $status",
                  command);
    if (ran.status < 0 || ran.status > 2 || strstr(ran.err, "Sanitizer") ||
        strstr(ran.err, "runtime error"))
        FAIL("%s ended with %d:\n%s", command, ran.status, ran.err);
    return FORMAT("%d\n%s%s", ran.status, ran.out, ran.err);
}

/* Reports wrap their lines. */
static const char *on_one_line(const char *text)
{
    return text_join(arena, text_split(arena, text_replace(arena, text, '\n', ' '), ' '), " ");
}

static bool explains(const char *result, const char *name, Damage damage)
{
    const char *words = on_one_line(result);
    Strings causes = text_split(arena, damage.causes, '|');
    bool has_cause = false;
    for (size_t i = 0; i < causes.count; i++)
        has_cause |= strstr(words, causes.items[i]) != NULL;
    return has_cause && strstr(words, name);
}

/* `shown` is what the Conflicts pane must name, or NULL. */
static void open_every_pane(const char *shown)
{
    type_text("clear; cd project; yots-tui fox.json; echo ended with $?; cd ..");
    press("Enter");
    SEE("Toggles");
    press("2 3 5 6 7 8 9 0 1 4 z");
    if (shown)
        SEE(shown);
    press("q");
    SEE("ended with 0");
    type_text("clear");
    press("Enter");
    SEE_NO("ended with");
}

static void damage_each_file(Damage damage)
{
    output_of("mkdir -p sound/Assets && cp -R '%s' sound/Assets && cd sound && yots-tui "
              "import " FOX_PREFAB " -o fox.json && cp -R . ../project",
              EXAMPLE("Assets/Fox"));
    const char *clean[COUNT_OF(commands)];
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        clean[i] = result_of(commands[i]);
    Strings files = text_split(arena, output_of("cd sound; find Assets -type f | sort"), '\n');
    open_terminal(500, 24, "true");
    size_t explained = 0;
    for (size_t i = 0; i < files.count; i++) {
        const char *name = path_name(files.items[i]), *shown = NULL;
        set_context("%s", files.items[i]);
        output_of("rm -rf project; cp -R sound project; cd project; f='%s'; %s", files.items[i],
                  damage.script);
        for (size_t j = 0; j < COUNT_OF(commands); j++) {
            const char *result = result_of(commands[j]);
            if (text_equal(result, clean[j]))
                continue;
            if (!explains(result, name, damage))
                FAIL("%s gave\n%s\nand for the sound project\n%s", commands[j], result, clean[j]);
            shown = text_starts_with(commands[j], "check") ? name : shown;
            explained++;
        }
        open_every_pane(shown);
    }
    CHECK(explained >= COUNT_OF(commands));
}

TEST(a_deleted_file_is_named)
{
    damage_each_file((Damage){"rm \"$f\"", "is missing|No such file|there is no"});
}

TEST(an_empty_file_is_named)
{
    damage_each_file((Damage){": >\"$f\"", "is empty"});
}

TEST(a_file_cut_between_lines_is_named)
{
    damage_each_file((Damage){"head -n $(($(wc -l <\"$f\") / 2)) \"$f\" >half; mv half \"$f\"",
                              "is damaged|holds no GUID"});
}

TEST(a_file_cut_inside_a_line_is_named)
{
    damage_each_file(
        (Damage){"truncate -s $(($(wc -c <\"$f\") / 3)) \"$f\"", "is damaged|holds no GUID"});
}

TEST(a_file_with_conflict_markers_is_named)
{
    damage_each_file(
        (Damage){"sed -i '2s/.*/<<<<<<< HEAD\\n&\\n=======\\n&\\n>>>>>>> theirs/' \"$f\"",
                 "merge conflict"});
}

/* Permissions would not stop root, but a link to itself stops anyone. */
TEST(a_file_that_cannot_be_read_is_named)
{
    damage_each_file((Damage){"rm \"$f\"; ln -s \"${f##*/}\" \"$f\"", "symbolic links"});
}

TEST(a_duplicated_file_is_named)
{
    damage_each_file((Damage){"mkdir Assets/Backup; case $f in *.meta) cp \"$f\" Assets/Backup;; "
                              "*) cp \"$f\" \"$f.meta\" Assets/Backup;; esac",
                              "the same GUID"});
}

TEST(a_file_of_another_kind_is_named)
{
    damage_each_file((Damage){"case $f in *.mat) cp ../sound/Assets/Fox/Clips/Wink.anim \"$f\";; "
                              "*) cp ../sound/Assets/Fox/Materials/Red.mat \"$f\";; esac",
                              "it is a|holds no GUID"});
}
