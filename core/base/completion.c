#include "base/completion.h"

#include "base/folding.h"

static const char *folded(Arena *arena, const char *text)
{
    Buffer buffer = {.arena = arena};
    fold_text(&buffer, text);
    return buffer_text(&buffer);
}

Fit completion_fit(Arena *arena, const char *name, const char *typed)
{
    name = folded(arena, name);
    typed = folded(arena, typed);
    const char *slash = strrchr(name, '/'), *last = slash ? slash + 1 : name;
    return text_equal(name, typed) || text_equal(last, typed) ? FIT_WHOLE
           : text_starts_with(last, typed)                    ? FIT_START
           : text_starts_with(name, typed)                    ? FIT_FOLDER
           : strstr(name, typed)                              ? FIT_INSIDE
                                                              : FIT_NONE;
}

static bool is_in_any(Strings names, const char *part)
{
    for (size_t i = 0; i < names.count; i++)
        if (text_contains_folded(names.items[i], part))
            return true;
    return false;
}

static size_t last_item_start(const char *text, Strings names)
{
    const char *comma = strrchr(text, ','), *last = comma ? comma + 1 : text;
    last += strspn(last, " ");
    for (const char *item = text; *last && item < last; item += strspn(item, ", ")) {
        if (is_in_any(names, item))
            return (size_t)(item - text);
        item += strcspn(item, ",");
    }
    return (size_t)(last - text);
}

Completion completion_find(Arena *arena, const char *text, Strings names, bool is_list)
{
    Completion found = {.start = is_list ? last_item_start(text, names) : 0};
    const char *typed = text + found.start;
    Arena *scratch = arena_child(arena);
    Fit *fits = NEW_ARRAY(scratch, Fit, names.count);
    for (size_t i = 0; i < names.count; i++) {
        bool is_same = text_equal(names.items[i], typed);
        found.is_known |= is_same;
        fits[i] = is_same ? FIT_NONE : completion_fit(scratch, names.items[i], typed);
    }
    for (Fit fit = FIT_WHOLE; fit < FIT_NONE; fit++)
        for (size_t i = 0; i < names.count; i++)
            if (fits[i] == fit)
                APPEND(arena, &found.matches, names.items[i]);
    arena_destroy(scratch);
    return found;
}
