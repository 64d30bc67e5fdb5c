#include "support/configs.h"
#include "support/unity_player.h"

static const char *contents_of(const char *folder)
{
    return output_of("cd %s && find . -type f -exec cksum {} + | sort", folder);
}

TEST(a_build_is_repeatable_and_plays)
{
    put_file("a.json", config("a{x=60}; b{x}>a|'defaultValue': 0"));
    output_of("yots-tui build a.json -o one --name N && yots-tui build a.json -o two --name N");
    CHECK_TEXT(contents_of("one"), contents_of("two"));
    CHECK_EQUAL(
        player_value(player_for_folder("one", "YOTS_FX.controller"), "Body", "blendShape.x"), 60);
    CHECK_CONTAINS(output_of("yots-tui build a.json -o one --name N"), " 0 assets written");
}

TEST(two_avatars_share_no_guid)
{
    put_file("a.json", config("a"));
    output_of(
        "yots-tui build a.json -o Assets/Ann/YOTS && yots-tui build a.json -o Assets/Bo/YOTS");
    CHECK_TEXT(output_of("find Assets -name '*.meta' -exec grep -h guid {} + | sort | uniq -d"),
               "");
}

TEST(a_rebuild_removes_its_own_leftovers_only)
{
    put_file("a.json", config("a; gone|'menuPath': '/M'"));
    output_of("yots-tui build a.json -o out");
    put_file("out/YOTS_Clips/mine.anim", "mine");
    put_file("precious", "mine");
    output_of(
        "echo '00000000000000000000000000000000 YOTS_Clips/../../precious' >>out/.yots-manifest");
    put_file("a.json", config("a"));
    CHECK_CONTAINS(output_of("yots-tui build a.json -o out"), "3 removed");
    CHECK_TEXT(output_of("find out -name '*gone*' -o -name 'YOTS_Menus*'"), "");
    CHECK(file_exists("out/YOTS_Clips/mine.anim") && file_exists("precious"));
}

TEST(a_users_file_is_never_overwritten)
{
    put_file("a.json", config("a"));
    put_file("out/YOTS_FX.controller", "mine");
    Run result = run("yots-tui build a.json -o out");
    CHECK_EQUAL(result.status, 2);
    CHECK_CONTAINS(result.err, "is in the way");
    CHECK_TEXT(output_of("ls -A out; cat out/*"), "YOTS_FX.controller\nmine");
}

TEST(a_file_with_errors_writes_nothing)
{
    put_file("a.json", config("a{x}; b{x}"));
    CHECK_EQUAL(run("yots-tui build a.json -o out").status, 1);
    CHECK(!file_exists("out"));
}

TEST(file_names_suit_windows)
{
    put_file("a.json", config(FORMAT("Hat; hat; CON.x; a:b; a*b; ../up; dot. |'disableMenuEntry': "
                                     "true; %0300d|'menuPath': '/NUL/a?'",
                                     1)));
    const char *names = output_of("yots-tui build a.json -o out >&2 && ls out/YOTS_Clips "
                                  "out/YOTS_Menus | grep -v -e : -e '^$'");
    CHECK_EQUAL(text_split(arena, names, '\n').count, 2 * (16 + 2));
    put_file("names", names);
    CHECK_TEXT(output_of("tr A-Z a-z <names | sort | uniq -d; ! grep -v -E "
                         "'^[A-Za-z0-9_]{1,70}-[0-9a-f]{8}[.](anim|asset)([.]meta)?$' names"),
               "");
}
