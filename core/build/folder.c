/* Compares each asset with its file and with what the manifest says was written there. */
#include "build/folder.h"

#include "base/path.h"
#include "build/edited_files.h"
#include "build/folder_lock.h"
#include "build/leftovers.h"

enum { LARGEST_META = 1 << 20 };

/* These compare a build with the one before, so the next build would not find them again. */
static const char *const told_once[] = {
    "changed-number", "changed-type",  "changed-position", "parameter-moved",
    "copied-build",   "renamed-build", "other-config",     NULL};

typedef struct {
    Arena *arena;
    FolderJob job;
    const char *folder;
    const Manifest *earlier;
    bool *still_needed; /* for each of its entries */
    Buffer manifest;
    Journal *journal;
    JournalSteps stale; /* in the manifest's order, each .meta before its asset */
    FilesToKeep to_keep;
    BuildCounts *counts;
} Installer;

/* A file of the build: an asset's own, or its .meta. */
typedef struct {
    const char *name, *path;     /* below the folder; whole */
    Fingerprint recorded, found; /* NO_FINGERPRINT without a record; without a file */
} Present;

static Failure look_at(const Installer *installer, Arena *scratch, const char *name,
                       Fingerprint recorded, Present *file)
{
    *file = (Present){name, path_join(scratch, installer->folder, name), recorded};
    return file_exists(file->path) && !file_is_directory(file->path)
               ? fingerprint_file(scratch, file->path, &file->found)
               : NULL;
}

static Failure look_at_pair(const Installer *installer, Arena *scratch, const ManifestEntry *entry,
                            Present *file, Present *meta)
{
    const char *meta_name = text_format(scratch, "%s.meta", entry->path);
    Failure failure = look_at(installer, scratch, meta_name, entry->meta, meta);
    return failure ? failure : look_at(installer, scratch, entry->path, entry->contents, file);
}

static bool may_be_edited(const Present *file)
{
    return file->found && file->found != file->recorded;
}

/* Without a record, a merged copy counts as edited, since that is what it is there for. A .meta
 * does not: if it must change, its GUID has. */
static void keep_if_edited(Installer *installer, const Present *file)
{
    if (!may_be_edited(file) || (!file->recorded && text_ends_with(file->name, ".meta")))
        return;
    FilesToKeep *files = &installer->to_keep;
    bool is_edited = file->recorded || text_starts_with(file->name, MERGED_PREFIX) ||
                     text_equal(file->name, SCENE_COPY);
    APPEND(installer->arena, is_edited ? &files->edited : &files->doubtful,
           text_copy(installer->arena, file->name));
}

static bool names_guid(Arena *arena, const Present *meta, const char *guid)
{
    Bytes text;
    return meta->found && !file_read(arena, meta->path, LARGEST_META, &text) &&
           strstr(text.data, guid);
}

static bool is_merge_input(const FolderJob *job, const char *path)
{
    const BuildRequest *request = job->request;
    const char *inputs[] = {request->controller, request->menu, request->parameters,
                            job->source->scene};
    FileStamp stamp = file_stamp(path);
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        FileStamp input = inputs[i] ? file_stamp(inputs[i]) : (FileStamp){0};
        if (input.size && bytes_equal(BYTES_OF(stamp), BYTES_OF(input)))
            return true;
    }
    return false;
}

/* Labels and the like stay, as long as the build has nothing new to say in the .meta. */
static Failure place_meta(Installer *installer, Arena *scratch, const Asset *asset,
                          const Present *meta, Fingerprint wanted)
{
    if (meta->found == wanted)
        return NULL;
    bool has_news =
        meta->recorded ? meta->recorded != wanted : text_starts_with(asset->path, MERGED_PREFIX);
    if (!has_news && names_guid(scratch, meta, asset->guid.text))
        return NULL;
    keep_if_edited(installer, meta);
    return journal_stage(installer->journal, scratch, meta->name, meta->found, asset->meta);
}

static Failure place_file(Installer *installer, Arena *scratch, const Asset *asset,
                          const Present *file, ManifestEntry *entry)
{
    Fingerprint wanted = fingerprint_of(asset->contents);
    /* A merge into the copy carries its edits over. They must still count as edits afterwards. */
    bool carries_edits = may_be_edited(file) && is_merge_input(&installer->job, file->path);
    entry->contents = carries_edits ? NO_FINGERPRINT : wanted;
    if (file->found == wanted)
        return NULL;
    if (!carries_edits)
        keep_if_edited(installer, file);
    return journal_stage(installer->journal, scratch, file->name, file->found, asset->contents);
}

/* A new .meta goes first, since Unity gives a file without one a random GUID. An old one is
 * replaced last: a merged copy's says which items are ours, and must match the copy if that is kept
 * aside. */
static void order_pair(JournalStep *meta_then_file)
{
    JournalStep meta = meta_then_file[0];
    if (!meta.found)
        return;
    meta_then_file[0] = meta_then_file[1];
    meta_then_file[1] = meta;
}

