#include "base/name_list.h"

/* Past the spaces from `at`, if an item ends there; else NULL. */
static const char *item_end(const char *at)
{
    at += strspn(at, " ");
    return !*at || *at == ',' ? at : NULL;
}

/* Where the item ends, if it is this name; else NULL. */
static const char *match_name(const char *text, const char *name, bool *has_number)
{
    name += strspn(name, " ");
    size_t length = strlen(name);
    while (length && name[length - 1] == ' ')
        length--;
    if (!length || strncmp(text, name, length) != 0)
        return NULL;
    const char *rest = text + length + strspn(text + length, " ");
    *has_number = *rest == '=';
    return item_end(*has_number ? rest + 1 + strspn(rest + 1, " +-.0123456789") : rest);
}

/* Steps past the item, up to its comma. */
static const char *take_item(Arena *arena, const char **cursor, Strings known)
{
    const char *text = *cursor, *end = NULL, *whole = NULL;
    for (size_t i = 0; i < known.count; i++) {
        bool has_number;
        const char *name = known.items[i], *reach = match_name(text, name, &has_number);
        bool is_better = reach && (!end || reach > end ||
                                   (reach == end && whole && strlen(name) < strlen(whole)));
        if (is_better) {
            end = reach;
            whole = has_number ? NULL : name;
        }
    }
    const char *quote = !end && *text == '"' ? strchr(text + 1, '"') : NULL;
    if (quote && item_end(quote + 1)) {
        end = item_end(quote + 1);
        whole = text_slice(arena, text + 1, (size_t)(quote - text) - 1);
    }
    *cursor = end ? end : text + strcspn(text, ",");
    return whole ? text_copy(arena, whole)
                 : text_trim(arena, text_slice(arena, text, (size_t)(*cursor - text)));
}

Strings name_list_split(Arena *arena, const char *text, Strings known)
{
    Strings names = {0};
    while (*(text += strspn(text, " ,"))) {
        const char *name = take_item(arena, &text, known);
        if (*name)
            APPEND(arena, &names, name);
    }
    return names;
}

const char *name_list_join(Arena *arena, Strings names)
{
    Buffer line = {.arena = arena};
    for (size_t i = 0; i < names.count; i++) {
        const char *quote = strchr(names.items[i], ',') ? "\"" : "";
        buffer_format(&line, "%s%s%s%s", i ? ", " : "", quote, names.items[i], quote);
    }
    return buffer_text(&line);
}
