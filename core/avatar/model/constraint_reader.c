/* Reads node constraints, in the draft's form and the released one, and checks each by its own
 * specification. A faulty one is reported and left out; the rest of the avatar stays usable. */
#include "avatar/model/readers.h"

#include <math.h>

const char *const constraint_kinds[] = {"position", "rotation", "aim", "roll", NULL};

typedef struct {
    Avatar *avatar;
    const cJSON *fields;
    Constraint constraint;
    bool is_faulty;
} Reader;

static void fault(Reader *reader, const char *hint, const char *what)
{
    size_t node = reader->constraint.destination;
    REPORT_ERROR(&reader->avatar->diagnostics, "bad-constraint",
                 (Span){reader->avatar->source, 0, 0}, "the constraint on nodes[%zu] (\"%s\") %s",
                 node, reader->avatar->objects.items[node].name, what)
        ->hint = hint;
    reader->is_faulty = true;
}

/* Without the key, the first of the options if that is allowed. */
static size_t read_choice(Reader *reader, const char *key, const char *const *options,
                          bool is_required)
{
    Arena *arena = reader->avatar->arena;
    const cJSON *value = tree_member(reader->fields, key);
    Strings all = {0};
    for (size_t i = 0; options[i]; i++) {
        if ((!value && !is_required) || strcasecmp(tree_string(value, ""), options[i]) == 0)
            return i;
        APPEND(arena, &all, options[i]);
    }
    fault(reader, text_format(arena, "choose from: %s", text_join(arena, all, ", ")),
          text_format(arena, "has no valid %s", key));
    return 0;
}

static Vec3 read_direction(Reader *reader, const char *key, Vec3 direction)
{
    const cJSON *value = tree_member(reader->fields, key);
    if (value && !tree_numbers(value, direction.at, 3))
        fault(reader, "write three numbers",
              text_format(reader->avatar->arena, "has no valid %s", key));
    return vec_unit(direction);
}

static void read_draft_fields(Reader *reader)
{
    static const char *const spaces[] = {"model", "local", NULL};
    Constraint *constraint = &reader->constraint;
    constraint->source_in_model = read_choice(reader, "sourceSpace", spaces, false) == 0;
    constraint->destination_in_model = read_choice(reader, "destinationSpace", spaces, false) == 0;
    constraint->axis = read_direction(reader, "aimVector", VEC3(0, 0, 1));
    constraint->up = read_direction(reader, "upVector", VEC3(0, 1, 0));
    const cJSON *axes =
        tree_member(reader->fields, tree_member(reader->fields, "axes") ? "axes" : "freezeAxes");
    size_t count = constraint->kind == CONSTRAINT_AIM ? 2 : 3;
    bool is_valid = !axes || tree_count(axes) == count;
    for (size_t i = 0; i < count; i++) {
        const cJSON *flag = cJSON_GetArrayItem(axes, (int)i);
        is_valid &= !flag || cJSON_IsBool(flag);
        constraint->driven.at[i] = !cJSON_IsFalse(flag);
    }
    if (!is_valid)
        fault(reader, "give true or false for x, y and z; in an aim, for yaw and pitch",
              "has no valid freezeAxes");
}

static void read_released_fields(Reader *reader)
{
    static const char *const roll_axes[] = {"X", "Y", "Z", NULL};
    static const char *const aim_axes[] = {"PositiveX", "PositiveY", "PositiveZ", "NegativeX",
                                           "NegativeY", "NegativeZ", NULL};
    Constraint *constraint = &reader->constraint;
    bool is_aim = constraint->kind == CONSTRAINT_AIM;
    constraint->source_in_model = constraint->destination_in_model = is_aim;
    if (constraint->kind == CONSTRAINT_ROTATION)
        return;
    size_t axis =
        read_choice(reader, is_aim ? "aimAxis" : "rollAxis", is_aim ? aim_axes : roll_axes, true);
    constraint->axis.at[axis % 3] = axis < 3 ? 1 : -1;
}

