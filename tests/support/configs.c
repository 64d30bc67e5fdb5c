#include "support/configs.h"

#include "build/forecast.h"
#include "lower/lower.h"

const char *quoted(const char *text)
{
    char *copy = text_copy(arena, text);
    for (char *quote = copy; (quote = strchr(quote, '\''));)
        *quote = '"';
    return copy;
}

/* Cuts the text at the mark, and returns what followed; "" if there is no mark. */
static char *cut(char *text, char mark)
{
    char *found = strchr(text, mark);
    if (!found)
        return text + strlen(text);
    *found = '\0';
    return found + 1;
}

static const char *shape_entry(const char *shorthand)
{
    char *name = text_copy(arena, shorthand), *first = cut(name, '='), *second = cut(first, ':');
    const char *values = *second  ? FORMAT(", 'offValue': %s, 'onValue': %s", first, second)
                         : *first ? FORMAT(", 'onValue': %s", first)
                                  : "";
    return FORMAT("{'path': 'Body', 'blendShape': '%s'%s}", name, values);
}

static const char *toggle_entry(const char *shorthand)
{
    char *name = text_trim(arena, shorthand), *more = cut(name, '|'), *needs = cut(name, '>'),
         *shapes = cut(name, '{');
    cut(shapes, '}');
    Strings entries = text_split(arena, shapes, ',');
    for (size_t i = 0; i < entries.count; i++)
        entries.items[i] = shape_entry(entries.items[i]);
    return FORMAT("    {'name': '%s', 'meshToggles': ['%s']%s%s%s%s}", name, name,
                  *shapes ? FORMAT(", 'blendShapes': [%s]", text_join(arena, entries, ", ")) : "",
                  *needs ? FORMAT(", 'dependencies': ['%s']",
                                  text_join(arena, text_split(arena, needs, ','), "', '"))
                         : "",
                  *more ? ", " : "", more);
}

const char *config(const char *shorthand)
{
    char *toggles = text_copy(arena, shorthand), *members = strstr(toggles, " # ");
    if (members)
        *members = '\0';
    Strings entries = text_split(arena, toggles, ';');
    for (size_t i = 0; i < entries.count; i++)
        entries.items[i] = toggle_entry(entries.items[i]);
    return quoted(FORMAT("{\n  'toggles': [\n%s\n  ]%s%s\n}\n", text_join(arena, entries, ",\n"),
                         members ? ",\n  " : "", members ? members + 3 : ""));
}

static Inputs inputs_at(const char *path, const char *json)
{
    Inputs inputs = {0};
    APPEND(arena, &inputs.sources, source_create(arena, path, text_bytes(json)));
    return inputs;
}

Inputs inputs_of(const char *json)
{
    return inputs_at("test.json", json);
}

Plan *plan_of_json(const char *json)
{
    Inputs inputs = inputs_of(json);
    return plan_compile(arena, &inputs);
}

Plan *plan_of(const char *shorthand)
{
    return plan_of_json(config(shorthand));
}

Plan *plan_of_file(const char *path)
{
    Inputs inputs = inputs_at(path, get_file(path));
    return forecast_build(arena, &inputs).plan;
}

const char *codes_of(const Plan *plan)
{
    Strings codes = {0};
    for (size_t i = 0; i < plan->diagnostics.all.count; i++)
        APPEND(arena, &codes, plan->diagnostics.all.items[i]->code);
    return text_join(arena, codes, " ");
}

const Diagnostic *problem_of(const Plan *plan, const char *code)
{
    const Diagnostic *found = diagnostics_find(&plan->diagnostics, code);
    if (!found)
        FAIL("no %s among [%s]", code, codes_of(plan));
    count_check();
    return found;
}

const char *names_of(const Plan *plan, Indices toggles)
{
    Strings names = {0};
    for (size_t i = 0; i < toggles.count; i++)
        APPEND(arena, &names, plan->toggles.items[toggles.items[i]].name);
    return text_join(arena, names, " ");
}

const char *text_after(Change *change)
{
    return splices_apply(arena, change->plan->files.items[0].origin.source->text,
                         change_finish(change))
        .data;
}

size_t blend_tree_count(const Plan *plan)
{
    const Controller *fx = lower_fx(arena, plan, (Adaptation){0});
    size_t count = 0;
    for (size_t i = 0; i < fx->motions.count; i++)
        count += fx->motions.items[i]->plays != PLAYS_CLIP;
    return count;
}
