/* Adds, edits and removes the rig's channels and tracks. */
#include "editor/actions.h"

#include "editor/field_form.h"

/* The way to the track at the cursor. Each place borrows the one before it. */
typedef struct {
    Place file, rig, channel, track;
} Way;

static void find_way(Editor *editor, Way *way, const Track *track)
{
    way->file = (Place){0};
    way->rig = (Place){&way->file, schema_field(&file_schema, "rig"), 0};
    way->channel = (Place){&way->rig, schema_field(place_schema(&way->rig), "channels"), 0};
    way->track = (Place){&way->channel, schema_field(place_schema(&way->channel), "tracks"), 0};
    if (track) {
        place_point_at(editor->plan, &way->channel, track->channel->origin.object);
        place_point_at(editor->plan, &way->track, track->spec->origin.object);
    }
}

/* NULL, after saying why, if it cannot be edited. */
static const Track *track_at_cursor(Editor *editor, Way *way)
{
    const Track *track = editor_target(editor).track;
    find_way(editor, way, track);
    if (place_object(editor->plan, &way->track) == track->spec->origin.object)
        return track;
    editor_say(editor, STYLE_WARNING, "Not possible: the rig is in a file that is read-only here.");
    return NULL;
}

void rig_edit_channels(Editor *editor)
{
    Way way;
    find_way(editor, &way, NULL);
    if (place_object(editor->plan, &way.rig) || field_form_create(editor, &way.rig))
        field_form_list(editor, &way.rig, way.channel.field);
}

void rig_edit_track(Editor *editor)
{
    Way way;
    if (track_at_cursor(editor, &way))
        field_form_entry(editor, &way.track, NULL);
}

void rig_remove_track(Editor *editor)
{
    Way way;
    const Track *track = track_at_cursor(editor, &way);
    if (!track)
        return;
    const Place *gone = track->channel->tracks.count > 1 ? &way.track : &way.channel;
    const Json *owner = place_object(editor->plan, gone->owner);
    Change change = editor_begin(editor);
    field_remove_item(&change, owner, field_member(gone->field, owner),
                      place_object(editor->plan, gone));
    editor_commit(editor, &change, NULL, "Remove %s", track->path);
}
