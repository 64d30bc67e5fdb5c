/* The field table as a JSON Schema, for text editors to complete and check a config with. */
#ifndef YOTS_REPORT_JSON_SCHEMA_H
#define YOTS_REPORT_JSON_SCHEMA_H

#include "base/text.h"

Bytes config_json_schema(Arena *arena);

#endif
