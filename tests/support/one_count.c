#include "support/one_count.h"

static const cJSON *written_list(const char *folder, const char *file, const char *path)
{
    const cJSON *list =
        at(load_unity_file(get_file(FORMAT("%s/YOTS_Merged_%s", folder, file))), path);
    CHECK(list);
    return list;
}

const cJSON *written_layers(const char *folder)
{
    return written_list(folder, "FX.controller", "9100000/AnimatorController/m_AnimatorLayers");
}

const cJSON *written_parameters(const char *folder)
{
    return written_list(folder, "Parameters.asset", "11400000/MonoBehaviour/parameters");
}

static int written_bits(const char *folder)
{
    enum { LISTED_BOOL = 2 };
    int bits = 0;
    const cJSON *parameter;
    cJSON_ArrayForEach (parameter, written_parameters(folder))
        if (flag_field(parameter, "networkSynced"))
            bits += number_at(parameter, "valueType") == LISTED_BOOL ? 1 : 8;
    return bits;
}

size_t count_in_text(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)); text++)
        count++;
    return count;
}

static void check_counts(const char *command, const cJSON *report, const char *folder)
{
    CHECK_TEXT(FORMAT("%s: %g layers, %g bits", command, number_at(report, "layers"),
                      number_at(report, "syncedBits")),
               FORMAT("%s: %d layers, %d bits", command, cJSON_GetArraySize(written_layers(folder)),
                      written_bits(folder)));
}

/* The terminal gets control characters in another form, so only what follows them is compared. */
static const char *printable_end(const char *message)
{
    const char *end = message;
    for (; *message; message++)
        if ((unsigned char)*message < ' ')
            end = message + 1;
    return end;
}

static void check_findings(const cJSON *report, const char *printed)
{
    static const char *const codes[] = {"layer-overlap", "value-sticks", "masked"};
    for (size_t i = 0; i < COUNT_OF(codes); i++) {
        size_t count = 0;
        const cJSON *finding;
        cJSON_ArrayForEach (finding, at(report, "diagnostics")) {
            if (!text_equal(text_at(finding, "code"), codes[i]))
                continue;
            count++;
            CHECK_CONTAINS(printed, printable_end(text_at(finding, "message")));
        }
        if (count != count_in_text(printed, FORMAT("[%s]", codes[i])))
            FAIL("check finds %s %zu times, but build says:\n%s", codes[i], count, printed);
    }
}

Answers build_with_one_count(const char *config, const char *folder)
{
    Run before = run("yots-tui check %s --json", config);
    Run built = run("yots-tui build %s -o %s --merge-avatar", config, folder);
    if (before.status != built.status || built.status > 1 || built.status < 0)
        FAIL("check exits with %d, and build with %d:\n%s%s%s", before.status, built.status,
             before.out, before.err, built.err);
    if (built.status)
        return (Answers){built};

    CHECK_CONTAINS(built.out, FORMAT(" %d of 256 synced bits", written_bits(folder)));
    check_counts("audit",
                 parse_json(run("yots-tui audit %s/YOTS_Avatar.prefab --json", folder).out),
                 folder);
    check_counts("check before the build", parse_json(before.out), folder);
    check_findings(parse_json(before.out), built.err);
    const cJSON *after = parse_json(output_of("yots-tui check %s --json", config));
    check_counts("check after the build", after, folder);
    check_findings(after, built.err);
    return (Answers){built, after};
}
