#include "support/project.h"

void put_clip(const char *name, const char *curves)
{
    Buffer vectors = {.arena = arena}, floats = {.arena = arena};
    Strings each = text_split(arena, curves, ';');
    for (size_t i = 0; i < each.count; i++) {
        Strings parts = text_split(arena, each.items[i], '|');
        Buffer *out = parts.items[3][0] == '{' ? &vectors : &floats;
        if (out == &vectors)
            buffer_format(out, "  %s:\n", parts.items[1]);
        buffer_format(
            out, "  - path: %s\n    attribute: %s\n    classID: %s\n    curve:\n      m_Curve:\n",
            parts.items[0], parts.items[1], parts.items[2]);
        for (size_t key = 3; key < parts.count; key++)
            buffer_format(out, "      - time: %zu\n        value: %s\n", key - 3, parts.items[key]);
    }
    put_file(FORMAT("Assets/%s.anim", name),
             FORMAT("%%YAML 1.1\n--- !u!74 &7400000\nAnimationClip:\n%s  m_FloatCurves:\n%s",
                    buffer_text(&vectors), buffer_text(&floats)));
}

void put_asset(const char *path, char digit)
{
    put_file(FORMAT("Assets/%s", path), "");
    put_file(FORMAT("Assets/%s.meta", path),
             FORMAT("fileFormatVersion: 2\nguid: %s\n",
                    (char *)memset(NEW_ARRAY(arena, char, 33), digit, 32)));
}
