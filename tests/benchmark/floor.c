/* The floor: reads a file and parses it with cJSON, and nothing else. */
#include <cjson/cJSON.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

int main(int count, char **words)
{
    struct stat status;
    FILE *file = count == 2 && stat(words[1], &status) == 0 ? fopen(words[1], "rb") : NULL;
    if (!file)
        return 2;
    size_t length = (size_t)status.st_size;
    char *text = malloc(length);
    bool parsed =
        text && fread(text, 1, length, file) == length && cJSON_ParseWithLength(text, length);
    free(text);
    fclose(file);
    return !parsed;
}
