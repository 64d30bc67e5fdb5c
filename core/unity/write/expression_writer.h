/* VRChat's expression menus and parameter lists. */
#ifndef YOTS_UNITY_WRITE_EXPRESSION_WRITER_H
#define YOTS_UNITY_WRITE_EXPRESSION_WRITER_H

#include "plan/menu.h"
#include "unity/write/identity.h"

#define VRCHAT_SCRIPT(id) "{fileID: " #id ", guid: 67cc4cb7839cd3741b63733d5adf0442, type: 3}"

/* An item of `controls`. `submenu` is NULL unless it leads to one. */
void write_control(Buffer *out, const Control *control, const Guid *submenu);
/* `guids` has one for each page of the menu. */
void write_menu_page(Buffer *out, const Page *page, const Guid *guids, const char *file_stem);

/* An item of `parameters`. */
void write_expression_parameter(Buffer *out, const Parameter *parameter);
/* Those that VRChat must be told about, in order. Borrowed from the plan. */
typedef LIST(const Parameter *) DeclaredParameters;
DeclaredParameters declared_parameters(Arena *arena, const Plan *plan);
void write_parameter_list(Buffer *out, const Plan *plan, const char *file_stem);

#endif
