/* The one table of the file's keys. Reading, checking, the edit form, the JSON Schema and the
 * reference page all walk it. Everything here is static. */
#ifndef YOTS_CONFIG_FIELDS_H
#define YOTS_CONFIG_FIELDS_H

#include "config/spec.h"

typedef enum {
    FIELD_TEXT,       /* Name */
    FIELD_TEXTS,      /* Names */
    FIELD_NUMBER,     /* double */
    FIELD_BOOL,       /* bool */
    FIELD_CHOICE,     /* int: an index into `choices` */
    FIELD_ENTRIES,    /* ARRAY of the struct that `entries` describes */
    FIELD_ENTRY,      /* the same, from one object in place of a list */
    FIELD_VECTOR,     /* Numbers: three */
    FIELD_COLOR,      /* Numbers */
    FIELD_NUMBER_MAP, /* const Json *: an object whose keys are names of the field's topic */
    FIELD_TEXT_MAP,   /* the same */
    FIELD_CONDITION,  /* const Json *: an object of tests, or a list of such objects */
    FIELD_POINTS,     /* const Json *: a list of [at, value] */
    FIELD_UNUSED,     /* anything; another tool reads it */
} FieldKind;

/* What a text names. Completion offers others of the same topic, and renaming follows it. */
typedef enum {
    TOPIC_NONE,
    TOPIC_TOGGLE,
    TOPIC_MENU,
    TOPIC_PARAMETER,
    TOPIC_OBJECT,
    TOPIC_SET,
    TOPIC_GROUP,
    TOPIC_SHAPE,
    TOPIC_MATERIAL_PROPERTY,
    TOPIC_MATERIAL,
    TOPIC_ASSET,
    TOPIC_RIG_OBJECT,
    TOPIC_TRACK,
    TOPIC_COMPONENT,
} Topic;

/* What the values of an entry's points are. */
typedef enum {
    POINTS_NUMBERS,
    POINTS_COLORS, /* once a point has settled the next */
    POINTS_NUMBERS_OR_COLORS,
    POINTS_SWITCHES,
    POINTS_MATERIALS
} PointValues;

enum { MOST_POINTS = 256 };
/* The keys that an entry with points cannot have. NULL-terminated. */
extern const char *const keys_replaced_by_points[];

typedef struct Schema Schema;

typedef struct {
    const char *key;
    FieldKind kind;
    size_t offset;
    const char *help;
    const char *old_key; /* still read; never written */
    Topic topic;
    bool required;
    bool addition;          /* the plugin ignores it */
    uint8_t point_values;   /* a PointValues */
    const char *text;       /* the default of a text */
    double number;          /* the default of a number or bool; NAN if it comes from elsewhere */
    double lowest, highest; /* no bounds if equal */
    const char *const *choices; /* NULL-terminated; the first is the default */
    const Schema *entries;
} Field;

enum { MOST_FIELDS = 40 };

struct Schema {
    const char *noun; /* "blend shape entry" */
    const Field *fields;
    size_t field_count, size;
};

extern const Schema file_schema, toggle_schema;

/* NULL if there is no such key. */
const Field *schema_field(const Schema *schema, const char *key);
/* The member of `object` that holds this field, under either key; or NULL. */
const Json *field_member(const Field *field, const Json *object);
static inline bool field_is_map(const Field *field)
{
    return field->kind == FIELD_NUMBER_MAP || field->kind == FIELD_TEXT_MAP;
}

static inline bool field_is_list(const Field *field)
{
    return field->kind == FIELD_TEXTS || field->entries || field_is_map(field);
}

/* The entries that a member holds for this field: a list's items, or the member itself. */
#define ENTRIES_EACH(entry, field, member)                                                         \
    for (const Json *entry = (field)->kind == FIELD_ENTRY ? (member) : json_first(member); entry;  \
         entry = (field)->kind == FIELD_ENTRY ? NULL : entry->next)
/* The default as a person would type it; "" if there is none. */
const char *field_default(Arena *arena, const Field *field);

#endif
