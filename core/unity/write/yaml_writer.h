/* Unity's dialect of YAML. Each function adds whole lines to `out`. */
#ifndef YOTS_UNITY_WRITE_YAML_WRITER_H
#define YOTS_UNITY_WRITE_YAML_WRITER_H

#include "unity/write/identity.h"

#define YAML_HEADER "%YAML 1.1\n%TAG !u! tag:unity3d.com,2011:\n"
#define NO_REFERENCE "{fileID: 0}"

/* The file IDs of main objects. */
enum { CLIP_ID = 7400000, CONTROLLER_ID = 9100000, SCRIPT_OBJECT_ID = 11400000 };

/* `prefix` is the indentation and the key, as in "  - name". The user's `text` is quoted as needed.
 */
void yaml_text(Buffer *out, const char *prefix, const char *text);
void yaml_float(Buffer *out, const char *prefix, double value);
/* To the main object of another asset; to nothing if `guid` is NULL. */
void yaml_reference(Buffer *out, const char *prefix, int64_t id, const Guid *guid);

/* The line that starts an object, and the line with its type. */
void yaml_begin_object(Buffer *out, int class_id, int64_t id, const char *type);
/* The four fields that every object has. Sub-assets of a controller are `hidden`. */
void yaml_common_fields(Buffer *out, bool hidden);

typedef struct {
    int64_t id, game_object;
    const char *script; /* a reference */
    const char *name;
    bool hidden;
} ScriptObject;
/* A MonoBehaviour, up to the script's own fields. */
void yaml_begin_script(Buffer *out, ScriptObject object);

#endif
