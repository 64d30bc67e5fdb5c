/* Edits that the editor of a released version left unsaved come back. */
#include "base/path.h"
#include "support/release.h"
#include "support/tmux.h"

#include <zlib.h>

TEST_SINCE_1_0_0(a_released_recovery_file_is_offered_and_restored)
{
    const char *config =
        output_of("cd '%s' && printf %%s \"$(basename *.recovery .recovery)\"", release_path("."));
    const char *stored = release_text(FORMAT("%s.recovery", config));
    /* Those versions named the file by the CRC-32 of the config's whole path. */
    const char *config_path = FORMAT("%s%s", root_drive(), path_absolute(arena, config));
    put_file(FORMAT("yots-tui/%s-%08lx.recovery", config,
                    crc32(0, (const Bytef *)config_path, (uInt)strlen(config_path))),
             stored);
    open_terminal(80, 24, FORMAT("yots-tui %s; echo end$?", config));
    SEE("Unsaved edits from last time");
    press("r s");
    SEE(FORMAT("Saved %s", config));
    CHECK_TEXT(get_file(config), strchr(stored, '\n') + 1);
    press("q");
    SEE("end0");
    CHECK_TEXT(output_of("ls yots-tui"), "");
}
