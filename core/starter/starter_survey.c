/* Offering the body as clothes is worse than missing a hat, so doubt counts for the body. */
#include "starter/starter_survey.h"

#include "avatar/descriptor.h"
#include "base/path.h"
#include "starter/starter_names.h"

typedef struct {
    Arena *arena;
    const Avatar *avatar;
    Indices meshes;
    Role *roles;
    bool *is_worn; /* by its name */
} Survey;

bool starter_fx_animates(const Avatar *avatar, const AvatarObject *object, uint32_t class_id,
                         const char *attribute)
{
    const Controller *fx = avatar->descriptor ? avatar->descriptor->own.fx : NULL;
    Binding binding = {.path = object->path, .attribute = attribute, .class_id = class_id};
    return fx && bindings_find(&fx->properties, binding) != NONE;
}

static bool has_face_shapes(const AvatarObject *object)
{
    for (size_t i = 0; i < object->shapes.count; i++) {
        const Shape *shape = &object->shapes.items[i];
        if (shape->driver || text_contains_folded(shape->name, "vrc.v_") ||
            text_contains_folded(shape->name, "blink") || text_equal(shape->name, "まばたき"))
            return true;
    }
    return false;
}

static void find_named_bodies(Survey *survey)
{
    const Avatar *avatar = survey->avatar;
    const char *own_name =
        avatar->descriptor ? avatar->descriptor->name
                           : path_without_extension(survey->arena, path_name(avatar->source->path));
    for (size_t i = 0; i < survey->meshes.count; i++) {
        size_t mesh = survey->meshes.items[i];
        const AvatarObject *object = &avatar->objects.items[mesh];
        NameMeaning meaning = starter_read_name(survey->arena, object->name);
        survey->is_worn[mesh] = meaning.is_worn;
        bool is_body = meaning.is_body || !*object->path ||
                       (!meaning.is_worn && text_equal(object->name, own_name));
        for (size_t j = 0; avatar->descriptor && j < object->shapes.count; j++)
            is_body |= object->shapes.items[j].driver != NULL;
        survey->roles[mesh] = is_body ? ROLE_BODY : ROLE_GARMENT;
    }
    for (size_t i = 0; i < avatar->expressions.count; i++) {
        const Expression *expression = &avatar->expressions.items[i];
        for (size_t j = 0; expression->is_automatic && j < expression->binds.count; j++)
            survey->roles[expression->binds.items[j].object] = ROLE_BODY;
    }
}

/* Clothes that were cut from the body in Blender keep its visemes, so those tell a face only while
 * no known part of the body has them. */
static void find_faces(Survey *survey)
{
    Indices faces = {0};
    for (size_t i = 0; i < survey->meshes.count; i++) {
        size_t mesh = survey->meshes.items[i];
        if (!has_face_shapes(&survey->avatar->objects.items[mesh]))
            continue;
        if (survey->roles[mesh] == ROLE_BODY)
            return;
        APPEND(survey->arena, &faces, mesh);
    }
    for (size_t i = 0; i < faces.count; i++)
        if (faces.count == 1 || !survey->is_worn[faces.items[i]])
            survey->roles[faces.items[i]] = ROLE_BODY;
}

/* Where nothing has told, the body is the shown, skinned mesh with the most blend shapes. */
static void guess_body(Survey *survey)
{
    const AvatarObject *objects = survey->avatar->objects.items;
    size_t best = NONE;
    for (size_t i = 0; i < survey->meshes.count; i++) {
        size_t mesh = survey->meshes.items[i];
        if (survey->roles[mesh] == ROLE_BODY)
            return;
        if (objects[mesh].drawn == DRAWN_SKINNED && !objects[mesh].is_hidden &&
            !survey->is_worn[mesh] &&
            (best == NONE || objects[mesh].shapes.count > objects[best].shapes.count))
            best = mesh;
    }
    if (best != NONE)
        survey->roles[best] = ROLE_BODY;
}

