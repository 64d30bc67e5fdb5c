/* Binary FBX is a flat list of objects and a list of connections between them:
 * Model <- Model, Model <- Material, Model <- Geometry <- BlendShape <- BlendShapeChannel. */
#include "avatar/model/fbx_import.h"
#include "avatar/model/fbx_records.h"
#include "base/utf8.h"

enum {
    BIG_ENDIAN_AT = 22,
    VERSION_AT = 23,
    RECORDS_AT = 27,
    OLDEST_VERSION = 7000,
    LAST_VERSION_WITHOUT_CHANNELS = 7100,
    FIRST_WIDE_VERSION = 7500,
    MOST_ARRAY_BYTES = 256 << 20
};

typedef enum {
    FBX_MODEL,
    FBX_MATERIAL,
    FBX_GEOMETRY,
    FBX_SKIN,
    FBX_SHAPES,
    FBX_CHANNEL,
    FBX_KINDS
} Kind;

typedef struct {
    Kind kind;
    size_t index; /* among the objects or materials; of a geometry, its first object, or NONE */
    Shape shape;
    const char *name;
    bool is_bone;
    bool is_in_scene; /* a model may be connected to nothing */
    size_t children_at, end;
    Indices parts; /* what is connected to it */
} Entity;

typedef struct {
    FbxFile file;
    Arena *scratch;
    Avatar *avatar;
    LIST(Entity) entities;
    Map entity_of;
    size_t version;
} Scene;

static Kind kind_of(const char *record, const char *subtype)
{
    static const char *const kinds[FBX_KINDS][2] = {{"Model"},
                                                    {"Material"},
                                                    {"Geometry", "Mesh"},
                                                    {"Deformer", "Skin"},
                                                    {"Deformer", "BlendShape"},
                                                    {"Deformer", "BlendShapeChannel"}};
    Kind kind = 0;
    while (kind < FBX_KINDS && !(text_equal(record, kinds[kind][0]) &&
                                 (!kinds[kind][1] || text_equal(subtype, kinds[kind][1]))))
        kind++;
    return kind;
}

static void read_entity(Scene *scene, FbxRecord *record)
{
    Avatar *avatar = scene->avatar;
    int64_t *id = NEW(scene->scratch, int64_t);
    *id = fbx_id(&scene->file, record);
    const char *name = fbx_text(&scene->file, record), *subtype = fbx_text(&scene->file, record);
    Entity entity = {kind_of(record->name, subtype),
                     NONE,
                     .name = name,
                     .is_bone = text_starts_with(subtype, "Limb") || text_equal(subtype, "Root"),
                     .children_at = record->children,
                     .end = record->end};
    FbxRecord percent;
    if (entity.kind == FBX_KINDS)
        return;
    if (entity.kind == FBX_MATERIAL) {
        entity.index = avatar->materials.count;
        APPEND(avatar->arena, &avatar->materials,
               (Material){.name = utf8_mended(avatar->arena, name)});
    } else if (entity.kind == FBX_CHANNEL) {
        name = utf8_mended(avatar->arena, name);
        entity.shape = (Shape){name, name,
                               fbx_find(&scene->file, record, "DeformPercent", &percent)
                                   ? fbx_number(&scene->file, &percent) / 100
                                   : 0};
    }
    map_claim_bytes(&scene->entity_of, BYTES_OF(*id), scene->entities.count);
    APPEND(scene->scratch, &scene->entities, entity);
}

static size_t take_entity(Scene *scene, FbxRecord *record)
{
    int64_t id = fbx_id(&scene->file, record);
    return map_get_bytes(&scene->entity_of, BYTES_OF(id));
}

static void read_connection(Scene *scene, FbxRecord *record)
{
    bool joins_objects = text_equal(fbx_text(&scene->file, record), "OO");
    size_t child = take_entity(scene, record), parent = take_entity(scene, record);
    if (!joins_objects || child == NONE)
        return;
    Entity *entities = scene->entities.items;
    entities[child].is_in_scene |= parent == NONE || entities[parent].kind == FBX_MODEL;
    if (parent == NONE)
        return;
    entities[parent].is_in_scene |= entities[child].kind == FBX_MODEL;
    APPEND(scene->scratch, &entities[parent].parts, child);
}

static void read_deformers(Scene *scene, const Entity *geometry, AvatarObject *object)
{
    Reading *reading = scene->file.reading;
    object->drawn = DRAWN_PLAIN;
    for (size_t i = 0; i < geometry->parts.count && reading_count_part(reading); i++) {
        const Entity *deformer = &scene->entities.items[geometry->parts.items[i]];
        if (deformer->kind == FBX_SKIN || deformer->kind == FBX_SHAPES)
            object->drawn = DRAWN_SKINNED;
        for (size_t j = 0; deformer->kind == FBX_SHAPES && j < deformer->parts.count &&
                           reading_count_part(reading);
             j++)
            if (scene->entities.items[deformer->parts.items[j]].kind == FBX_CHANNEL)
                APPEND(scene->avatar->arena, &object->shapes,
                       scene->entities.items[deformer->parts.items[j]].shape);
    }
}

