/* The layer between the program and the operating system. */
#include "support/shell.h"

#include "base/files.h"

#include <errno.h>

TEST(a_folder_is_listed_in_order_with_the_kind_of_each_entry)
{
    output_of("mkdir -p d/b && touch d/c d/.a && ln -s b d/link && mkfifo d/pipe");
    static const FileEntry expected[] = {{".a", FILE_ORDINARY},
                                         {"b", FILE_DIRECTORY},
                                         {"c", FILE_ORDINARY},
                                         {"link", FILE_LINK},
                                         {"pipe", FILE_OTHER}};
    FileEntries entries;
    CHECK_SUCCEEDS(file_list(arena, "d", &entries));
    CHECK(entries.count == COUNT_OF(expected));
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        CHECK_TEXT(entries.items[i].name, expected[i].name);
        CHECK_EQUAL(entries.items[i].kind, expected[i].kind);
    }
    CHECK_FAILS(file_list(arena, "d/c", &entries), "cannot list the folder d/c");
}

TEST(files_are_removed_but_a_full_folder_stays)
{
    put_file("d/b", "text");
    CHECK(!file_remove("d") && !file_remove_directory("d"));
    CHECK(file_remove("d/b") && file_remove_directory("d") && !file_exists("d"));
}

TEST(an_open_file_is_read_at_any_place_within_it)
{
    put_file("d/a", "abcdef");
    LargeFile file;
    char piece[3] = "";
    CHECK_SUCCEEDS(file_open(arena, "d/a", &file));
    CHECK_EQUAL(file.size, 6);
    CHECK(file_read_at(file, 4, piece, 2));
    CHECK_TEXT(piece, "ef");
    CHECK(!file_read_at(file, 5, piece, 2) && !file_read_at(file, UINT64_MAX, piece, 1));
    CHECK_FAILS(file_open(arena, "d", &file), "not an ordinary file");
}

TEST(the_disks_spelling_keeps_links_and_what_does_not_exist_yet)
{
    put_file("Assets/X/a", "");
    output_of("ln -s Assets link");
    CHECK_TEXT(system_spelling(arena, "./link//X/../new/"), "./link//X/../new/");
    CHECK_TEXT(system_spelling(arena, "assets/x"), file_exists("assets") ? "Assets/X" : "assets/x");
}

TEST(a_program_gets_its_arguments_as_they_are)
{
    Strings arguments = {0};
    APPEND(arena, &arguments, "a b");
    APPEND(arena, &arguments, "$HOME;'");
    uint64_t start = system_milliseconds();
    CHECK(system_run(arena, "sleep 0.02; printf >out '[%s]'", arguments));
    CHECK(system_milliseconds() - start >= 20);
    CHECK_TEXT(get_file("out"), "[a b][$HOME;']");
    CHECK(!system_run(arena, "false", arguments));
}

TEST(a_filter_passes_more_than_a_pipe_holds_and_tells_absence_from_failure)
{
    Strings letters = text_split(arena, "a b", ' ');
    Buffer output = {.arena = arena};
    Bytes input = text_bytes(text_format(arena, "%*s", 1 << 20, "a"));
    CHECK(system_filter("tr", letters, input, &output) == 0);
    CHECK(output.length == input.length && text_ends_with(buffer_text(&output), " b"));
    CHECK(system_filter("false", letters, input, &output) == EIO);
    CHECK(system_filter("no such program", letters, input, &output) == ENOENT);
}

TEST(the_check_for_stray_system_calls_finds_headers_and_calls)
{
    const char *check = PROJECT_ROOT "/tests/layout/system_calls . 2>&1; echo $?";
    put_file("app/a.c", "#include <stdio.h>\nfile_remove(path);\n");
    put_file("core/a_posix.c", "#include <unistd.h>\n");
    put_file("views/a.h", "");
    CHECK_TEXT(output_of("%s", check), "0\n");
    put_file("views/a.h", "#include <sys/stat.h>\nremove(path);\n");
    CHECK_CONTAINS(output_of("%s", check), "views/a.h:1:#include <sys/stat.h>\nviews/a.h:2:remove");
    CHECK_CONTAINS(output_of("%s", check), "\n1\n");
    put_file("views/a.h", "#ifndef YOTS_A_H\n#ifdef _WIN32\n#elif __APPLE__\n");
    CHECK(text_starts_with(output_of("%s", check), "views/a.h:2:#ifdef _WIN32\nviews/a.h:3:#elif"));
}
