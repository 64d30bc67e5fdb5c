/* Each instance loads its source into a scope of its own, changes the parts there, and then lends
 * them to the scope that holds it, under new IDs. Parts are joined by pointers, so nothing else has
 * to be renumbered. */
#include "unity/read/prefab.h"

enum { DEEPEST_INSTANCE = 32, MOST_IDS = 2000000, MOST_ADDED_ITEMS = 4000000 };
#define MOST_TEXT ((size_t)1 << 30)

typedef struct {
    int64_t id;
    PrefabPart *part;
} Known;

struct PrefabScope {
    size_t depth;
    int64_t mask; /* the IDs of the instances around it, XORed */
    Map known_of_id;
    int64_t outermost; /* the ID of the first of those instances */
    LIST(Known *) known;
    PrefabPart *root;
    PrefabPart *unreadable; /* the root of the first instance in it that cannot be read */
};

typedef struct {
    const UnityFile *file;
    Failure failure;
    const Json **instances; /* the fields of each object that is one, once parsed */
    bool is_loading;
} PrefabSource;

typedef struct {
    Arena *arena;
    Prefab *prefab;
    PrefabSources sources;
    Map source_of_guid;
    LIST(PrefabSource *) opened;
    size_t ids, text;
    Failure failure;
} Resolver;

typedef struct {
    PrefabScope *scope;
    const Json *changes; /* m_Modification */
} Instance;

PrefabPart *prefab_find(const PrefabScope *scope, int64_t id)
{
    size_t index = id ? map_get_bytes(&scope->known_of_id, BYTES_OF(id)) : NONE;
    return index == NONE ? NULL : scope->known.items[index]->part;
}

PrefabAddress prefab_address(const PrefabPart *part)
{
    const PrefabScope *scope = part->scope;
    return (PrefabAddress){part->id, scope->outermost,
                           scope->depth > 1 ? (part->id ^ scope->outermost) & INT64_MAX
                                            : part->scope_id};
}

bool prefab_is_instance(const PrefabPart *object)
{
    return object->scope->depth && object->scope->root == object;
}

bool prefab_stands_for_model(const PrefabPart *object)
{
    enum { FIRST_OLD_ID = 100000, LAST_OLD_ID = 199999 }; /* before models' IDs were hashes */
    int64_t id = object->scope->known.items[0]->id;
    return id == MODEL_ROOT_OBJECT || (id >= FIRST_OLD_ID && id <= LAST_OLD_ID);
}

static void know(Resolver *resolver, PrefabScope *scope, int64_t id, PrefabPart *part)
{
    Known *known = NEW(resolver->arena, Known);
    *known = (Known){id, part};
    if (map_claim_bytes(&scope->known_of_id, BYTES_OF(known->id), scope->known.count) ==
        scope->known.count)
        APPEND(resolver->arena, &scope->known, known);
    resolver->ids++;
}

static PrefabPart *add_part(Resolver *resolver, PrefabScope *scope, int class_id, int64_t id)
{
    PrefabPart *part = NEW(resolver->arena, PrefabPart);
    *part = (PrefabPart){class_id, scope->depth ? (id ^ scope->mask) & INT64_MAX : id,
                         resolver->prefab->parts.count, .scope = scope, id};
    APPEND(resolver->arena, &resolver->prefab->parts, part);
    know(resolver, scope, id, part);
    return part;
}

static bool is_transform(int class_id)
{
    return class_id == CLASS_TRANSFORM || class_id == CLASS_RECT_TRANSFORM;
}

/* The GameObject with this ID, or that of the component with it. */
static PrefabPart *find_object(const PrefabScope *scope, int64_t id)
{
    PrefabPart *part = prefab_find(scope, id);
    return part && part->class_id != CLASS_GAME_OBJECT ? part->owner : part;
}

/* Unity overrides the name and the place of every instance's root, which gives away their IDs. */
static void stand_in(Resolver *resolver, Instance instance, Failure failure)
{
    PrefabScope *scope = instance.scope;
    int64_t object = 0, transform = 0;
    JSON_EACH (change, json_member(instance.changes, "m_Modifications")) {
        const char *path = unity_text(change, "propertyPath");
        int64_t target = unity_file_id(json_member(change, "target"));
        if (target == MODEL_ROOT_OBJECT || (!object && text_equal(path, "m_Name")))
            object = target;
        if (target == MODEL_ROOT_TRANSFORM || (!transform && text_equal(path, "m_RootOrder")))
            transform = target;
    }
    PrefabPart *root =
        add_part(resolver, scope, CLASS_GAME_OBJECT, object ? object : MODEL_ROOT_OBJECT);
    root->failure = failure;
    root->transform =
        add_part(resolver, scope, CLASS_TRANSFORM, transform ? transform : MODEL_ROOT_TRANSFORM);
    root->transform->owner = scope->root = scope->unreadable = root;
}

