#include "support/project.h"

const char *clip_text(const char *curves)
{
    static const char *const lists[] = {"m_RotationCurves", "m_EulerCurves", "m_PositionCurves",
                                        "m_ScaleCurves",    "m_PPtrCurves",  "m_FloatCurves"};
    Buffer out = {.arena = arena};
    buffer_add(&out, "AnimationClip:\n");
    Strings each = text_split(arena, curves, ';');
    for (size_t list = 0; list < COUNT_OF(lists); list++) {
        buffer_format(&out, "  %s:\n", lists[list]);
        for (size_t i = 0; i < each.count; i++) {
            Strings parts = text_split(arena, each.items[i], '|');
            bool is_swap = text_starts_with(parts.items[3], "{fileID");
            const char *own = is_swap                    ? "m_PPtrCurves"
                              : parts.items[3][0] == '{' ? parts.items[1]
                                                         : "m_FloatCurves";
            if (!text_equal(own, lists[list]))
                continue;
            buffer_format(&out, "  - path: %s\n    attribute: %s\n    classID: %s\n    curve:\n%s",
                          parts.items[0], parts.items[1], parts.items[2],
                          is_swap ? "" : "      m_Curve:\n");
            for (size_t key = 3; key < parts.count; key++)
                buffer_format(&out, "      - time: %zu\n        value: %s\n", key - 3,
                              parts.items[key]);
        }
    }
    return buffer_text(&out);
}

void put_clip(const char *name, const char *curves)
{
    put_file(FORMAT("Assets/%s.anim", name),
             FORMAT("%%YAML 1.1\n--- !u!74 &7400000\n%s", clip_text(curves)));
}

void put_asset(const char *path, char digit)
{
    put_file(FORMAT("Assets/%s", path), "");
    put_file(FORMAT("Assets/%s.meta", path),
             FORMAT("fileFormatVersion: 2\nguid: %s\n",
                    (char *)memset(NEW_ARRAY(arena, char, 33), digit, 32)));
}