static Failure place_asset(Installer *installer, Arena *scratch, const Asset *asset)
{
    const ManifestEntry *earlier = manifest_find(installer->earlier, asset->path);
    ManifestEntry entry = {asset->guid.text, asset->path};
    Present file, meta;
    Failure failure = look_at_pair(installer, scratch, earlier ? earlier : &entry, &file, &meta);
    if (failure)
        return failure;
    if (earlier)
        installer->still_needed[earlier - installer->earlier->entries.items] = true;
    else if (!asset->is_folder && file.found && !names_guid(scratch, &meta, entry.guid))
        return fail(scratch, "move it, or build into another folder",
                    "%s is in the way, and no earlier build made it", file.path);

    JournalSteps *steps = &installer->journal->steps;
    size_t staged = steps->count;
    entry.meta = fingerprint_of(asset->meta);
    failure = place_meta(installer, scratch, asset, &meta, entry.meta);
    if (!failure)
        failure = asset->is_folder ? journal_make_folder(installer->journal, file.path)
                                   : place_file(installer, scratch, asset, &file, &entry);
    if (steps->count == staged + 2)
        order_pair(&steps->items[staged]);
    if (!asset->is_folder)
        *(steps->count > staged ? &installer->counts->written : &installer->counts->unchanged) += 1;
    manifest_write_entry(&installer->manifest, &entry);
    return failure;
}

static Failure take_asset(void *self, Arena *scratch, const Asset *asset)
{
    Installer *installer = self;
    Failure failure = place_asset(installer, scratch, asset);
    return failure_copy(installer->arena, failure);
}

/* A file whose .meta has another GUID is the user's by now, unless Unity gave it that because the
 * whole folder was copied. */
static Failure retire(Installer *installer, Arena *scratch, const ManifestEntry *entry)
{
    Present file, meta;
    Failure failure = look_at_pair(installer, scratch, entry, &file, &meta);
    if (failure || (meta.found && !installer->job.lineage->is_copy &&
                    !names_guid(scratch, &meta, entry->guid)))
        return failure;
    const char *menu = installer->job.request->menu; /* a copy may still lead to such a page */
    bool is_spare_page = text_starts_with(entry->path, MERGED_PREFIX "Menu_") && menu &&
                         !text_starts_with(path_name(menu), MERGED_PREFIX);
    if (is_spare_page ||
        !(text_starts_with(entry->path, MERGED_PREFIX) || text_equal(entry->path, AVATAR_VARIANT) ||
          text_equal(entry->path, SCENE_COPY))) {
        keep_if_edited(installer, &file);
        keep_if_edited(installer, &meta);
        APPEND(installer->arena, &installer->stale,
               (JournalStep){text_copy(installer->arena, meta.name), meta.found});
        APPEND(installer->arena, &installer->stale, (JournalStep){entry->path, file.found});
        installer->counts->removed += file.found != NO_FINGERPRINT;
    } else if (file.found) {
        installer->counts->outdated_copies++;
        manifest_write_entry(&installer->manifest, entry);
    }
    return NULL;
}

static Failure find_stale(Installer *installer)
{
    for (size_t i = 0; i < installer->earlier->entries.count; i++) {
        if (installer->still_needed[i])
            continue;
        Arena *scratch = arena_child(installer->arena);
        Failure failure = retire(installer, scratch, &installer->earlier->entries.items[i]);
        if (failure)
            return failure;
        arena_destroy(scratch);
    }
    return NULL;
}

/* Backwards, so that a folder is emptied before its turn comes. */
static void stage_removals(Installer *installer)
{
    for (size_t i = installer->stale.count; i-- > 0;)
        journal_stage_removal(installer->journal, installer->stale.items[i].path,
                              installer->stale.items[i].found);
}

static void add_notices(Journal *journal, const Diagnostics *diagnostics)
{
    for (size_t i = 0; i < diagnostics->all.count; i++)
        if (text_index(told_once, diagnostics->all.items[i]->code) != NONE)
            journal_add_notice(journal, diagnostics->all.items[i]);
}

static Failure stage_all(Installer *installer)
{
    Arena *arena = installer->arena;
    manifest_write_record(&installer->manifest, &installer->job.lineage->record);
    Failure failure = assets_make(arena, installer->job.source, (AssetSink){take_asset, installer});
    if (failure || (failure = find_stale(installer)))
        return failure;
    Bytes manifest = buffer_bytes(&installer->manifest);
    if (!file_holds(path_join(arena, installer->folder, MANIFEST_NAME), manifest))
        failure = journal_stage(installer->journal, arena, MANIFEST_NAME, NO_FINGERPRINT, manifest);
    stage_removals(installer);
    add_notices(installer->journal, installer->job.diagnostics);
    return failure ? failure : edited_files_stage(installer->journal, installer->to_keep);
}

static Failure install(Installer *installer)
{
    Arena *arena = installer->arena;
    Journal *journal = installer->journal;
    Failure failure = journal_make_folder(journal, installer->folder);
    if (failure || (failure = folder_lock(arena, installer->folder)))
        return failure;
    if (journal_is_in(arena, installer->folder))
        return fail(arena, "build again, which finishes it first",
                    "another build into %s has stopped partway", installer->folder);
    leftovers_remove(journal);
    if ((failure = stage_all(installer)) || (failure = journal_carry_out(journal)))
        return failure;
    journal_tell(journal, installer->job.diagnostics);
    return NULL;
}

Failure folder_build(Arena *arena, FolderJob job, BuildCounts *counts)
{
    Arena *work = arena_child(arena);
    const Manifest *earlier = &job.lineage->earlier;
    Installer *installer = NEW(work, Installer);
    *installer = (Installer){work,
                             job,
                             job.request->output,
                             earlier,
                             NEW_ARRAY(work, bool, earlier->entries.count),
                             .manifest.arena = work,
                             .journal = journal_begin(work, job.request->output),
                             .counts = counts};
    *counts = (BuildCounts){0};
    Failure failure = install(installer);
    failure = failure_copy(arena, failure);
    arena_destroy(work);
    return failure;
}
