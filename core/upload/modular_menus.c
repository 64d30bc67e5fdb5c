/* Modular Avatar's installers, groups and submenus. */
#include "upload/modular.h"

enum { SOURCE_IS_CHILDREN = 1, DEEPEST_SOURCE = 256, MOST_CONTROLS = 200000 };

typedef enum { NOT_STARTED, UNDER_WAY, DONE } Progress;

typedef struct {
    Uploading *uploading;
    AddonList *installers; /* for each page that is a target */
    Map target_of_page;
    bool *is_claimed; /* for each add-on: an Install Target names it */
    Page **pages;     /* for each add-on: what an installer adds, or the submenu of an item */
    Progress *progress;
    LIST(bool) is_filled; /* for each page: it has got what is installed into it */
    size_t depth;
} Installation;

static void add_source(Installation *work, Page *page, const Addon *source);
static void add_installer(Installation *work, Page *page, const Addon *installer);

static void warn_once(Installation *work, const Addon *addon, const char *what, const char *hint)
{
    if (map_add(&work->uploading->said, what))
        uploading_warn(work->uploading, addon, "lost-menu", "%s", what)->hint = hint;
}

static bool has_room(Installation *work, const Addon *addon)
{
    if (work->depth < DEEPEST_SOURCE && work->uploading->control_count < MOST_CONTROLS)
        return true;
    if (map_add(&work->uploading->said, "full"))
        uploading_doubt(work->uploading, addon, "its menus are too deep or too many to follow");
    return false;
}

static void add_control(Installation *work, Page *page, Control control)
{
    APPEND(work->uploading->arena, &page->controls, control);
    work->uploading->control_count++;
}

static const Addon *source_on(const Addons *addons, size_t holder)
{
    static const AddonKind kinds[] = {MODULAR_ITEM, MODULAR_GROUP, MODULAR_INSTALL_TARGET};
    const Addon *source = NULL;
    for (size_t i = 0; i < COUNT_OF(kinds) && !source; i++)
        source = addons_on(addons, holder, kinds[i]);
    return source;
}

/* Of the object in this field, else of the add-on's own. */
static void add_children(Installation *work, Page *page, const Addon *addon, const char *key)
{
    const Uploading *uploading = work->uploading;
    size_t named = addons_holder_of(uploading->addons, json_member(addon->fields, key)),
           parent = named == NONE ? addon->holder : named;
    Indices children = uploading->addons->holders.items[parent].children;
    for (size_t i = 0; i < children.count; i++)
        add_source(work, page, source_on(uploading->addons, children.items[i]));
    const Page *guests = uploading->guests[parent];
    for (size_t i = 0; guests && i < guests->controls.count; i++)
        add_control(work, page, guests->controls.items[i]);
}

static size_t target_of(const Installation *work, const Page *page)
{
    uintptr_t address = (uintptr_t)page->object;
    return page->object ? map_get_bytes(&work->target_of_page, BYTES_OF(address)) : NONE;
}

static void fill_page(Installation *work, Page *page)
{
    while (work->is_filled.count <= page->index)
        APPEND(work->uploading->arena, &work->is_filled, false);
    size_t target = page->index ? target_of(work, page) : 0;
    if (work->is_filled.items[page->index] || target == NONE)
        return;
    work->is_filled.items[page->index] = true;
    for (size_t i = 0; i < work->installers[target].count; i++)
        add_installer(work, page, work->installers[target].items[i]);
}

static Page *copy_asset(Installation *work, const Addon *addon, const Json *field)
{
    Uploading *uploading = work->uploading;
    const AddonAsset *asset = uploading_asset(uploading, addon, field);
    /* An unticked installer installs, but no Parameters component renames what it brings. */
    bool is_renamed = addon->kind != MODULAR_INSTALLER || !addon->is_disabled;
    return pages_copy(uploading, asset ? asset->menu : (Menu){0},
                      is_renamed ? modular_translation(uploading, addon->holder, "")
                                 : (Translation){0},
                      holder_of(uploading, addon)->path);
}

static void add_item(Installation *work, Page *page, const Addon *item)
{
    size_t index = addon_index(work->uploading, item);
    Control control = *work->uploading->controls[index];
    if (control.type == CONTROL_SUBMENU && !work->pages[index]) {
        bool has_children = unity_number(item->fields, "MenuSource") == SOURCE_IS_CHILDREN;
        work->pages[index] =
            has_children ? pages_add(work->uploading)
                         : copy_asset(work, item,
                                      json_member(json_member(item->fields, "Control"), "subMenu"));
        if (has_children)
            add_children(work, work->pages[index], item, "menuSource_otherObjectChildren");
    }
    control.submenu = work->pages[index];
    add_control(work, page, control);
}

static const Addon *installer_named_by(const Addons *addons, const Addon *target)
{
    return addons_on(addons, addons_holder_of(addons, json_member(target->fields, "installer")),
                     MODULAR_INSTALLER);
}

/* False, after a warning, if the add-on is needed for its own controls. */
static bool begin(Installation *work, const Addon *addon)
{
    Progress *progress = &work->progress[addon_index(work->uploading, addon)];
    if (*progress == UNDER_WAY) {
        warn_once(work, addon, "is installed into itself, so that circle is cut here",
                  "in Unity, give it another place in the menu");
        return false;
    }
    *progress = UNDER_WAY;
    return true;
}

