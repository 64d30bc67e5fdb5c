#include "base/windows_rules.h"

#include <ctype.h>
#include <strings.h>

size_t windows_root_length(const char *path)
{
    if (isalpha((unsigned char)path[0]) && path[1] == ':' && path[2] == '/')
        return strlen("C:/");
    if (!text_starts_with(path, "//") || !path[2] || path[2] == '/')
        return path[0] == '/';
    size_t length = strlen("//");
    for (int part = 0; part < 2; part++) {
        length += strcspn(path + length, "/");
        length += path[length] == '/';
    }
    return length;
}

const char *windows_plain_path(Arena *arena, const char *path)
{
    path = text_replace(arena, path, '\\', '/');
    if (!text_starts_with(path, "//?/"))
        return path;
    const char *rest = path + strlen("//?/");
    if (strncasecmp(rest, "UNC/", strlen("UNC/")) == 0)
        return text_format(arena, "/%s", rest + strlen("UNC"));
    return windows_root_length(rest) ? rest : path;
}

static bool is_device(const char *name)
{
    static const char *const devices[] = {"con", "prn", "aux", "nul", "conin$", "conout$"};
    size_t length = strcspn(name, ".");
    while (length && name[length - 1] == ' ')
        length--;
    for (size_t i = 0; i < COUNT_OF(devices); i++)
        if (length == strlen(devices[i]) && strncasecmp(name, devices[i], length) == 0)
            return true;
    return length == strlen("com1") && name[3] >= '1' && name[3] <= '9' &&
           (strncasecmp(name, "com", 3) == 0 || strncasecmp(name, "lpt", 3) == 0);
}

static bool is_barred(const char *at)
{
    return (unsigned char)*at < ' ' || strchr("<>:\"|?*\\/", *at) || (!at[1] && strchr(". ", *at));
}

bool windows_allows_name(const char *name)
{
    for (const char *at = name; *at; at++)
        if (is_barred(at))
            return false;
    return *name && !is_device(name);
}

const char *windows_fit_name(Arena *arena, const char *name)
{
    char *fitted = text_copy(arena, name);
    for (char *at = fitted; *at; at++)
        if (is_barred(at))
            *at = '_';
    return windows_allows_name(fitted) ? fitted : text_format(arena, "_%s", fitted);
}

static bool ends_word(char byte)
{
    return !byte || byte == ' ' || byte == '\t';
}

/* Whether an escaped quote was meant to close its word: no later one is left to do that. */
static bool is_last_of_word(const char *quote)
{
    const char *next = strchr(quote + 1, '"');
    return ends_word(quote[1]) &&
           (!next || ((ends_word(next[-1]) || next[-1] == '=') && !ends_word(next[1])));
}

static void add_backslashes(Buffer *out, size_t count)
{
    while (count--)
        buffer_add_char(out, '\\');
}

static const char *read_word(const char *at, Buffer *word)
{
    for (bool is_quoted = false; is_quoted ? *at : !ends_word(*at);) {
        size_t backslashes = strspn(at, "\\");
        at += backslashes;
        if (*at != '"') {
            add_backslashes(word, backslashes);
            if (!backslashes)
                buffer_add_char(word, *at++);
            continue;
        }
        bool is_escaped = backslashes % 2, closes = is_escaped && is_quoted && is_last_of_word(at);
        bool is_doubled = !is_escaped && is_quoted && at[1] == '"';
        add_backslashes(word, closes ? backslashes : backslashes / 2);
        if (is_doubled || (is_escaped && !closes))
            buffer_add_char(word, '"');
        else
            is_quoted = !is_quoted;
        at += 1 + is_doubled;
    }
    return at;
}

Strings windows_split_command(Arena *arena, const char *line)
{
    Strings words = {0};
    while (*(line += strspn(line, " \t"))) {
        Buffer word = {.arena = arena};
        line = read_word(line, &word);
        APPEND(arena, &words, buffer_text(&word));
    }
    return words;
}

const char *windows_quote(Arena *arena, const char *word)
{
    if (*word && !strpbrk(word, " \t\n\""))
        return text_copy(arena, word);
    Buffer out = {.arena = arena};
    for (size_t backslashes = 0;; word++) {
        if (!*word || *word == '"')
            add_backslashes(&out, backslashes + (*word == '"'));
        if (!*word)
            return text_format(arena, "\"%s\"", buffer_text(&out));
        backslashes = *word == '\\' ? backslashes + 1 : 0;
        buffer_add_char(&out, *word);
    }
}

/* The number that is all of `name` after `prefix`, or 0. */
static unsigned number_after(const char *name, const char *prefix)
{
    if (!text_starts_with(name, prefix))
        return 0;
    name += strlen(prefix);
    return strlen(name) > 5 || name[strspn(name, "0123456789")] ? 0
                                                                : (unsigned)strtoul(name, NULL, 10);
}

unsigned windows_code_page(Arena *arena, const char *name)
{
    enum { BEFORE_ISO_8859 = 28590, LAST_ISO_8859 = 16 };
    static const struct {
        const char *name;
        unsigned page;
    } pages[] = {
        {"utf8", PAGE_UTF8},
        {"utf16le", PAGE_UTF16LE},
        {"utf16be", PAGE_UTF16BE},
        {"utf32le", PAGE_UTF32LE},
        {"utf32be", PAGE_UTF32BE},
        {"windows31j", 932},
        {"eucjp", 20932},
        {"gbk", 936},
        {"gb2312", 936},
        {"euccn", 936},
        {"gb18030", 54936},
        {"uhc", 949},
        {"euckr", 949},
        {"big5", 950},
        {"tis620", 874},
        {"koi8r", 20866},
        {"koi8u", 21866},
        {"macintosh", 10000},
        {"ascii", 20127},
        {"usascii", 20127},
        {"latin1", 28591},
        {"latin2", 28592},
        {"latin9", 28605},
    };
    name = text_replace(arena, text_lower(arena, name), '_', '-');
    name = text_join(arena, text_split(arena, name, '-'), "");
    for (size_t i = 0; i < COUNT_OF(pages); i++)
        if (text_equal(name, pages[i].name))
            return pages[i].page;
    unsigned part = number_after(name, "iso8859");
    if (part)
        return part <= LAST_ISO_8859 ? BEFORE_ISO_8859 + part : 0;
    unsigned page = number_after(name, "cp") + number_after(name, "windows") +
                    number_after(name, "ibm") + number_after(name, "ms");
    /* The others stand for the user's own page, or do not hold ASCII where JSON needs it. */
    return page == 437 || (page >= 708 && page <= 950) || (page >= 1250 && page <= 1258) ? page : 0;
}
