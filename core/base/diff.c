/* Myers' algorithm, in stretches of bounded effort so that a huge change stays linear. */
#include "base/diff.h"

enum { CONTEXT_LINES = 3, MOST_EDITS_PER_STRETCH = 500 };

typedef struct {
    Arena *arena;
    Strings old, new;
    size_t old_at, new_at;
    Diff all;
} Differ;

static Strings lines_of(Arena *arena, Bytes text)
{
    Strings lines = {0};
    for (size_t start = 0, end; start < text.length; start = end + 1) {
        const char *newline = memchr(text.data + start, '\n', text.length - start);
        end = newline ? (size_t)(newline - text.data) : text.length;
        bool has_return = end > start && text.data[end - 1] == '\r';
        APPEND(arena, &lines, text_slice(arena, text.data + start, end - start - has_return));
    }
    return lines;
}

static void take(Differ *differ, char mark)
{
    const char *text =
        mark == '+' ? differ->new.items[differ->new_at] : differ->old.items[differ->old_at];
    APPEND(differ->arena, &differ->all, (DiffLine){mark, text});
    differ->old_at += mark != '+';
    differ->new_at += mark != '-';
}

/* The furthest point reached with a given number of removals and additions. */
typedef struct Point {
    const struct Point *from; /* NULL at the start */
    size_t old, new;
    char mark; /* of the step from there; 0 if the point lies outside the texts */
} Point;

static void slide(const Differ *differ, Point *point)
{
    while (point->old < differ->old.count &&
           point->new < differ->new.count &&text_equal(differ->old.items[point->old],
                                                       differ->new.items[point->new])) {
        point->old++;
        point->new ++;
    }
}

static Point step(const Differ *differ, const Point *removing, const Point *adding)
{
    bool can_remove = removing && removing->mark && removing->old < differ->old.count;
    bool can_add = adding && adding->mark && adding->new < differ->new.count;
    Point point = {0};
    if (can_add && (!can_remove || adding->old > removing->old))
        point = (Point){adding, adding->old, adding->new + 1, '+'};
    else if (can_remove)
        point = (Point){removing, removing->old + 1, removing->new, '-'};
    if (point.mark)
        slide(differ, &point);
    return point;
}

static const Point *search(const Differ *differ, Arena *scratch)
{
    Point *row = NEW(scratch, Point);
    *row = (Point){NULL, differ->old_at, differ->new_at, ' '};
    slide(differ, row);
    const Point *best = row;
    for (size_t edits = 1; edits <= MOST_EDITS_PER_STRETCH &&
                           best->old + best->new < differ->old.count + differ->new.count;
         edits++) {
        const Point *above = row;
        row = NEW_ARRAY(scratch, Point, edits + 1);
        for (size_t i = 0; i <= edits; i++) {
            row[i] = step(differ, i ? &above[i - 1] : NULL, i < edits ? &above[i] : NULL);
            if (row[i].old + row[i].new > best->old + best->new)
                best = &row[i];
        }
    }
    return best;
}

static void compare_stretch(Differ *differ)
{
    Arena *scratch = arena_child(differ->arena);
    LIST(const Point *) path = {0};
    for (const Point *point = search(differ, scratch); point; point = point->from)
        APPEND(scratch, &path, point);
    while (path.count) {
        const Point *point = path.items[--path.count];
        if (point->from)
            take(differ, point->mark);
        while (differ->old_at < point->old)
            take(differ, ' ');
    }
    arena_destroy(scratch);
}

static bool is_shown(Diff all, size_t line)
{
    size_t end = LESSER(line + CONTEXT_LINES + 1, all.count);
    for (size_t i = line - LESSER(line, CONTEXT_LINES); i < end; i++)
        if (all.items[i].mark != ' ')
            return true;
    return false;
}

Diff diff_texts(Arena *arena, Bytes before, Bytes after)
{
    Differ differ = {arena, lines_of(arena, before), lines_of(arena, after)};
    while (differ.old_at < differ.old.count || differ.new_at < differ.new.count)
        compare_stretch(&differ);

    Diff diff = {0};
    for (size_t i = 0, old = 0, new = 0; i < differ.all.count; i++, old++, new ++) {
        if (!is_shown(differ.all, i))
            continue;
        size_t head = diff.count, old_start = old, new_start = new;
        APPEND(arena, &diff, (DiffLine){.mark = '@'});
        for (; i < differ.all.count && is_shown(differ.all, i); i++) {
            APPEND(arena, &diff, differ.all.items[i]);
            old += LAST(&diff).mark != '+';
            new += LAST(&diff).mark != '-';
        }
        diff.items[head].text =
            text_format(arena, "@ -%zu,%zu +%zu,%zu @@", old_start + (old > old_start),
                        old - old_start, new_start + (new > new_start), new - new_start);
    }
    return diff;
}
