/* Writes menu pages and parameter lists. An item that was read keeps its text. */
#ifndef YOTS_UNITY_WRITE_EXPRESSION_WRITER_H
#define YOTS_UNITY_WRITE_EXPRESSION_WRITER_H

#include "unity/menu.h"
#include "unity/parameters.h"
#include "unity/write/identity.h"

#define VRCHAT_SCRIPT(id) "{fileID: " #id ", guid: 67cc4cb7839cd3741b63733d5adf0442, type: 3}"

/* Of a page of the plan: what its GUID and its file name are derived from. */
const char *page_name(Arena *arena, const Page *page);
/* Of the file that the build writes for a merged copy, or for a submenu's page of the plan. */
Guid page_guid(Arena *arena, const char *build_name, const Page *page);
/* The file IDs that they have once they are written. */
int64_t page_written_id(const Page *page);
int64_t parameter_list_written_id(const ParameterList *list);

Bytes write_menu_page(Arena *arena, const Page *page, const char *build_name,
                      const char *file_stem);
Bytes write_parameter_list(Arena *arena, const ParameterList *list, const char *file_stem);

#endif
