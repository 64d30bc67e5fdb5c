/* Finds names that look wrong in themselves, where no avatar can say whether they are. */
#include "base/folding.h"
#include "plan/checks/naming.h"

/* NULL if nothing is wrong with it. */
static const char *path_flaw(const char *path)
{
    if (!strpbrk(path, "/\\."))
        return NULL;
    if (strchr(path, '\\'))
        return "has a \\, and only a / parts two objects";
    if (*path == '/' || text_ends_with(path, "/"))
        return "starts or ends with a /";
    if (strstr(path, "//"))
        return "has nothing between two /";
    for (const char *part = path; *part; part += *part == '/') {
        size_t length = strcspn(part, "/");
        if (length <= 2 && strspn(part, ".") == length)
            return "has a . or a .., which mean nothing in Unity's hierarchy";
        part += length;
    }
    return NULL;
}

/* The first write whose path and attribute fold to the same. */
static const Write *first_alike(NameCheck *naming, Map *map, const Write *write,
                                const char *attribute)
{
    const Plan *plan = naming->plan;
    naming->key.length = 0;
    fold_text(&naming->key, plan->properties.items[write->property].binding.path);
    buffer_add_char(&naming->key, '\n');
    fold_text(&naming->key, attribute);
    Bytes key = buffer_bytes(&naming->key);
    size_t first = map_get_bytes(map, key);
    if (first != NONE)
        return &plan->writes.items[first];
    map_claim_bytes(map, (Bytes){text_slice(naming->scratch, key.data, key.length), key.length},
                    (size_t)(write - plan->writes.items));
    return write;
}

static void report_twin(NameCheck *naming, const Named *named, const char *name, const char *twin,
                        const Write *first)
{
    naming_warn(naming, named, "near-twin", name,
                "\"%s\" looks like \"%s\", which \"%s\" animates, but to Unity they are two", name,
                twin, naming->plan->toggles.items[first->toggle].name)
        ->hint = "spell both alike; if the avatar has both, name it under \"avatar\"";
}

/* A misspelling that the eye passes over also hides the conflict between the two. */
static void check_twins(NameCheck *naming, const Named *named)
{
    const Plan *plan = naming->plan;
    const Property *property = named->property;
    const Write *first = first_alike(naming, &naming->folded_paths, named->write, "");
    const Property *other = &plan->properties.items[first->property];
    if (!text_equal(property->binding.path, other->binding.path)) {
        report_twin(naming, named, property->binding.path, other->binding.path, first);
        return;
    }
    if (property->binding.class_id == CLASS_GAME_OBJECT)
        return;
    first = first_alike(naming, &naming->folded_names, named->write, property->binding.attribute);
    other = &plan->properties.items[first->property];
    if (!text_equal(property->binding.attribute, other->binding.attribute))
        report_twin(naming, named, binding_label(naming->scratch, property->binding),
                    binding_label(naming->scratch, other->binding), first);
}

void naming_check_spelling(NameCheck *naming, const Named *named)
{
    static const char *const prefixes[] = {MATERIAL_PREFIX, SHAPE_PREFIX};
    const Property *property = named->property;
    const char *flaw = named->object ? NULL : path_flaw(property->binding.path);
    if (flaw)
        naming_warn(naming, named, "impossible-path", property->binding.path, "the path \"%s\" %s",
                    property->binding.path, flaw)
            ->hint = "write it from the avatar's root down, like \"Armature/Hips/Bag\"";
    for (size_t i = 0; i < COUNT_OF(prefixes); i++)
        if (text_starts_with(property->binding.attribute, prefixes[i]) &&
            text_starts_with(property->binding.attribute + strlen(prefixes[i]), prefixes[i]))
            naming_warn(naming, named, "doubled-prefix", "",
                        "this animates \"%s\": the \"%s\" is added for you",
                        property->binding.attribute, prefixes[i])
                ->hint = text_format(naming->plan->arena, "leave out \"%s\"", prefixes[i]);
    /* Its first write stands for a property. */
    if (named->write == &naming->plan->writes.items[property->writes[0]] && !flaw)
        check_twins(naming, named);
}

static void add_if_spaced(Map *names, const char *name)
{
    if (spec_has_stray_space(name))
        map_add(names, name);
}

static Map spaced_names_of(Arena *arena, const Avatar *avatar)
{
    Map names = {.arena = arena};
    for (size_t i = 0; avatar && i < avatar->objects.count; i++) {
        const AvatarObject *object = &avatar->objects.items[i];
        add_if_spaced(&names, object->name);
        add_if_spaced(&names, object->path);
        for (size_t j = 0; j < object->shapes.count; j++)
            add_if_spaced(&names, object->shapes.items[j].name);
    }
    for (size_t i = 0; avatar && i < avatar->materials.count; i++)
        add_if_spaced(&names, avatar->materials.items[i].name);
    return names;
}

void stage_check_spaces(Plan *plan)
{
    for (size_t i = 0; i < plan->files.count; i++) {
        const FileSpec *file = &plan->files.items[i];
        Map meant = spaced_names_of(plan->arena, file->spaced.count ? plan->avatar : NULL);
        for (size_t j = 0; j < file->spaced.count; j++)
            if (map_get(&meant, file->spaced.items[j].text) == NONE)
                REPORT_WARNING(
                    &plan->diagnostics, "stray-space",
                    name_span(file->origin, file->spaced.items[j]),
                    "\"%s\" starts or ends with a space, which counts as part of the name",
                    file->spaced.items[j].text)
                    ->hint = "remove the space, unless the name in Unity has it too";
    }
}
