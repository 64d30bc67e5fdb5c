/* A list of VRChat's expression parameters: the avatar's, a plan's, or both merged. It belongs to
 * its arena, and borrows from the file or the plan that it was made of. */
#ifndef YOTS_UNITY_PARAMETERS_H
#define YOTS_UNITY_PARAMETERS_H

#include "unity/yaml.h"

enum { SYNCED_BIT_BUDGET = 256 };

/* Numbered as VRChat's valueType. */
typedef enum { PARAMETER_INT, PARAMETER_FLOAT, PARAMETER_BOOL } ParameterType;

typedef struct {
    const char *name; /* "" for a blank row, which is never synced */
    ParameterType type;
    double default_value;
    bool saved, synced;
    Provenance from;
    size_t planned; /* its index among the plan's parameters, or NONE */
} ExpressionParameter;

/* A zeroed one is empty. */
typedef struct {
    const UnityFile *file; /* with the next, NULL for a list that is written anew */
    const UnityObject *object;
    LIST(ExpressionParameter) all;
    Map index_of_name;
    const char *guid, *note; /* from its .meta: see merge/owner_notes.h */
} ParameterList;

void parameter_list_add(Arena *arena, ParameterList *list, ExpressionParameter parameter);
/* The first of this name, or NULL. */
const ExpressionParameter *parameter_list_find(const ParameterList *list, const char *name);
size_t parameter_list_bits(const ParameterList *list);

/* What one parameter takes of VRChat's budget. */
size_t synced_bits_of(ParameterType type, bool is_synced);
const char *parameter_type_name(ParameterType type);

#endif