/* Something that a file refers to, but that its source does not show. */
static PrefabPart *assume(Resolver *resolver, PrefabScope *scope, int class_id, int64_t id)
{
    PrefabPart *part =
        add_part(resolver, scope, is_transform(class_id) ? CLASS_GAME_OBJECT : class_id, id);
    part->is_assumed = true;
    if (part->class_id == CLASS_GAME_OBJECT)
        part->owner = scope->unreadable ? scope->unreadable : scope->root;
    return part;
}

static PrefabSource *open_source(Resolver *resolver, const char *guid)
{
    size_t index = map_claim(&resolver->source_of_guid, guid, resolver->opened.count);
    if (index == resolver->opened.count) {
        PrefabSource *source = NEW(resolver->arena, PrefabSource);
        source->failure = resolver->sources.open(resolver->sources.self, guid, &source->file);
        APPEND(resolver->arena, &resolver->opened, source);
    }
    return resolver->opened.items[index];
}

static void apply_changes(Resolver *resolver, const PrefabScope *holder, Instance instance)
{
    static const char *const removals[] = {"m_RemovedComponents", "m_RemovedGameObjects"};
    JSON_EACH (change, json_member(instance.changes, "m_Modifications")) {
        PrefabPart *part =
            prefab_find(instance.scope, unity_file_id(json_member(change, "target")));
        if (part)
            APPEND(resolver->arena, &part->overrides, (PrefabOverride){change, holder});
        resolver->ids++;
    }
    for (size_t i = 0; i < COUNT_OF(removals); i++)
        JSON_EACH (target, json_member(instance.changes, removals[i])) {
            PrefabPart *part = prefab_find(instance.scope, unity_file_id(target));
            if (part)
                part->is_removed = true;
        }
}

static Failure load(Resolver *resolver, PrefabScope *scope, PrefabSource *source);

static Instance load_instance(Resolver *resolver, PrefabScope *holder, int64_t id,
                              const Json *fields)
{
    Arena *arena = resolver->arena;
    Instance instance = {NEW(arena, PrefabScope), json_member(fields, "m_Modification")};
    *instance.scope = (PrefabScope){holder->depth + 1,
                                    holder->mask ^ id,
                                    {.arena = arena},
                                    holder->depth ? holder->outermost : id};
    PrefabSource *source =
        open_source(resolver, unity_text(json_member(fields, "m_SourcePrefab"), "guid"));
    Failure failure = source->failure;
    if (!failure && source->is_loading)
        failure = fail(arena, "remove the inner copy in Unity", "%s contains itself",
                       source->file->source->path);
    if (!failure && holder->depth == DEEPEST_INSTANCE)
        failure = fail(arena, "unpack some in Unity", "%s lies more than %d prefabs deep",
                       source->file->source->path, DEEPEST_INSTANCE);
    if (!failure)
        failure = load(resolver, instance.scope, source);
    if (!failure && !instance.scope->root)
        failure =
            fail(arena, "save it again in Unity", "%s holds no object", source->file->source->path);
    if (failure)
        stand_in(resolver, instance, failure);
    apply_changes(resolver, holder, instance);
    if (!holder->unreadable)
        holder->unreadable = instance.scope->unreadable;
    return instance;
}

/* A file's own IDs come first: in a scene, those of stripped objects follow no rule. */
static void learn_ids(Resolver *resolver, PrefabScope *scope, const UnityFile *file,
                      const Instance *instances)
{
    for (size_t i = 0; i < file->objects.count; i++) {
        const UnityObject *alias = &file->objects.items[i];
        const UnityObject *holder =
            alias->is_stripped ? unity_object(file, unity_peek_id(alias, "m_PrefabInstance"))
                               : NULL;
        PrefabScope *inner = holder ? instances[holder - file->objects.items].scope : NULL;
        if (!inner)
            continue;
        int64_t id = unity_peek_id(alias, "m_CorrespondingSourceObject");
        PrefabPart *part = prefab_find(inner, id);
        know(resolver, scope, alias->id,
             part ? part : assume(resolver, inner, alias->class_id, id));
    }
    for (size_t i = 0; i < file->objects.count; i++) {
        const PrefabScope *inner = instances[i].scope;
        for (size_t k = 0; inner && scope->depth && k < inner->known.count; k++)
            know(resolver, scope,
                 (inner->known.items[k]->id ^ file->objects.items[i].id) & INT64_MAX,
                 inner->known.items[k]->part);
    }
}

