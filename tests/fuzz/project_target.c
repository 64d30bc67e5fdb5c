/* Reads its input as a list of mishaps to the fox's project, and runs the commands on what is left.
 * A mishap is a file, a kind, a place of two bytes, a length, and that many bytes of text. */
#include "base/files.h"
#include "base/path.h"
#include "command_line.h"
#include "fuzz/targets.h"

#define FOX "Assets/Fox/Fox.prefab"

enum { MISHAP_HEAD = 5, LARGEST_FILE = 1 << 20 };
enum { DELETE, CUT, INSERT, OVERWRITE, DROP_LINES, MOVE_LINE, CHANGE_VALUE, REPLACE, MISHAP_KINDS };

typedef struct {
    const char *path;
    Bytes contents; /* its data is NULL once the file is deleted */
} ProjectFile;
typedef LIST(ProjectFile) ProjectFiles;

static void read_folder(Arena *arena, const char *folder, ProjectFiles *files)
{
    const char *examples = PROJECT_ROOT "/assets/examples";
    FileEntries entries = {0};
    require(!file_list(arena, path_join(arena, examples, folder), &entries) &&
            !file_make_directories(arena, folder, 0777));
    for (size_t i = 0; i < entries.count; i++) {
        ProjectFile file = {path_join(arena, folder, entries.items[i].name)};
        if (entries.items[i].kind == FILE_DIRECTORY)
            read_folder(arena, file.path, files);
        else if (!file_read(arena, path_join(arena, examples, file.path), LARGEST_FILE,
                            &file.contents))
            APPEND(arena, files, file);
    }
}

static void write_project(Arena *arena, ProjectFiles files)
{
    for (size_t i = 0; i < files.count; i++)
        if (!files.items[i].contents.data)
            file_remove(files.items[i].path);
        else if (!file_holds(files.items[i].path, files.items[i].contents))
            write_quickly(arena, files.items[i].path, files.items[i].contents);
}

static Bytes spliced(Arena *arena, Bytes text, size_t start, size_t end, Bytes added)
{
    Buffer out = {.arena = arena};
    end = LESSER(end, text.length);
    buffer_add_bytes(&out, text.data, LESSER(start, end));
    buffer_add_bytes(&out, added.data, added.length);
    buffer_add_bytes(&out, text.data + end, text.length - end);
    return buffer_bytes(&out);
}

static size_t after_next(Bytes text, size_t at, char wanted)
{
    const char *found = memchr(text.data + at, wanted, text.length - at);
    return found ? (size_t)(found - text.data) + 1 : text.length;
}

static Bytes damaged(Arena *arena, Bytes text, unsigned kind, size_t at, Bytes added)
{
    Bytes nothing = text_bytes("");
    size_t line = after_next(text, at, '\n'), end = after_next(text, line, '\n');
    switch (kind) {
    case CUT:
        return spliced(arena, text, at, text.length, nothing);
    case INSERT:
        return spliced(arena, text, line, line, added);
    case OVERWRITE:
        return spliced(arena, text, at, at + added.length, added);
    case DROP_LINES:
        for (size_t i = 0; i < added.length; i++)
            end = after_next(text, end, '\n');
        return spliced(arena, text, line, end, nothing);
    case MOVE_LINE: /* into the place of another, as a bad merge does with references */
        at = after_next(text, (at + 1) * (added.length + 2) % (text.length + 1), '\n');
        return spliced(arena, text, at, after_next(text, at, '\n'),
                       (Bytes){text.data + line, end - line});
    case CHANGE_VALUE:
        return spliced(arena, text, after_next(text, line, ':') + 1, end - (end > 0), added);
    default:
        return (Bytes){0};
    }
}

static void run_command(Arena *arena, const char *line)
{
    Arena *own = arena_child(arena);
    Strings words = text_split(own, text_format(own, "yots-tui %s", line), ' ');
    char **arguments = NEW_ARRAY(own, char *, words.count + 1);
    for (size_t i = 0; i < words.count; i++)
        arguments[i] = text_lend(words.items[i]);
    require(command_line_run(own, (int)words.count, arguments) <= 2);
    arena_destroy(own);
}

void fuzz_project(Arena *arena, Bytes input)
{
    static const char *const commands[] = {"avatar " FOX,
                                           "audit " FOX,
                                           "audit --json " FOX,
                                           "import --dry-run " FOX,
                                           "check fox.json",
                                           "verify fox.json",
                                           "build fox.json -o fox.unitypackage"};
    ProjectFiles files = {0};
    read_folder(arena, "Assets/Fox", &files);
    if (!file_exists("fox.json")) {
        write_project(arena, files);
        run_command(arena, "import " FOX " -o fox.json");
    }
    const unsigned char *bytes = (const unsigned char *)input.data;
    for (size_t at = 0; files.count && at + MISHAP_HEAD <= input.length;) {
        const unsigned char *head = bytes + at;
        Bytes *text = &files.items[head[0] % files.count].contents;
        Bytes added = {input.data + at + MISHAP_HEAD,
                       LESSER((size_t)head[4] % 32, input.length - at - MISHAP_HEAD)};
        size_t place = (size_t)head[2] << 8 | head[3];
        if (head[1] % MISHAP_KINDS == REPLACE)
            *text = files.items[place % files.count].contents;
        else if (text->data)
            *text =
                damaged(arena, *text, head[1] % MISHAP_KINDS, place % (text->length + 1), added);
        at += MISHAP_HEAD + added.length;
    }
    write_project(arena, files);
    for (size_t i = 0; i < COUNT_OF(commands); i++)
        run_command(arena, commands[i]);
}