static void add_source(Installation *work, Page *page, const Addon *source)
{
    if (!source || !has_room(work, source))
        return;
    work->depth++;
    work->uploading->control_count++; /* groups can multiply without any control */
    if (source->kind == MODULAR_ITEM) {
        add_item(work, page, source);
    } else if (source->kind == MODULAR_INSTALL_TARGET) {
        add_installer(work, page, installer_named_by(work->uploading->addons, source));
    } else if (begin(work, source)) {
        add_children(work, page, source, "targetObject");
        work->progress[addon_index(work->uploading, source)] = DONE;
    }
    work->depth--;
}

static void add_installer(Installation *work, Page *page, const Addon *installer)
{
    if (!installer || !has_room(work, installer))
        return;
    size_t index = addon_index(work->uploading, installer);
    if (work->progress[index] != DONE) {
        if (!begin(work, installer))
            return;
        const Addon *source = source_on(work->uploading->addons, installer->holder);
        work->depth++;
        work->pages[index] =
            source ? pages_add(work->uploading)
                   : copy_asset(work, installer, json_member(installer->fields, "menuToAppend"));
        add_source(work, work->pages[index], source);
        fill_page(work, work->pages[index]);
        work->depth--;
        work->progress[index] = DONE;
    }
    for (size_t i = 0, count = work->pages[index]->controls.count; i < count; i++)
        add_control(work, page, work->pages[index]->controls.items[i]);
}

static void claim_target(Installation *work, const UnityObject *page, size_t index)
{

    map_claim_bytes(&work->target_of_page, map_address_key(work->uploading->arena, page), index);
}

/* Target 0 is the root, where those that name its asset come before those that name none. Any other
 * has the number of the first installer that names it, from 1. */
static void sort_installers(Installation *work, AddonList installers)
{
    Uploading *uploading = work->uploading;
    AddonList targets = uploading_addons(uploading, MODULAR_INSTALL_TARGET, MODULAR_INSTALL_TARGET);
    for (size_t i = 0; i < targets.count; i++) {
        const Addon *named = installer_named_by(uploading->addons, targets.items[i]);
        if (named)
            work->is_claimed[addon_index(uploading, named)] = true;
    }
    AddonList aimless = {0};
    Menu own = uploading->result->avatar->descriptor->own.menu;
    if (own.count)
        claim_target(work, own.items[0]->object, 0);
    for (size_t i = 0; i < installers.count; i++) {
        const Addon *installer = installers.items[i];
        const AddonAsset *asset =
            addons_asset(uploading->addons, json_member(installer->fields, "installTargetMenu"));
        /* Unity takes a reference to a missing asset for none. */
        const Page *page = asset && asset->menu.count ? asset->menu.items[0] : NULL;
        if (page)
            claim_target(work, page->object, i + 1);
        if (!work->is_claimed[addon_index(uploading, installer)])
            APPEND(uploading->arena, page ? &work->installers[target_of(work, page)] : &aimless,
                   installer);
    }
    for (size_t i = 0; i < aimless.count; i++)
        APPEND(uploading->arena, &work->installers[0], aimless.items[i]);
}

static void warn_of_lost(Installation *work, AddonList installers)
{
    for (size_t i = 0; i < installers.count; i++)
        if (work->progress[addon_index(work->uploading, installers.items[i])] == NOT_STARTED &&
            has_room(work, installers.items[i]))
            uploading_warn(work->uploading, installers.items[i], "lost-menu",
                           "installs into a menu that the avatar's menu does not lead to, so its "
                           "controls appear nowhere")
                ->hint = "in Unity, press Select Menu on it, and choose a menu of this avatar";
}

static void clear_unlisted_parameters(Uploading *uploading)
{
    const ParameterList *list = &uploading->result->setup.parameters;
    if (uploading->result->avatar->descriptor->parameters_asset.failure)
        return;
    for (size_t i = 0; i < uploading->pages.count; i++)
        for (size_t j = 0; j < uploading->pages.items[i]->controls.count; j++) {
            Control *control = &uploading->pages.items[i]->controls.items[j];
            Strings axes = control->sub_parameters;
            control->sub_parameters = (Strings){0};
            for (size_t k = 0; k < axes.count; k++)
                APPEND(uploading->arena, &control->sub_parameters,
                       parameter_list_find(list, axes.items[k]) ? axes.items[k] : "");
            if (!parameter_list_find(list, control->parameter))
                control->parameter = "";
        }
}

void modular_install_menus(Uploading *uploading)
{
    Arena *arena = uploading->arena;
    AddonList installers = uploading_addons(uploading, MODULAR_INSTALLER, MODULAR_INSTALLER);
    size_t count = uploading->addons->all.count;
    bool is_any_ticked = false;
    for (size_t i = 0; i < installers.count; i++)
        is_any_ticked |= !installers.items[i]->is_disabled;
    Installation work = {uploading,
                         NEW_ARRAY(arena, AddonList, installers.count + 1),
                         {.arena = arena},
                         NEW_ARRAY(arena, bool, count),
                         NEW_ARRAY(arena, Page *, count),
                         NEW_ARRAY(arena, Progress, count)};
    if (is_any_ticked) {
        sort_installers(&work, installers);
        for (size_t i = 0; i < uploading->pages.count; i++)
            fill_page(&work, uploading->pages.items[i]);
        warn_of_lost(&work, installers);
    }
    clear_unlisted_parameters(uploading);
    pages_split(uploading, "More");
}