static void read_constraint(Reader *reader, const cJSON *kinds)
{
    Constraint *constraint = &reader->constraint;
    size_t count = 0;
    for (ConstraintKind kind = 0; constraint_kinds[kind]; kind++) {
        const cJSON *fields = tree_member(kinds, constraint_kinds[kind]);
        if (!fields)
            continue;
        count += kind == (constraint->is_draft ? CONSTRAINT_ROLL : CONSTRAINT_POSITION) ? 2 : 1;
        constraint->kind = kind;
        reader->fields = fields;
    }
    if (count != 1) {
        fault(reader, "give a node one constraint, and use a parent object for a second",
              constraint->is_draft ? "must be exactly one of position, rotation and aim"
                                   : "must be exactly one of roll, aim and rotation");
        return;
    }
    constraint->source =
        reading_index_in(tree_member(reader->fields, "source"), reader->avatar->objects.count);
    if (constraint->source == NONE)
        fault(reader, "set source to the index of a node", "has a source that does not exist");
    else if (constraint->source == constraint->destination)
        fault(reader, "choose another source", "has the node itself as its source");
    else if (constraint->is_draft &&
             constraint->source == reader->avatar->objects.items[constraint->destination].parent)
        fault(reader, "the draft forbids that; choose another source",
              "has the node's parent as its source");
    const cJSON *weight = tree_member(reader->fields, "weight");
    constraint->weight = weight ? tree_number(weight, NAN) : 1;
    if (!(constraint->is_draft ? fabs(constraint->weight) < 1e9
                               : constraint->weight >= 0 && constraint->weight <= 1))
        fault(reader, "write a number from 0 to 1", "has no valid weight");
    (constraint->is_draft ? read_draft_fields : read_released_fields)(reader);
}

static void report_cycle(Avatar *avatar, Indices cycle)
{
    Strings names = {0};
    for (size_t i = 0; i <= cycle.count; i++) {
        size_t node = cycle.items[i % cycle.count] / STEPS_PER_OBJECT;
        if (i == 0 || node != cycle.items[i - 1] / STEPS_PER_OBJECT)
            APPEND(avatar->arena, &names, avatar->objects.items[node].name);
    }
    REPORT_ERROR(&avatar->diagnostics, "cycle", (Span){avatar->source, 0, 0},
                 "the constraints go round in a circle: %s",
                 text_join(avatar->arena, names, " -> "))
        ->hint = "each of these follows the next, as its source or its parent; change one source";
}

static void order_steps(Reading *reading)
{
    Avatar *avatar = reading->avatar;
    Edges edges = {0};
    for (size_t i = 0; i < avatar->objects.count; i++) {
        const AvatarObject *object = &avatar->objects.items[i];
        const Constraint *constraint =
            object->constraint == NONE ? NULL : &avatar->constraints.items[object->constraint];
        APPEND(reading->scratch, &edges, (Edge){MODEL_STEP(i), LOCAL_STEP(i)});
        if (object->parent != NONE)
            APPEND(reading->scratch, &edges,
                   (Edge){constraint && constraint->destination_in_model ? LOCAL_STEP(i)
                                                                         : MODEL_STEP(i),
                          MODEL_STEP(object->parent)});
        if (constraint)
            APPEND(reading->scratch, &edges, (Edge){LOCAL_STEP(i), MODEL_STEP(constraint->source)});
    }
    avatar->steps = digraph_build(avatar->arena, STEPS_PER_OBJECT * avatar->objects.count, edges);
    Cycles cycles = digraph_cycles(reading->scratch, &avatar->steps);
    for (size_t i = 0; i < cycles.count; i++)
        report_cycle(avatar, cycles.items[i]);
}

void read_constraints(Reading *reading, JsonItems nodes)
{
    static const char *const keys[] = {"VRMC_node_constraint", "VRMC_constraints-1.0",
                                       "VRMC_constraints", NULL};
    Avatar *avatar = reading->avatar;
    for (size_t i = 0; i < nodes.count; i++) {
        Reader reader = {avatar, .constraint.destination = i};
        size_t count = 0;
        const cJSON *extension;
        cJSON_ArrayForEach (extension, tree_member(nodes.items[i], "extensions")) {
            if (!extension->string || text_index(keys, extension->string) == NONE)
                continue;
            const cJSON *inner = tree_member(extension, "constraint");
            reader.constraint.is_draft =
                !text_equal(extension->string, keys[0]) ||
                text_equal(tree_string(tree_member(extension, "specVersion"), ""), "1.0-draft");
            if (count++)
                fault(&reader, "keep one of the extensions", "is given twice");
            else
                read_constraint(&reader, inner ? inner : extension);
        }
        if (!count || reader.is_faulty)
            continue;
        AvatarObject *object = &avatar->objects.items[i];
        object->constraint = avatar->constraints.count;
        APPEND(avatar->arena, &avatar->constraints, reader.constraint);
        APPEND(
            avatar->arena, &object->components,
            text_format(avatar->arena, "%s constraint", constraint_kinds[reader.constraint.kind]));
    }
    if (avatar->constraints.count)
        order_steps(reading);
}