static void set_aside_unswitchable(Survey *survey)
{
    const Avatar *avatar = survey->avatar;
    bool *is_toggled = NEW_ARRAY(survey->arena, bool, avatar->objects.count);
    for (size_t i = 0; i < avatar->order.count; i++) {
        size_t index = avatar->order.items[i];
        const AvatarObject *object = &avatar->objects.items[index];
        is_toggled[index] =
            *object->path && ((object->parent != NONE && is_toggled[object->parent]) ||
                              starter_fx_animates(avatar, object, CLASS_GAME_OBJECT, "m_IsActive"));
        if (survey->roles[index] != ROLE_GARMENT)
            continue;
        uint32_t renderer =
            object->drawn == DRAWN_SKINNED ? CLASS_SKINNED_RENDERER : CLASS_MESH_RENDERER;
        if (is_toggled[index] || starter_fx_animates(avatar, object, renderer, "m_Enabled"))
            survey->roles[index] = ROLE_TOGGLED;
        else if (object->renderer_is_disabled)
            survey->roles[index] = ROLE_DISABLED;
        else if (survey->meshes.count == 1)
            survey->roles[index] = ROLE_ONLY_MESH;
    }
}

/* An object takes all below it along: what holds the body is no garment, and an inactive object
 * must be the one that is switched for the meshes in it. */
static void follow_hierarchy(Survey *survey)
{
    const Avatar *avatar = survey->avatar;
    Role *roles = survey->roles;
    struct Below {
        bool has_body, has_garment, is_covered;
    } *below = NEW_ARRAY(survey->arena, struct Below, avatar->objects.count);
    for (size_t i = avatar->order.count; i-- > 0;) {
        size_t index = avatar->order.items[i];
        const AvatarObject *object = &avatar->objects.items[index];
        if (roles[index] == ROLE_GARMENT && below[index].has_body && !object->is_hidden)
            roles[index] = ROLE_BODY;
        if (roles[index] == ROLE_NONE && object->is_hidden && *object->path &&
            below[index].has_garment)
            roles[index] = ROLE_GARMENT;
        if (object->parent != NONE) {
            below[object->parent].has_body |= below[index].has_body || roles[index] == ROLE_BODY;
            below[object->parent].has_garment |=
                below[index].has_garment || roles[index] == ROLE_GARMENT;
        }
    }
    for (size_t i = 0; i < avatar->order.count; i++) {
        size_t index = avatar->order.items[i];
        const AvatarObject *object = &avatar->objects.items[index];
        bool is_inside = object->parent != NONE && below[object->parent].is_covered;
        below[index].is_covered = is_inside || (object->is_hidden && roles[index] == ROLE_GARMENT);
        if (is_inside && !object->is_hidden && roles[index] == ROLE_GARMENT)
            roles[index] = ROLE_NONE;
    }
}

static void set_aside_namesakes(Survey *survey)
{
    const Avatar *avatar = survey->avatar;
    for (size_t i = 0; i < survey->meshes.count; i++) {
        size_t top =
            map_get(&avatar->object_of_path, avatar->objects.items[survey->meshes.items[i]].name);
        if (top != NONE && survey->roles[top] == ROLE_GARMENT &&
            avatar->objects.items[top].drawn == NOT_DRAWN)
            survey->roles[top] = ROLE_NAMESAKE;
    }
}

const Role *starter_survey(Arena *arena, const Avatar *avatar)
{
    Survey survey = {arena, avatar, .roles = NEW_ARRAY(arena, Role, avatar->objects.count),
                     .is_worn = NEW_ARRAY(arena, bool, avatar->objects.count)};
    for (size_t i = 0; i < avatar->order.count; i++)
        if (avatar->objects.items[avatar->order.items[i]].drawn != NOT_DRAWN)
            APPEND(arena, &survey.meshes, avatar->order.items[i]);
    find_named_bodies(&survey);
    find_faces(&survey);
    guess_body(&survey);
    set_aside_unswitchable(&survey);
    follow_hierarchy(&survey);
    set_aside_namesakes(&survey);
    return survey.roles;
}
