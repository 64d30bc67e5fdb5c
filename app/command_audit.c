/* The audit command. Its findings are its result, so they go to stdout. */
#include "commands.h"

#include "audit/audit.h"
#include "avatar/descriptor.h"
#include "avatar/opening.h"
#include "avatar_argument.h"
#include "base/path.h"
#include "report/json_reports.h"
#include "report/upload_report.h"

static void say_summary(Arena *arena, const Descriptor *descriptor, const Audit *audit)
{
    const char *layers =
        descriptor->fx_asset.failure
            ? "FX unread"
            : text_format(arena, "%zu FX layer%s", audit->layer_count, plural(audit->layer_count));
    const char *bits =
        descriptor->parameters_asset.failure
            ? "parameters unread"
            : text_format(arena, "%zu of %d synced bits", audit->synced_bits, SYNCED_BIT_BUDGET);
    console_say(arena, "%s: %s, %s%s; %s", descriptor->name, layers, bits,
                upload_own_count_suffix(audit->uploaded),
                diagnostics_count_text(arena, &audit->diagnostics));
    if (upload_has_addons(audit->uploaded))
        console_say_lines(arena, upload_summary_lines(arena, audit->uploaded));
}

int command_audit(Arena *arena, const Arguments *arguments)
{
    const char *path = arguments->words.items[0];
    const Avatar *avatar;
    Failure failure = avatar_argument_open(arena, arguments, path, &avatar);
    if (failure)
        return console_fail(arena, failure);
    if (!avatar->descriptor && !names_prefab_or_scene(arena, path))
        return console_give_up(arena, "%s %s; give the avatar's .prefab, or its .unity scene", path,
                               avatar->is_broken
                                   ? "is no prefab or scene"
                                   : "is a model, which has no layers or menu to audit");

    bool as_json = option_value(arguments, OPTION_JSON);
    Audit audit = audit_avatar(arena, avatar, as_json ? AUDIT_ALL_NAMES : AUDIT_FEW_NAMES);
    if (as_json) {
        console_say_bytes(audit_as_json(arena, &audit));
    } else if (avatar->is_broken) {
        console_report(arena, &audit.diagnostics);
    } else if (!avatar->descriptor) {
        console_say_findings(arena, &audit.diagnostics, NULL);
        console_say(arena,
                    "%s is no avatar: it has no avatar descriptor that can be read, so nothing was "
                    "audited.",
                    path_name(path));
    } else {
        console_say_findings(arena, &audit.diagnostics, avatar->descriptor->project);
        say_summary(arena, avatar->descriptor, &audit);
    }
    bool fails =
        diagnostics_have_errors(&audit.diagnostics) ||
        (option_value(arguments, OPTION_STRICT) && audit.diagnostics.counts[SEVERITY_WARNING]);
    return fails ? STATUS_FAULTY_INPUT : STATUS_FINE;
}