static void hang(PrefabScope *scope, PrefabPart *object, int64_t parent)
{
    object->owner = find_object(scope, parent);
    if (!parent && !scope->root)
        scope->root = object;
}

static void join_parts(PrefabScope *scope, PrefabParts own)
{
    for (size_t i = 0; i < own.count; i++) {
        PrefabPart *part = own.items[i];
        if (part->class_id != CLASS_GAME_OBJECT)
            part->owner = find_object(scope, unity_peek_id(part->document, "m_GameObject"));
    }
    for (size_t i = 0; i < own.count; i++) {
        PrefabPart *part = own.items[i];
        if (is_transform(part->class_id) && part->owner && !part->owner->transform) {
            part->owner->transform = part;
            hang(scope, part->owner, unity_peek_id(part->document, "m_Father"));
        }
    }
}

static void join_instance(PrefabScope *scope, Instance instance)
{
    hang(scope, instance.scope->root,
         unity_file_id(json_member(instance.changes, "m_TransformParent")));
    size_t place = 0;
    JSON_EACH (added, json_member(instance.changes, "m_AddedGameObjects")) {
        PrefabPart *object = find_object(scope, unity_file_id(json_member(added, "addedObject")));
        if (object)
            object->added_as = ++place;
    }
}

static Failure parse_instances(Arena *arena, PrefabSource *source)
{
    const UnityFile *file = source->file;
    source->instances = NEW_ARRAY(arena, const Json *, file->objects.count);
    for (size_t i = 0; i < file->objects.count && !source->failure; i++) {
        Json *fields = NULL;
        if (file->objects.items[i].class_id == CLASS_PREFAB_INSTANCE)
            source->failure = unity_parse_fields(arena, file, &file->objects.items[i], &fields);
        if (json_member(fields, "m_SourcePrefab"))
            source->instances[i] = fields;
    }
    return source->failure;
}

/* A few small files that each hold the next one twice would otherwise fill any memory. */
static bool is_too_large(Resolver *resolver, const UnityFile *file)
{
    resolver->text += file->source->text.length;
    if (!resolver->failure && (resolver->ids > MOST_IDS || resolver->text > MOST_TEXT))
        resolver->failure =
            fail(resolver->arena, "make a prefab of the avatar alone, and give that",
                 "its prefab instances multiply beyond what can be read");
    return resolver->failure;
}

static Failure load(Resolver *resolver, PrefabScope *scope, PrefabSource *source)
{
    const UnityFile *file = source->file;
    if (is_too_large(resolver, file))
        return resolver->failure;
    if (!source->instances && parse_instances(resolver->arena, source))
        return source->failure;
    Instance *instances = NEW_ARRAY(resolver->arena, Instance, file->objects.count);
    PrefabParts own = {0};
    source->is_loading = true;
    for (size_t i = 0; i < file->objects.count && !resolver->failure; i++) {
        const UnityObject *object = &file->objects.items[i];
        if (source->instances[i]) {
            instances[i] = load_instance(resolver, scope, object->id, source->instances[i]);
        } else if (!object->is_stripped) {
            APPEND(resolver->arena, &own, add_part(resolver, scope, object->class_id, object->id));
            LAST(&own)->file = file;
            LAST(&own)->document = object;
        }
    }
    source->is_loading = false;
    if (resolver->failure)
        return resolver->failure;
    learn_ids(resolver, scope, file, instances);
    join_parts(scope, own);
    for (size_t i = 0; i < file->objects.count; i++)
        if (instances[i].scope)
            join_instance(scope, instances[i]);
    return NULL;
}

Failure prefab_resolve(Arena *arena, const UnityFile *file, const char *guid, PrefabSources sources,
                       Prefab *prefab)
{
    *prefab = (Prefab){arena, .allowance = MOST_ADDED_ITEMS};
    Resolver resolver = {arena, prefab, sources, {.arena = arena}};
    PrefabSource source = {file};
    if (guid) {
        map_claim(&resolver.source_of_guid, guid, 0);
        APPEND(arena, &resolver.opened, &source);
    }
    PrefabScope *scope = NEW(arena, PrefabScope);
    scope->known_of_id.arena = arena;
    Failure failure = load(&resolver, scope, &source);
    prefab->root = scope->root && !scope->root->owner ? scope->root : NULL;
    for (size_t i = 0; i < prefab->parts.count && !failure; i++) {
        PrefabPart *part = prefab->parts.items[i];
        if (!part->owner || part->is_removed || is_transform(part->class_id))
            continue;
        PrefabParts *list =
            part->class_id == CLASS_GAME_OBJECT ? &part->owner->children : &part->owner->components;
        APPEND(arena, list, part);
    }
    return failure;
}
