/* Finds an object that a toggle switches on, and that still cannot be seen. */
#include "plan/checks/naming.h"

static bool is_animated(NameCheck *naming, Binding binding)
{
    const Controller *fx = plan_avatar_fx(naming->plan);
    return naming_find_property(naming, text_bytes(binding.path), binding.attribute) != NONE ||
           bindings_find(&fx->properties, binding) != NONE;
}

/* The same toggle's write of the object at the start of this path, or NULL. */
static const Write *write_above(NameCheck *naming, const Named *named, size_t length)
{
    const Plan *plan = naming->plan;
    size_t index =
        naming_find_property(naming, (Bytes){named->property->binding.path, length}, "m_IsActive");
    if (index == NONE)
        return NULL;
    const Property *above = &plan->properties.items[index];
    size_t place = stack_place_of(plan, &plan->stacks.items[above->stack], named->write->toggle);
    return place == NONE ? NULL : &plan->writes.items[above->writes[place]];
}

static bool is_ever_shown_with(const Write *child, const Write *parent)
{
    return child->grid || parent->grid || (child->on > 0 && parent->on > 0) ||
           (child->off > 0 && parent->off > 0);
}

static void check_toggled_parents(NameCheck *naming, const Named *named)
{
    const char *path = named->property->binding.path;
    for (const char *end = strchr(path, '/'); end; end = strchr(end + 1, '/')) {
        const Write *parent = write_above(naming, named, (size_t)(end - path));
        if (parent && !is_ever_shown_with(named->write, parent))
            naming_warn(naming, named, "hidden-parent", path,
                        "\"%s\" is shown only while \"%.*s\" is hidden, which hides all below it",
                        path, (int)(end - path), path)
                ->hint = "hide the parent's other children in its place, or move this one out";
    }
}

/* The root is left out: an avatar that is switched off in its scene is still uploaded whole. */
static void check_scene_parents(NameCheck *naming, const Named *named)
{
    const Avatar *avatar = naming->plan->avatar;
    for (size_t i = named->object->parent; i != NONE; i = avatar->objects.items[i].parent) {
        const AvatarObject *parent = &avatar->objects.items[i];
        if (parent->is_hidden && *parent->path &&
            !is_animated(naming, (Binding){parent->path, "m_IsActive", CLASS_GAME_OBJECT}))
            naming_warn(naming, named, "hidden-parent", named->property->binding.path,
                        "\"%s\" cannot be seen: \"%s\" is off in the scene, and no toggle shows it",
                        named->property->binding.path, parent->path)
                ->hint = "switch the parent on in Unity, or show it too";
    }
}

void naming_check_visibility(NameCheck *naming, const Named *named)
{
    const AvatarObject *object = named->object;
    if (!(named->write->on > 0 || named->write->off > 0))
        return;
    if (naming->plan->toggles.items[named->write->toggle].write_count > 1)
        check_toggled_parents(naming, named);
    if (!object)
        return;
    if (naming->plan->avatar->descriptor)
        check_scene_parents(naming, named);
    uint32_t renderer = object->drawn == DRAWN_PLAIN ? CLASS_MESH_RENDERER : CLASS_SKINNED_RENDERER;
    if (object->renderer_is_disabled && !object->children.count &&
        !is_animated(naming, (Binding){object->path, "m_Enabled", renderer}))
        naming_warn(naming, named, "disabled-renderer", object->path,
                    "the renderer of \"%s\" is disabled, so switching the object on shows nothing",
                    object->path)
            ->hint = "in Unity, tick the renderer's box, and untick the object's in its place";
}
