#include "merge/components.h"

#include "plan/scene.h"
#include "unity/write/expression_writer.h"
#include "upload/added_uses.h"

#include <inttypes.h>

/* The avatar as it is uploaded before the merge. NULL if it has no components. */
static const Upload *upload_before(Arena *arena, const MergeJob *job)
{
    const Descriptor *descriptor = plan_descriptor(job->plan);
    return descriptor && descriptor->addons.all.count
               ? upload(arena, &job->own, job->plan->avatar,
                        guid_for(job->build_name, "file", BUILT_FX).text)
               : NULL;
}

void components_add_used_parameters(Arena *arena, const MergeJob *job, Map *names)
{
    const Upload *uploaded = upload_before(arena, job);
    if (!uploaded)
        return;
    const Strings used[] = {upload_added_reads(arena, uploaded),
                            upload_added_writes(arena, uploaded)};
    for (size_t i = 0; i < COUNT_OF(used); i++)
        for (size_t j = 0; j < used[i].count; j++)
            map_add(names, used[i].items[j]);
    for (size_t i = 0; i < uploaded->shared.count; i++)
        map_add(names, uploaded->shared.items[i].listed->name);
}

Strings components_leave_undeclared(Arena *arena, const MergeJob *job, Strings names)
{
    const Upload *uploaded = names.count ? upload_before(arena, job) : NULL;
    Strings left = {0};
    for (size_t i = 0; i < names.count; i++) {
        const ExpressionParameter *listed =
            uploaded ? parameter_list_find(&uploaded->setup.parameters, names.items[i]) : NULL;
        if (!listed || !provenance_is_added(listed->from))
            APPEND(arena, &left, names.items[i]);
    }
    return left;
}

static const char *key_of(Arena *arena, const char *guid, int64_t id)
{
    return text_format(arena, "%s %" PRId64, guid, id);
}

/* What a reference to the page holds, whether it was read or is yet to be written. */
static const char *page_key(const ExpressionMerge *merge, const Page *page)
{
    Arena *arena = merge->arena;
    if (page->file && !page->stem)
        return key_of(arena, page->guid, page->object->id);
    const char *build_name = merge->merged->job.build_name;
    Guid guid = page == merge->merged->ours.menu.items[0] ? guid_for(build_name, "file", BUILT_MENU)
                                                          : page_guid(arena, build_name, page);
    return key_of(arena, guid.text, page_written_id(page));
}

void installers_find(ExpressionMerge *merge)
{
    const Descriptor *descriptor = plan_descriptor(merge->merged->job.plan);
    for (size_t i = 0; descriptor && i < descriptor->addons.all.count; i++) {
        const Addon *addon = &descriptor->addons.all.items[i];
        const AddonAsset *asset =
            addon->kind == MODULAR_INSTALLER
                ? addons_asset(&descriptor->addons, json_member(addon->fields, INSTALLER_TARGET))
                : NULL;
        if (!asset || !asset->menu.count)
            continue;
        APPEND(merge->arena, &merge->merged->aims, (InstallerAim){addon, asset->menu.items[0]});
        map_add(&merge->aimed_at, page_key(merge, asset->menu.items[0]));
    }
}

bool installers_aim_at(const ExpressionMerge *merge, const Page *page)
{
    return page && merge->aimed_at.count &&
           map_get(&merge->aimed_at, page_key(merge, page)) != NONE;
}

void installers_note_copy(ExpressionMerge *merge, const Page *page, const Page *copy)
{
    if (installers_aim_at(merge, page))
        APPEND(merge->arena, &merge->successions,
               (Succession){page_key(merge, page), page_key(merge, copy)});
}

/* The copy of the root has all the pages that the root's file embeds. */
static bool is_embedded_in_root(Menu menu, const Page *page)
{
    for (size_t i = 0; page->file == menu.items[0]->file && i < menu.count; i++)
        for (size_t k = 0; k < menu.items[i]->controls.count; k++) {
            const Control *control = &menu.items[i]->controls.items[k];
            if (control->submenu == page &&
                unity_local_id(json_member(control->from.node, "subMenu")))
                return true;
        }
    return false;
}

static void warn_of_two_places(const ExpressionMerge *merge, const InstallerAim *aim)
{
    const Descriptor *descriptor = plan_descriptor(merge->merged->job.plan);
    REPORT_WARNING(&merge->merged->moves, "lost-menu", (Span){0},
                   "%s installs into a menu that hangs in several places, and from now on its "
                   "controls appear only in one that this build changes",
                   addon_label(merge->arena, &descriptor->addons, aim->installer))
        ->hint = "to have them in another place too, add a second installer in Unity";
}

static void follow(const ExpressionMerge *merge, const Map *page_of_key, InstallerAim *aim)
{
    Menu menu = merge->merged->setup.menu;
    const char *named = page_key(merge, aim->named);
    size_t same = map_get(page_of_key, named), heir = NONE;
    bool has_rival = false;
    for (size_t i = 0; i < merge->successions.count; i++) {
        if (!text_equal(merge->successions.items[i].page, named))
            continue;
        size_t copy = map_get(page_of_key, merge->successions.items[i].copy);
        heir = heir == NONE ? copy : heir;
        has_rival |= copy != heir || (same != NONE && same != heir);
    }
    if (has_rival)
        warn_of_two_places(merge, aim);
    if (heir == NONE && same == NONE)
        return;
    const Page *page = aim->page = menu.items[heir == NONE ? same : heir];
    const Page *holder = page->stem                                      ? page
                         : page->file && is_embedded_in_root(menu, page) ? menu.items[0]
                                                                         : NULL;
    if (!holder)
        return;
    int64_t id = page->stem ? page_written_id(page) : page->object->id;
    if (text_equal(named, key_of(merge->arena, merge_copy_guid(merge, holder->stem), id)))
        return;
    aim->new_stem = holder->stem;
    aim->new_id = id;
}

void installers_follow(ExpressionMerge *merge)
{
    Merged *merged = merge->merged;
    Map page_of_key = {.arena = merge->arena};
    for (size_t i = 0; merged->aims.count && i < merged->setup.menu.count; i++)
        map_claim(&page_of_key, page_key(merge, merged->setup.menu.items[i]), i);
    for (size_t i = 0; i < merged->aims.count; i++)
        follow(merge, &page_of_key, &merged->aims.items[i]);
}

Setup installers_setup_as_aimed(Arena *arena, const Merged *merged)
{
    Setup setup = merged->setup;
    const Descriptor *descriptor = plan_descriptor(merged->job.plan);
    if (!descriptor->addons.all.count)
        return setup;
    setup.menu = menu_gather(arena, merged->setup.menu.items[0]);
    /* An upload knows a page by its object's address, which a copy shares with its model. */
    for (size_t i = 0; i < setup.menu.count; i++) {
        Page *page = setup.menu.items[i];
        if (!page->object)
            continue;
        UnityObject *distinct = NEW(arena, UnityObject);
        *distinct = *page->object;
        page->object = distinct;
    }
    for (size_t i = 0; i < merged->aims.count; i++) {
        const InstallerAim *aim = &merged->aims.items[i];
        if (!aim->page)
            continue;
        setup.menu.items[aim->page->index]->file = aim->named->file;
        setup.menu.items[aim->page->index]->object = aim->named->object;
    }
    return setup;
}
