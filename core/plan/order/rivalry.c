#include "plan/order/rivalry.h"

#include "plan/rules/apart.h"

void rivalry_add(Rivalries *rivalries, Indices toggles, size_t free_count)
{
    if (toggles.count < 2 || !free_count)
        return;
    Arena *arena = rivalries->arena;
    Map seen = {.arena = arena};
    Crowd crowd = {0};
    Indices kept = {0};
    size_t tracks = 0;
    for (size_t i = 0; i < toggles.count; i++) {
        if (rivalries->plan->toggles.items[toggles.items[i]].track && tracks++)
            continue; /* nothing can order two of them */
        const size_t *node = &rivalries->plan->toggles.items[toggles.items[i]].node;
        if (map_claim_bytes(&seen, BYTES_OF(*node), i) != i)
            continue;
        APPEND(arena, i < free_count ? &crowd.free : &crowd.others, *node);
        APPEND(arena, &kept, toggles.items[i]);
    }
    if (kept.count > 1) {
        APPEND(arena, &rivalries->crowds, crowd);
        APPEND(arena, &rivalries->toggles, kept);
    }
}

/* Each writer is ordered against the later ones that it can meet. */
static void add_meetings(Rivalries *rivalries, Reasoner *reasoner, const Stack *stack)
{
    for (size_t i = 0; i < stack->writers.count; i++) {
        Indices met = {0};
        APPEND(rivalries->arena, &met, stack->writers.items[i]);
        for (size_t j = i + 1; j < stack->writers.count; j++)
            if (!writers_are_apart(reasoner, rivalries->plan, stack, i, j))
                APPEND(rivalries->arena, &met, stack->writers.items[j]);
        rivalry_add(rivalries, met, 1);
    }
}

void rivalry_add_stacks(Rivalries *rivalries)
{
    const Plan *plan = rivalries->plan;
    Reasoner *reasoner = plan->ruled.count ? reasoner_create(rivalries->arena, plan) : NULL;
    for (size_t i = 0; i < plan->stacks.count; i++) {
        const Stack *stack = &plan->stacks.items[i];
        if (stack_has_conditions(plan, stack))
            add_meetings(rivalries, reasoner, stack);
        else
            rivalry_add(rivalries, stack->writers, stack->writers.count);
    }
}

Levels rivalry_levels(const Rivalries *rivalries, const Digraph *graph)
{
    Edges edges = {0};
    for (size_t i = 0; i < rivalries->crowds.count && rivalries->plan->rig.tracks.count; i++) {
        const Crowd *crowd = &rivalries->crowds.items[i];
        for (size_t track = 0; track < crowd_size(crowd); track++) {
            if (!rivalries->plan->toggles.items[rivalries->toggles.items[i].items[track]].track)
                continue;
            for (size_t other = 0; other < crowd_size(crowd); other++)
                if (other != track)
                    APPEND(rivalries->arena, &edges,
                           (Edge){crowd_member(crowd, other), crowd_member(crowd, track)});
        }
    }
    Digraph extended = edges.count ? digraph_extend(rivalries->arena, graph, edges) : *graph;
    return levels_assign(rivalries->arena, &extended, rivalries->crowds);
}

typedef struct {
    size_t level, toggle;
    bool is_free;
} Rung;

static int compare_rungs(const void *left, const void *right)
{
    const Rung *a = left, *b = right;
    return a->level != b->level ? COMPARE(a->level, b->level) : COMPARE(a->toggle, b->toggle);
}

/* Each goes on the nearest free toggle below it, and a free one also on all since that one. */
static void link_crowd(const Rivalries *rivalries, size_t index, const size_t *level,
                       Dependencies *links)
{
    Arena *arena = rivalries->arena;
    const Crowd *crowd = &rivalries->crowds.items[index];
    LIST(Rung) rungs = {0};
    for (size_t i = 0; i < crowd_size(crowd); i++)
        APPEND(arena, &rungs,
               (Rung){level[crowd_member(crowd, i)], rivalries->toggles.items[index].items[i],
                      i < crowd->free.count});
    SORT(&rungs, compare_rungs);
    for (size_t i = 0, start = 0; i < rungs.count; i++) {
        size_t end = rungs.items[i].is_free ? i : start + rungs.items[start].is_free;
        for (size_t lower = start; lower < end; lower++)
            APPEND(arena, links,
                   (Dependency){rungs.items[i].toggle, rungs.items[lower].toggle, NULL});
        if (rungs.items[i].is_free)
            start = i;
    }
}

Dependencies rivalry_settle(const Rivalries *rivalries, const Digraph *graph, const size_t *level)
{
    Arena *arena = rivalries->arena;
    Dependencies links = {0}, needed = {0};
    for (size_t i = 0; i < rivalries->crowds.count; i++)
        link_crowd(rivalries, i, level, &links);

    /* One is not needed if the graph implies it, or if it follows from the deepest need. */
    Edges edges = dependency_edges(arena, rivalries->plan, links), detours = {0};
    Digraph whole = digraph_extend(arena, graph, edges);
    for (size_t i = 0; i < edges.count; i++)
        APPEND(arena, &detours, (Edge){whole.deepest[edges.items[i].from], edges.items[i].to});
    const bool *implied = digraph_reaches(arena, graph, edges),
               *follows = digraph_reaches(arena, &whole, detours);
    Map seen = {.arena = arena};
    for (size_t i = 0; i < edges.count; i++)
        if (!implied[i] && !follows[i] && map_claim_bytes(&seen, BYTES_OF(edges.items[i]), i) == i)
            APPEND(arena, &needed, links.items[i]);
    return needed;
}

const char *rivalry_describe_winner(Arena *arena, const Plan *plan, const Dependency *link)
{
    const Toggle *a = &plan->toggles.items[link->toggle], *b = &plan->toggles.items[link->on],
                 *fewer = a->write_count <= b->write_count ? a : b;
    for (size_t i = fewer->first_write; i < fewer->first_write + fewer->write_count; i++) {
        const Property *property = &plan->properties.items[plan->writes.items[i].property];
        size_t above = stack_place_of(plan, stack_of_write(plan, i), link->toggle),
               place = stack_place_of(plan, stack_of_write(plan, i), link->on);
        if (above == NONE || place == NONE)
            continue;
        const Write *write = &plan->writes.items[property->writes[above]],
                    *lower = &plan->writes.items[property->writes[place]];
        bool on_differs = lower->on != write->on;
        double off = write_value_when_off(lower), other_off = write_value_when_off(write);
        if (on_differs || (!values_are_same(off, other_off) && place == 0))
            return text_format(
                arena,
                on_differs ? "\"%s\" wins over \"%s\": with both on, %s is %s, not %s"
                           : "\"%s\" goes over \"%s\": with both off, %s is %s, not %s",
                toggle_reference(plan, link->toggle), toggle_reference(plan, link->on),
                binding_label(arena, property->binding),
                property_value_text(arena, plan, property, on_differs ? write->on : off),
                property_value_text(arena, plan, property, on_differs ? lower->on : other_off));
    }
    return NULL;
}
