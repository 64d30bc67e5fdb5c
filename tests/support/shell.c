#include "support/shell.h"

#include "base/path.h"

#include <sys/wait.h>

void put_bytes(const char *path, Bytes bytes)
{
    StagedFile staged;
    CHECK_SUCCEEDS(file_make_directories(arena, path_directory(arena, path), 0777));
    CHECK_SUCCEEDS(file_stage(arena, path, bytes, false, &staged));
    CHECK_SUCCEEDS(file_commit(arena, staged));
}

void put_file(const char *path, const char *text)
{
    put_bytes(path, text_bytes(text));
}

Bytes get_bytes(const char *path)
{
    Bytes bytes;
    Failure failure = file_read(arena, path, 1 << 30, &bytes);
    if (failure)
        FAIL("%s", failure->message);
    return bytes;
}

const char *get_file(const char *path)
{
    return get_bytes(path).data;
}

bool is_under_wine(void)
{
    return getenv("YOTS_EXE");
}

const char *root_drive(void)
{
    return is_under_wine() ? "Z:" : "";
}

static Run run_command(const char *command)
{
    int status =
        system(FORMAT("PATH='%s%s':$PATH; { %s\n} </dev/null >.out 2>.err",
                      path_directory(arena, PROGRAM), is_under_wine() ? "/wine" : "", command));
    return (Run){WIFEXITED(status) ? WEXITSTATUS(status) : -1, get_file(".out"), get_file(".err")};
}

Run run(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *command = text_vformat(arena, format, arguments);
    va_end(arguments);
    return run_command(command);
}

const char *output_of(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *command = text_vformat(arena, format, arguments);
    va_end(arguments);
    Run result = run_command(command);
    if (result.status != 0)
        FAIL("`%s` exited with %d:\n%s%s", command, result.status, result.out, result.err);
    count_check();
    return result.out;
}

static void delete_json(void *json)
{
    cJSON_Delete(json);
}

cJSON *parse_json(const char *text)
{
    cJSON *json = cJSON_ParseWithOpts(text, NULL, true);
    if (!json)
        FAIL("not JSON:\n%s", text);
    arena_adopt(arena, json, delete_json);
    return json;
}

const cJSON *at(const cJSON *json, const char *path)
{
    Strings steps = text_split(arena, path, '/');
    for (size_t i = 0; i < steps.count; i++)
        json = cJSON_IsArray(json) ? cJSON_GetArrayItem(json, (int)strtol(steps.items[i], NULL, 10))
                                   : cJSON_GetObjectItemCaseSensitive(json, steps.items[i]);
    return json;
}

const char *text_at(const cJSON *json, const char *path)
{
    const char *text = cJSON_GetStringValue(at(json, path));
    if (!text)
        FAIL("no text at %s", path);
    return text;
}

double number_at(const cJSON *json, const char *path)
{
    const cJSON *value = at(json, path);
    if (cJSON_IsBool(value))
        return cJSON_IsTrue(value);
    return cJSON_IsNumber(value) ? value->valuedouble : strtod(text_at(json, path), NULL);
}

const cJSON *item_with(const cJSON *list, const char *key, const char *text)
{
    const cJSON *item;
    cJSON_ArrayForEach (item, list)
        if (text_equal(text_at(item, key), text))
            return item;
    return NULL;
}
