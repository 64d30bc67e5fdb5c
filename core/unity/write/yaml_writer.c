#include "unity/write/yaml_writer.h"

#include "base/utf8.h"

#include <inttypes.h>
#include <strings.h>

static bool can_be_plain(const char *text)
{
    for (const char *at = text; *at; at++)
        if (*at < ' ' || *at > '~')
            return false;
    return !strchr("-?:,[]{}#&*!|>'\"%@`~= ", text[0]) && !strchr(": ", text[strlen(text) - 1]) &&
           !strstr(text, ": ") && !strstr(text, " #") && strcasecmp(text, "null") != 0;
}

static void add_quoted(Buffer *out, const char *text)
{
    buffer_add_char(out, '"');
    while (*text) {
        uint32_t character = utf8_next(&text);
        if (character == '"' || character == '\\')
            buffer_add_char(out, '\\');
        if (character == UTF8_INVALID)
            character = 0xFFFD;
        if (character >= ' ' && character <= '~')
            buffer_add_char(out, (char)character);
        else
            buffer_format(out,
                          character <= 0xFF     ? "\\x%02X"
                          : character <= 0xFFFF ? "\\u%04X"
                                                : "\\U%08X",
                          character);
    }
    buffer_add_char(out, '"');
}

void yaml_text(Buffer *out, const char *prefix, const char *text)
{
    buffer_add(out, prefix);
    buffer_add(out, ": ");
    if (!*text || can_be_plain(text))
        buffer_add(out, text);
    else
        add_quoted(out, text);
    buffer_add_char(out, '\n');
}

void yaml_float(Buffer *out, const char *prefix, double value)
{
    buffer_format(out, "%s: %s\n", prefix, float_text(value).text);
}

void yaml_reference(Buffer *out, const char *prefix, int64_t id, const Guid *guid)
{
    if (guid)
        buffer_format(out, "%s: {fileID: %" PRId64 ", guid: %s, type: 2}\n", prefix, id,
                      guid->text);
    else
        buffer_format(out, "%s: " NO_REFERENCE "\n", prefix);
}

void yaml_begin_object(Buffer *out, int class_id, int64_t id, const char *type)
{
    buffer_format(out, "--- !u!%d &%" PRId64 "\n%s:\n", class_id, id, type);
}

void yaml_common_fields(Buffer *out, bool hidden)
{
    buffer_format(out,
                  "  m_ObjectHideFlags: %d\n"
                  "  m_CorrespondingSourceObject: {fileID: 0}\n"
                  "  m_PrefabInstance: {fileID: 0}\n"
                  "  m_PrefabAsset: {fileID: 0}\n",
                  hidden);
}

void yaml_begin_script(Buffer *out, ScriptObject object)
{
    yaml_begin_object(out, 114, object.id, "MonoBehaviour");
    yaml_common_fields(out, object.hidden);
    buffer_format(out,
                  "  m_GameObject: {fileID: %" PRId64 "}\n"
                  "  m_Enabled: 1\n"
                  "  m_EditorHideFlags: 0\n"
                  "  m_Script: %s\n",
                  object.game_object, object.script);
    yaml_text(out, "  m_Name", object.name ? object.name : "");
    yaml_text(out, "  m_EditorClassIdentifier", "");
}
