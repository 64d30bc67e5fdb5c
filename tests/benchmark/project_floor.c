/* The floor for opening an avatar: lists a project's folders, reads the head of each .meta, and
 * parses the files of one folder with libyaml, keeping nothing.
 *
 *     yots-project-floor ASSETS NEEDED_FOLDER */
#include <dirent.h>
#include <fcntl.h>
#include <limits.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <yaml.h>

static bool read_head(const char *path)
{
    char head[256];
    int file = open(path, O_RDONLY);
    return file >= 0 && read(file, head, sizeof head) > 0 && close(file) == 0;
}

/* Unity's tags and IDs are not YAML that libyaml takes, so they become comments. */
static bool parse_text(char *text, size_t length)
{
    text[0] = '#';
    for (char *at = text; (at = strchr(at, '\n')); at++) {
        if (at[1] == '%')
            at[1] = '#';
        else if (strncmp(at + 1, "--- !", 5) == 0)
            at[5] = '#';
    }
    yaml_parser_t parser;
    yaml_parser_initialize(&parser);
    yaml_parser_set_input_string(&parser, (const unsigned char *)text, length);
    bool has_ended = false;
    for (yaml_event_t event; !has_ended && yaml_parser_parse(&parser, &event);
         yaml_event_delete(&event))
        has_ended = event.type == YAML_STREAM_END_EVENT;
    yaml_parser_delete(&parser);
    return has_ended;
}

static bool parse_file(const char *path)
{
    struct stat status;
    int file = stat(path, &status) == 0 ? open(path, O_RDONLY) : -1;
    if (file < 0)
        return false;
    size_t length = (size_t)status.st_size;
    char *text = calloc(1, length + 1);
    bool is_parsed = text && read(file, text, length) == status.st_size && parse_text(text, length);
    free(text);
    close(file);
    return is_parsed;
}

static bool walk(const char *folder, const char *needed)
{
    DIR *directory = opendir(folder);
    if (!directory)
        return false;
    bool is_fine = true;
    for (const struct dirent *entry; is_fine && (entry = readdir(directory));) {
        if (entry->d_name[0] == '.')
            continue;
        char path[PATH_MAX];
        snprintf(path, sizeof path, "%s/%s", folder, entry->d_name);
        if (entry->d_type == DT_DIR)
            is_fine = walk(path, needed);
        else if (strstr(entry->d_name, ".meta"))
            is_fine = read_head(path);
        else if (strcmp(folder, needed) == 0)
            is_fine = parse_file(path);
    }
    closedir(directory);
    return is_fine;
}

int main(int count, char **words)
{
    return count == 3 ? !walk(words[1], words[2]) : 2;
}