/* Older files have no deformer for them. */
static void read_shapes_inside(Scene *scene, const Entity *geometry, AvatarObject *object)
{
    FbxRecord whole = {.children = geometry->children_at, .end = geometry->end}, record = {0};
    while (fbx_next(&scene->file, &whole, &record) && reading_count_part(scene->file.reading)) {
        if (!text_equal(record.name, "Shape"))
            continue;
        const char *name = utf8_mended(scene->avatar->arena, fbx_text(&scene->file, &record));
        APPEND(scene->avatar->arena, &object->shapes, (Shape){name, name});
        object->drawn = DRAWN_SKINNED;
    }
}

/* The FBX SDK numbers the slots by their first use in the faces. */
static Indices order_slots(Scene *scene, const Entity *geometry, Indices listed)
{
    FbxRecord whole = {.children = geometry->children_at, .end = geometry->end}, layer, array;
    if (listed.count < 2 || !fbx_find(&scene->file, &whole, "LayerElementMaterial", &layer) ||
        !fbx_find(&scene->file, &layer, "Materials", &array))
        return listed;
    Indices uses = fbx_first_uses(&scene->file, &array, listed.count), slots = {0};
    for (size_t i = 0; i < uses.count; i++)
        APPEND(scene->avatar->arena, &slots, listed.items[uses.items[i]]);
    return slots.count ? slots : listed;
}

static void read_visibility(Scene *scene, const Entity *model, FbxNode *node)
{
    enum { TEXTS_BEFORE_VALUE = 3 };
    FbxRecord whole = {.children = model->children_at, .end = model->end}, list, property = {0};
    if (!fbx_find(&scene->file, &whole, "Properties70", &list))
        return;
    while (fbx_next(&scene->file, &list, &property)) {
        const char *name = fbx_text(&scene->file, &property);
        if (!text_starts_with(name, "Visibility"))
            continue;
        for (int i = 0; i < TEXTS_BEFORE_VALUE; i++)
            fbx_text(&scene->file, &property);
        if (text_equal(name, "Visibility"))
            node->is_invisible = fbx_number(&scene->file, &property) == 0;
        else if (text_equal(name, "Visibility Inheritance"))
            node->inherits_visibility = fbx_number(&scene->file, &property) != 0;
    }
}

static FbxNode read_model(Scene *scene, const Entity *model)
{
    FbxNode node = {model->is_bone, .inherits_visibility = true};
    read_visibility(scene, model, &node);
    AvatarObject *object = &scene->avatar->objects.items[model->index];
    Entity *geometry = NULL;
    Indices listed = {0};
    for (size_t i = 0; i < model->parts.count; i++) {
        Entity *part = &scene->entities.items[model->parts.items[i]];
        if (part->kind == FBX_MODEL)
            hierarchy_add_child(scene->file.reading, model->index, part->index);
        else if (part->kind == FBX_GEOMETRY)
            geometry = part;
        else if (part->kind == FBX_MATERIAL)
            APPEND(scene->avatar->arena, &listed, part->index);
    }
    if (geometry) {
        read_deformers(scene, geometry, object);
        if (scene->version <= LAST_VERSION_WITHOUT_CHANNELS && !object->shapes.count)
            read_shapes_inside(scene, geometry, object);
        object->materials = order_slots(scene, geometry, listed);
        node.mesh_owner = geometry->index = LESSER(geometry->index, model->index);
    }
    return node;
}

void read_fbx(Reading *reading)
{
    Avatar *avatar = reading->avatar;
    size_t version = read_integer(reading, VERSION_AT, 4);
    avatar->format = "FBX";
    if (read_integer(reading, BIG_ENDIAN_AT, 1))
        reading_refuse(reading, "open it in Blender or Maya, and export it again",
                       "this is a big-endian FBX file, which cannot be read");
    if (!avatar->is_broken && version < OLDEST_VERSION)
        reading_refuse(reading, "export it again as FBX 2011 or newer",
                       "FBX version %zu is too old", version);
    Scene scene = {{reading, version < FIRST_WIDE_VERSION ? 4 : 8, MOST_ARRAY_BYTES},
                   reading->scratch,
                   avatar,
                   .entity_of.arena = reading->scratch,
                   .version = version};
    FbxRecord whole = {.children = RECORDS_AT, .end = reading->size}, objects, connections, record;
    if (!fbx_find(&scene.file, &whole, "Objects", &objects) ||
        !fbx_find(&scene.file, &whole, "Connections", &connections)) {
        if (!avatar->is_broken)
            reading_refuse(reading, DAMAGED, "it has no list of objects, or none of connections");
        return;
    }
    for (record = connections;
         fbx_next(&scene.file, &whole, &record);) /* finds a file that is cut off later */
        continue;
    for (record.end = 0; fbx_next(&scene.file, &objects, &record);)
        read_entity(&scene, &record);
    for (record.end = 0; fbx_next(&scene.file, &connections, &record);)
        read_connection(&scene, &record);
    Indices models = {0};
    for (size_t i = 0; i < scene.entities.count; i++) {
        Entity *entity = &scene.entities.items[i];
        if (entity->kind == FBX_MODEL && entity->is_in_scene) {
            entity->index = models.count;
            APPEND(scene.scratch, &models, i);
            hierarchy_add_object(reading, entity->name);
        }
    }
    FbxNode *nodes = NEW_ARRAY(scene.scratch, FbxNode, models.count);
    for (size_t i = 0; i < models.count; i++)
        nodes[i] = read_model(&scene, &scene.entities.items[models.items[i]]);
    fbx_import(reading, nodes);
}
