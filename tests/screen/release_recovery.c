/* Edits that the editor of version 1.0.0 left unsaved come back. */
#include "base/path.h"
#include "support/release.h"
#include "support/tmux.h"

#include <zlib.h>

TEST(a_released_recovery_file_is_offered_and_restored)
{
    copy_release_project();
    const char *stored = release_text("wardrobe.json.recovery");
    /* That version named the file by the CRC-32 of the config's whole path. */
    const char *config_path = FORMAT("%s%s", root_drive(), path_absolute(arena, "wardrobe.json"));
    put_file(FORMAT("yots-tui/wardrobe.json-%08lx.recovery",
                    crc32(0, (const Bytef *)config_path, (uInt)strlen(config_path))),
             stored);
    open_terminal(80, 24, "yots-tui wardrobe.json; echo end$?");
    SEE("Unsaved edits from last time");
    press("r s");
    SEE("Saved wardrobe.json");
    CHECK_TEXT(get_file("wardrobe.json"), strchr(stored, '\n') + 1);
    press("q");
    SEE("end0");
    CHECK_TEXT(output_of("ls yots-tui"), "");
}
