/* What the readers of each format share. For core/avatar only.
 *
 * A reader fetches only the bytes that it needs, so geometry costs nothing. After a fault it may
 * carry on safely: reads then give zeros. */
#ifndef YOTS_AVATAR_MODEL_READERS_H
#define YOTS_AVATAR_MODEL_READERS_H

#include "avatar/avatar.h"
#include "avatar/model/json_tree.h"

enum { WINDOW = 16 * 1024, LARGEST_DESCRIPTION = 64 << 20, MOST_PARTS = 1000000 };

typedef struct {
    Avatar *avatar;
    Arena *scratch;  /* lasts until the reading ends */
    LargeFile file;  /* unused if the window is the whole file */
    bool is_on_disk; /* so that files beside it count */
    bool is_source;  /* see model_source.h */
    size_t size, window_at;
    Bytes window;
    char *window_memory;
    size_t parts; /* shapes, slots and binds so far */
} Reading;

/* Reports a fault that makes the model unusable. */
void reading_refuse(Reading *reading, const char *hint, const char *format, ...) PRINTF_LIKE(3, 4);
/* Reports one that does not. */
void reading_warn(Reading *reading, const char *hint, const char *format, ...) PRINTF_LIKE(3, 4);
#define DAMAGED "the file is damaged or incomplete; export or download it again"

bool read_bytes(Reading *reading, size_t at, size_t length, void *out);
/* Little-endian, of 1 to 8 bytes. */
uint64_t read_integer(Reading *reading, size_t at, size_t length);
/* A float of 4 bytes or a double of 8; 0 if it is not finite. */
double read_real(Reading *reading, size_t at, size_t length);
/* In `scratch`, without the data of embedded base64 files. NULL after a fault. */
const cJSON *read_json(Reading *reading, size_t at, size_t length);
const cJSON *read_bson(Reading *reading, size_t at, size_t length);

/* The items of a list, for reaching them by index: cJSON would walk the list each time. */
typedef LIST(const cJSON *) JsonItems;
JsonItems reading_items_of(Reading *reading, const cJSON *list);
/* NONE unless it is a whole number below `count`. */
size_t index_below(double number, size_t count);
size_t reading_index_in(const cJSON *node, size_t count);
/* Adds the keys of an object to the material's properties. */
void reading_property_names(Reading *reading, const cJSON *properties, Material *material);
/* False, after refusing, once shared meshes have multiplied beyond reason. */
bool reading_count_part(Reading *reading);

void read_vgo(Reading *reading);
/* `accessor_count` is NONE if it is unknown. */
void read_vgo_layout(Reading *reading, const cJSON *layout, size_t accessor_count);
void check_vgo_layout(Reading *reading, const cJSON *layout, size_t accessor_count);
void read_glb(Reading *reading);
void read_gltf(Reading *reading, const cJSON *root);
void read_vrm(Reading *reading, const cJSON *extensions, JsonItems nodes, size_t mesh_count);
void read_constraints(Reading *reading, JsonItems nodes);
void read_fbx(Reading *reading);

/* humanoid_names.c. Each is static, or NULL for no bone. */
const char *humanoid_bone_numbered(const cJSON *number);
const char *humanoid_bone_named(const char *name, bool is_vrm_1);

/* hierarchy.c. Copies the name. */
AvatarObject *hierarchy_add_object(Reading *reading, const char *given_name);
void hierarchy_add_child(Reading *reading, size_t parent, size_t child);

/* Sets the order and the paths. `root` is the object that paths leave out, or NONE. */
void hierarchy_settle(Reading *reading, size_t root);
/* After that: keeps only these top objects and what is below them. The others keep their numbers,
 * but have no name, draw nothing, and are in neither `order` nor `object_of_path`. */
void hierarchy_keep(Reading *reading, const bool *is_kept_top);

#endif
