/* The zip, as a user gets it. */
#include "support/tmux.h"

#define FOLDER "ダウンロード 2"

/* Returns a command that goes into the unpacked folder, where `yots-tui` is then the zip's. */
static const char *unpack(void)
{
    output_of("unzip -q \"$(dirname \"$YOTS_EXE\")\"/yots-tui-%s-windows.zip -d '" FOLDER "'",
              text_split(arena, output_of("yots-tui --version | cut -d ' ' -f 2"), '\n').items[0]);
    return "cd '" FOLDER "'/* && export YOTS_EXE=\"$PWD/yots-tui.exe\"";
}

TEST(the_main_job_works_from_the_unpacked_zip)
{
    const char *enter = unpack();
    open_terminal(80, 24,
                  FORMAT("%s; yots-tui 'assets\\examples\\wardrobe.json'; echo status $?", enter));
    SEE("q quit");
    press("a");
    type_text("ケープ🎀");
    press("C-s s");
    SEE("Saved");
    press("q");
    SEE("status 0");
    enter = FORMAT("%s && cd assets/examples", enter);
    output_of(
        "%s && yots-tui check wardrobe.json --strict && "
        "yots-tui graph wardrobe.json -o wardrobe.svg && grep -q ケープ wardrobe.svg && "
        "yots-tui build wardrobe.json -o 'Assets\\Toggles' && test -s Assets/Toggles/YOTS.prefab",
        enter);
    CHECK_CONTAINS(output_of("%s && cat wardrobe.json", enter), "\"ケープ🎀\"");
    output_of("%s && yots-tui import Assets/Fox/Fox.prefab -o fox.json >report && "
              "sh -c \"$(sed -n 's/^Next: //p' report)\" && yots-tui verify fox.json && "
              "test -s Assets/YOTS/Fox/YOTS_Avatar.prefab",
              enter);
}

TEST(the_program_needs_only_what_windows_has)
{
    static const char *const usual[] = {"advapi32.dll", "kernel32.dll", "msvcrt.dll", "ws2_32.dll",
                                        NULL};
    const char *imported = output_of(
        "%s && x86_64-w64-mingw32-objdump -p yots-tui.exe | sed -n 's/.*DLL Name: //p'", unpack());
    Strings names = text_split(arena, text_lower(arena, imported), '\n');
    CHECK(strings_contain(names, "kernel32.dll"));
    for (size_t i = 0; i < names.count; i++)
        if (text_index(usual, names.items[i]) == NONE)
            FAIL("it imports %s", names.items[i]);
}

TEST(the_zip_has_the_manual_and_each_librarys_licence)
{
    static const char *const licences[][2] = {{"cJSON", "Permission is hereby granted"},
                                              {"Graphviz", "Eclipse Public License"},
                                              {"bson", "Apache License"},
                                              {"yaml", "Permission is hereby granted"},
                                              {"utf8proc", "Permission is hereby granted"},
                                              {"xxHash", "Redistributions in binary"},
                                              {"zlib", "Jean-loup Gailly"},
                                              {"MinGW", "Copyright"},
                                              {"libgcc", "RUNTIME LIBRARY EXCEPTION"}};
    const char *enter = unpack();
    for (size_t i = 0; i < COUNT_OF(licences); i++)
        output_of("%s && grep -q '%s' licences/*%s*", enter, licences[i][1], licences[i][0]);
    output_of("%s && cmp README.md '%s/README.md' && diff -r assets/docs '%s/assets/docs'", enter,
              PROJECT_ROOT, PROJECT_ROOT);
}
