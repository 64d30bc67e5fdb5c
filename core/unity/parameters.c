#include "unity/parameters.h"

enum { BITS_OF_A_NUMBER = 8 };

void parameter_list_add(Arena *arena, ParameterList *list, ExpressionParameter parameter)
{
    list->index_of_name.arena = arena;
    map_claim(&list->index_of_name, parameter.name, list->all.count);
    APPEND(arena, &list->all, parameter);
}

const ExpressionParameter *parameter_list_find(const ParameterList *list, const char *name)
{
    size_t index = map_get(&list->index_of_name, name);
    return index == NONE ? NULL : &list->all.items[index];
}

size_t parameter_list_bits(const ParameterList *list)
{
    size_t bits = 0;
    for (size_t i = 0; i < list->all.count; i++)
        bits += synced_bits_of(list->all.items[i].type, list->all.items[i].synced);
    return bits;
}

size_t synced_bits_of(ParameterType type, bool is_synced)
{
    return !is_synced ? 0 : type == PARAMETER_BOOL ? 1 : BITS_OF_A_NUMBER;
}

const char *parameter_type_name(ParameterType type)
{
    static const char *const names[] = {"Int", "Float", "Bool"};
    return names[type];
}
