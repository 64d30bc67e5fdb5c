/* Parses and composes the notes, and keeps items where they were. */
#include "merge/owner_notes.h"

#define HEADING "Added by yots-tui, with the build of each:\n"
#define FIRST_HEADING "Added by yots-tui:\n"

static const char *on_one_line(Arena *arena, const char *item)
{
    return strchr(item, '\n') ? text_replace(arena, item, '\n', ' ') : item;
}

MergeNote merge_note_parse(Arena *arena, const char *text, const char *unnamed_owner)
{
    MergeNote note = {.line_of_item.arena = arena};
    note.is_first_release = text_starts_with(text, FIRST_HEADING);
    if (!note.is_first_release && !text_starts_with(text, HEADING))
        return note;
    Strings lines = text_split(arena, text, '\n');
    for (size_t i = 1; i < lines.count; i++) {
        const char *item = lines.items[i];
        const char *owner = unnamed_owner;
        if (!note.is_first_release) {
            owner = text_slice(arena, item, strcspn(item, " "));
            item += strlen(owner) + (item[strlen(owner)] == ' ');
        }
        map_claim(&note.line_of_item, item, note.owners.count);
        APPEND(arena, &note.owners, owner);
    }
    return note;
}

const char *merge_note_owner(const MergeNote *note, const char *item)
{
    size_t line = map_get(&note->line_of_item, on_one_line(note->line_of_item.arena, item));
    return line == NONE ? NULL : note->owners.items[line];
}

void merge_note_add(Buffer *note, const char *owner, const char *item)
{
    buffer_format(note, "%s%s %s\n", note->length ? "" : HEADING, owner,
                  on_one_line(note->arena, item));
}

Indices merge_places(Arena *arena, Strings earlier, Strings wanted)
{
    Map place_of = {.arena = arena};
    Indices places = {0}, added = {0};
    for (size_t i = 0; i < earlier.count; i++) {
        map_claim(&place_of, earlier.items[i], i);
        APPEND(arena, &places, NONE);
    }
    for (size_t i = 0; i < wanted.count; i++) {
        size_t place = map_get(&place_of, wanted.items[i]);
        if (place < places.count && places.items[place] == NONE)
            places.items[place] = i;
        else
            APPEND(arena, &added, i);
    }
    size_t next = 0;
    for (size_t i = 0; i < places.count && next < added.count; i++)
        if (places.items[i] == NONE)
            places.items[i] = added.items[next++];
    while (next < added.count)
        APPEND(arena, &places, added.items[next++]);
    return places;
}
