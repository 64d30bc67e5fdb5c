/* Not all of Unicode: the marks of Latin, Cyrillic, kana and Hangul, the widths of ASCII and kana,
 * and the case of ASCII. macOS stores names with their marks apart, and Japanese keyboards type
 * letters at either width. */
#include "base/folding.h"

#include "base/utf8.h"

#include <uchar.h>

enum { FIRST_WIDE = 0xFF01, LAST_WIDE = 0xFF5E, WIDE_SPACE = 0x3000 };
enum { FIRST_NARROW = 0xFF61, LAST_NARROW = 0xFF9F };
enum { FIRST_SYLLABLE = 0xAC00, LAST_SYLLABLE = 0xD7A3, VOWELS = 21, FINALS = 28 };
enum { FIRST_INITIAL = 0x1100, FIRST_VOWEL = 0x1161, NO_FINAL = 0x11A7 };

/* clang-format off */
static const char32_t widened[] = U"。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセ"
                                  U"ソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン\u3099\u309A";

/* From the Unicode Character Database. Each row's letters are in ascending order. */
static const struct {
    uint32_t mark;
    const char32_t *marked, *bare;
} marks[] = {
    {0x300, U"ÀÈÌÒÙàèìòùЀЍѐѝẦầẰằỀềỒồỜờỪừỲỳ", U"AEIOUaeiouЕИеиÂâĂăÊêÔôƠơƯưYy"},
    {0x301, U"ÁÉÍÓÚÝáéíóúýĆćĹĺŃńŔŕŚśŹźЃЌѓќẤấẮắẾếỐốỚớỨứ", U"AEIOUYaeiouyCcLlNnRrSsZzГКгкÂâĂăÊêÔôƠơƯư"},
    {0x302, U"ÂÊÎÔÛâêîôûĈĉĜĝĤĥĴĵŜŝŴŵŶŷẬậỆệỘộ", U"AEIOUaeiouCcGgHhJjSsWwYyẠạẸẹỌọ"},
    {0x303, U"ÃÑÕãñõĨĩŨũẪẫẴẵẼẽỄễỖỗỠỡỮữỸỹ", U"ANOanoIiUuÂâĂăEeÊêÔôƠơƯưYy"},
    {0x304, U"ĀāĒēĪīŌōŪū", U"AaEeIiOoUu"},
    {0x306, U"ĂăĔĕĞğĬĭŎŏŬŭЎЙйўẶặ", U"AaEeGgIiOoUuУИиуẠạ"},
    {0x307, U"ĊċĖėĠġİŻż", U"CcEeGgIZz"},
    {0x308, U"ÄËÏÖÜäëïöüÿŸЁЇёї", U"AEIOUaeiouyYЕІеі"},
    {0x309, U"ẢảẨẩẲẳẺẻỂểỈỉỎỏỔổỞởỦủỬửỶỷ", U"AaÂâĂăEeÊêIiOoÔôƠơUuƯưYy"},
    {0x30A, U"ÅåŮů", U"AaUu"},
    {0x30B, U"ŐőŰű", U"OoUu"},
    {0x30C, U"ČčĎďĚěĽľŇňŘřŠšŤťŽž", U"CcDdEeLlNnRrSsTtZz"},
    {0x31B, U"ƠơƯư", U"OoUu"},
    {0x323, U"ẠạẸẹỊịỌọỢợỤụỰựỴỵ", U"AaEeIiOoƠơUuƯưYy"},
    {0x327, U"ÇçĢģĶķĻļŅņŖŗŞşŢţ", U"CcGgKkLlNnRrSsTt"},
    {0x328, U"ĄąĘęĮįŲų", U"AaEeIiUu"},
    {0x3099, U"がぎぐげござじずぜぞだぢづでどばびぶべぼ", U"かきくけこさしすせそたちつてとはひふへほ"},
    {0x3099, U"ゔゞガギグゲゴザジズゼゾダヂヅデドバビブ", U"うゝカキクケコサシスセソタチツテトハヒフ"},
    {0x3099, U"ベボヴヷヸヹヺヾ", U"ヘホウワヰヱヲヽ"},
    {0x309A, U"ぱぴぷぺぽパピプペポ", U"はひふへほハヒフヘホ"},
};
/* clang-format on */

static size_t split_syllable(uint32_t syllable, uint32_t *folded)
{
    folded[0] = FIRST_INITIAL + syllable / (VOWELS * FINALS);
    folded[1] = FIRST_VOWEL + syllable / FINALS % VOWELS;
    folded[2] = NO_FINAL + syllable % FINALS;
    return folded[2] == NO_FINAL ? 2 : 3;
}

size_t fold_character(uint32_t character, uint32_t folded[LONGEST_FOLD])
{
    if (character >= FIRST_SYLLABLE && character <= LAST_SYLLABLE)
        return split_syllable(character - FIRST_SYLLABLE, folded);
    if (character >= FIRST_WIDE && character <= LAST_WIDE)
        character = character - FIRST_WIDE + '!';
    else if (character >= FIRST_NARROW && character <= LAST_NARROW)
        character = widened[character - FIRST_NARROW];
    else if (character == WIDE_SPACE)
        character = ' ';
    for (size_t row = 0; character >= 0x80 && row < COUNT_OF(marks); row++)
        for (size_t i = 0; marks[row].marked[i] && marks[row].marked[i] <= character; i++)
            if (marks[row].marked[i] == character) {
                size_t count = fold_character(marks[row].bare[i], folded);
                folded[count] = marks[row].mark;
                return count + 1;
            }
    folded[0] = character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character;
    return 1;
}

void fold_text(Buffer *buffer, const char *text)
{
    /* Nearly every name is ASCII throughout. */
    for (char *out = buffer_reserve(buffer, strlen(text)); *text && (unsigned char)*text < 0x80;
         text++, buffer->length++)
        *out++ = (char)(*text >= 'A' && *text <= 'Z' ? *text - 'A' + 'a' : *text);
    while (*text) {
        uint32_t folded[LONGEST_FOLD];
        for (size_t i = 0, count = fold_character(utf8_next(&text), folded); i < count; i++)
            utf8_add(buffer, folded[i]);
    }
}
