#include "upload/fury.h"

enum { DEFAULTS_AS_MOST, DEFAULTS_OFF, DEFAULTS_ON };

static void leave_out_deleted(Uploading *uploading)
{
    const Addons *addons = uploading->addons;
    for (size_t i = 1; i < addons->holders.count; i++)
        uploading->is_left_out[i] |= addons_on(addons, i, FURY_DELETE) ||
                                     uploading->is_left_out[addons->holders.items[i].parent];
}

static void apply_during_upload(Uploading *uploading, const Addon *addon)
{
    CurveList curves =
        fury_read_state(uploading, addon, json_member(addon->fields, "action"), false);
    for (size_t i = 0; i < curves.count; i++)
        uploading_bake(uploading, curves.items[i]);
}

/* Takes the control at this path out of its page. NULL, and no control, if there is none. */
static Page *take_control(Uploading *uploading, const char *text, Control *control)
{
    Strings path = fury_menu_path(uploading->arena, text);
    Page *page = path.count ? uploading->pages.items[0] : NULL;
    for (size_t i = 0; page && i + 1 < path.count; i++)
        page = pages_below(uploading, page, path.items[i]);
    for (size_t i = 0; page && i < page->controls.count; i++) {
        Control *at = &page->controls.items[i];
        if (!text_equal(at->name, LAST(&path)))
            continue;
        *control = *at;
        memmove(at, at + 1, (--page->controls.count - i) * sizeof *at);
        return page;
    }
    return NULL;
}

/* Without a new path it is removed. */
static void move_item(Uploading *uploading, const Addon *addon)
{
    Control control;
    Strings to = fury_menu_path(uploading->arena, unity_text(addon->fields, "toPath"));
    if (!take_control(uploading, unity_text(addon->fields, "fromPath"), &control) || !to.count)
        return;
    control.name = to.items[--to.count];
    Page *page =
        pages_at(uploading, uploading->pages.items[0], to, holder_of(uploading, addon)->path);
    APPEND(uploading->arena, &page->controls, control);
}

static void reorder_item(Uploading *uploading, const Addon *addon)
{
    Control control;
    Page *page = take_control(uploading, unity_text(addon->fields, "path"), &control);
    if (!page)
        return;
    size_t place = strtoul(unity_text(addon->fields, "position"), NULL, 10);
    place = LESSER(place, page->controls.count);
    Control *at = &page->controls.items[place];
    memmove(at + 1, at, (page->controls.count++ - place) * sizeof *at);
    *at = control;
}

static void fix_write_defaults(Uploading *uploading, const Addon *addon)
{
    Controller *fx = uploading->fx->controller;
    DefaultsVotes most = controller_defaults_votes(uploading->given->fx);
    double mode = unity_number(addon->fields, "mode");
    for (size_t i = 0; i < fx->layers.count && mode <= DEFAULTS_ON; i++) {
        DefaultsVotes own = layer_defaults_votes(&fx->layers.items[i]);
        for (size_t j = 0; j < fx->layers.items[i].states.count; j++)
            fx->layers.items[i].states.items[j].writes_defaults =
                (!own.on && !own.off) || mode == DEFAULTS_ON ||
                (mode == DEFAULTS_AS_MOST && most.on > most.off);
    }
}

static void run_each(Uploading *uploading, AddonKind kind,
                     void (*run)(Uploading *uploading, const Addon *addon))
{
    AddonList all = uploading_addons(uploading, kind, kind);
    for (size_t i = 0; i < all.count; i++)
        run(uploading, all.items[i]);
}

void fury_apply(Uploading *uploading)
{
    Fury fury = {uploading, .group_of_tag.arena = uploading->arena};
    uploading->rest_forced_by =
        NEW_ARRAY(uploading->arena, const Addon *, uploading->addons->holders.count);
    leave_out_deleted(uploading);
    run_each(uploading, FURY_APPLY, apply_during_upload);
    AddonList all = uploading_addons(uploading, FURY_TOGGLE, FURY_CONTROLLER);
    for (size_t i = 0; i < all.count; i++) {
        fury.feature_count++;
        (all.items[i]->kind == FURY_TOGGLE ? fury_add_toggle : fury_add_controller)(&fury,
                                                                                    all.items[i]);
    }
    fury_fold_toggles(&fury);
    run_each(uploading, FURY_WRITE_DEFAULTS, fix_write_defaults);
    run_each(uploading, FURY_MOVE_ITEM, move_item);
    run_each(uploading, FURY_REORDER_ITEM, reorder_item);
    pages_split(uploading, "Next");
}
