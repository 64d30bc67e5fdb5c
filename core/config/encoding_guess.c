/* Most bytes are valid in several code pages, but read as likely text in only one. Each reading is
 * given a cost, which is roughly the bits that it would take to tell to a reader of that language.
 * The cheapest wins. The East Asian standards help, for they put common characters together. */
#include "config/encoding_guess.h"

#include "base/system/system.h"
#include "base/utf8.h"

#include <ctype.h>

enum { SAMPLE_BYTES = 64 * 1024 };
enum {
    ASCII = 5,
    LETTER = 5,
    CAPITAL = 7,
    SIGN = 7,
    FAVOURITE = 9,
    USUAL = 13,
    RARE = 18,
    ODD = 24
};
/* Added for a character in strange company. */
enum { UNEXPECTED = 4, BESIDE_LATIN = 5, OUT_OF_PLACE = 8 };

typedef struct {
    uint32_t before, character, after;
    const char *text; /* the character, as UTF-8 */
    unsigned code;    /* its one or two bytes in the file */
} Place;

typedef struct {
    const char *name;
    bool has_pairs;
    int (*cost)(Place place);
} CodePage;

/* Frequent in each language, or in the names of clothes. */
static const char western_signs[] = "‘’“”„–—…°€«»·×¡¿£©®™\u00A0",
                  western_letters[] = "àáâãäåæçèéêëìíîïñòóôõöøùúûüßœšž",
                  russian_letters[] = "оеаинтсрвлкмдпуяОЕАИНТСРВЛКМДПУЯ";
static const char hanzi[] =
    "的一是不了在人有我他中大上下小子文用可以出生成作分面方法能行定所多部色白黑表情身手口目耳尾巴"
    "眼帽衣服裙鞋靴套外衫巾帶带包角翅膀花光心星月水火毛皮胸腰腿足肩背前左右全主道具武器配件睡泳女"
    "男切模型材形效果示藏菜默肤膚特亮度明暗透原始新物品名字置式高短紫粉金指甲戒披斗篷罩衬襯头发裤"
    "袜镜饰装开关换脸颜红蓝绿黄长项链环围猫内连丝领结显隐单认动态质变为这个无时选择设頭髮褲襪鏡飾"
    "裝開關換臉顏紅藍綠黃長項鍊環圍貓內連絲領結顯隱單認動態質變為這個無時選擇設";
static const char hangul[] =
    "가각간감갑강같개거걸검것게겨결경계고곡곤골공과관광교구국굴귀그근글금기긴길깃꼬꽃끄나날남내너"
    "넥노높누눈는늘능니님다단달담당대더데도동되된됨두뒤드든들등디때또띠라락란람랑래러런레렌려력렬"
    "령로록롱료루류르른를름리린림립링마막만말맛망매머먼메면명모목몸못무문물미민바박반발밝방배백버"
    "번법베벨변별보복본봉부분불브블비빛빨뿔사산상새색생샤서선설성세션셔소속손송수숨쉬슈스슬습시식"
    "신실심아안않알액야약양어언얼업없었에여역연열염영예오온올옵옷와완왼외요용우운울움웃원웨위유은"
    "을음응의이인일읽임입있자작잘잠장재저적전절점정제젝져조족존종좌주줄중즈즐지직진질집짧차착찌참"
    "창채책처천청체초총최추축출츠치침카캐커컬케켓켜코콘쿠크클키킹타탈태택터테템토톤통투트특티파판"
    "팔패팬퍼페편포폰표품프플피필핑하한할함합항해행허헤현형호홍화확환활회효후흰히";

static bool is_between(uint32_t value, uint32_t first, uint32_t last)
{
    return value >= first && value <= last;
}

static bool is_latin(uint32_t character)
{
    return character < 0x80 && isalpha((int)character);
}

static bool touches_latin(Place place)
{
    return is_latin(place.before) || is_latin(place.after);
}

static int western_cost(Place place)
{
    bool is_capital = is_between(place.character, 0xC0, 0xDD) || strstr("ŒŠŽ", place.text);
    if (strstr(western_signs, place.text))
        return SIGN + (place.before > 0x7F ? UNEXPECTED : 0);
    return (strstr(western_letters, place.text) ? LETTER
            : is_capital                        ? CAPITAL
                                                : USUAL) +
           (place.before > 0x7F ? UNEXPECTED : 0) + (touches_latin(place) ? 0 : UNEXPECTED);
}

static bool is_cyrillic(uint32_t character)
{
    return is_between(character, 0x400, 0x491);
}

static int cyrillic_cost(Place place)
{
    if (!is_cyrillic(place.character))
        return strstr(western_signs, place.text) ? SIGN + (place.before > 0x7F ? UNEXPECTED : 0)
                                                 : USUAL;
    bool is_capital = place.character < 0x430,
         follows_small = is_between(place.before, 0x430, 0x45F),
         is_alone = !is_cyrillic(place.before) && !is_cyrillic(place.after);
    bool is_shouted = is_capital && is_between(place.before, 0x410, 0x42F);
    int cost = strstr(russian_letters, place.text)         ? LETTER + is_shouted
               : is_between(place.character, 0x410, 0x44F) ? CAPITAL
               : strstr("ёіїєЁІ", place.text)              ? FAVOURITE
                                                           : USUAL;
    if (is_capital && !is_shouted)
        cost = GREATER(cost, CAPITAL);
    return cost + (is_capital && follows_small ? OUT_OF_PLACE : 0) +
           (touches_latin(place) ? OUT_OF_PLACE : 0) + (is_alone ? UNEXPECTED : 0);
}

static bool is_half_width_kana(uint32_t character)
{
    return is_between(character, 0xFF61, 0xFF9F);
}

static int half_width_cost(Place place)
{
    unsigned code = place.code;
    bool is_voicing = code >= 0xDE, is_small = is_between(code, 0xA7, 0xB0);
    if (is_voicing)
        return is_between(place.before, 0xFF76, 0xFF84) || is_between(place.before, 0xFF8A, 0xFF8E)
                   ? 2
                   : RARE;
    if (code < 0xA7 || (is_small && !is_half_width_kana(place.before)))
        return USUAL;
    bool is_alone = !is_half_width_kana(place.before) && !is_half_width_kana(place.after);
    return (code == 0xB0 || code == 0xDD ? LETTER : SIGN) +
           (is_alone || touches_latin(place) ? OUT_OF_PLACE : 0);
}

/* The usual kanji are cheaper here, or one alone would be taken for a curly quote and a letter. */
static int japanese_cost(Place place)
{
    return is_half_width_kana(place.character)           ? half_width_cost(place)
           : is_between(place.character, 0x3000, 0x30FF) ? SIGN
           : is_between(place.code, 0x8140, 0x829A)      ? FAVOURITE
           : is_between(place.code, 0x8740, 0x9872)      ? USUAL - 2
           : is_between(place.code, 0x8340, 0xEAA4)      ? RARE
                                                         : ODD;
}

/* GBK and CP949 keep their older standards where both bytes are from A1 on. */
static bool is_in_rows(Place place, unsigned first, unsigned last)
{
    return is_between(place.code >> 8, first, last) && (place.code & 0xFF) >= 0xA1;
}

static int simplified_cost(Place place)
{
    if (is_in_rows(place, 0xB0, 0xD7))
        return strstr(hanzi, place.text) ? FAVOURITE : USUAL;
    return is_in_rows(place, 0xA1, 0xA3) ? USUAL : is_in_rows(place, 0xA4, 0xF7) ? RARE : ODD;
}

static int traditional_cost(Place place)
{
    if (is_between(place.code, 0xA440, 0xC67E))
        return strstr(hanzi, place.text) ? FAVOURITE : USUAL;
    return is_between(place.code, 0xA140, 0xA2FE)   ? USUAL
           : is_between(place.code, 0xC940, 0xF9D5) ? RARE
                                                    : ODD;
}

/* A few hundred syllables make nearly all of Korean, so that the others count against it. */
static int korean_cost(Place place)
{
    if (is_in_rows(place, 0xB0, 0xC8))
        return strstr(hangul, place.text) ? FAVOURITE : USUAL + 2;
    return is_in_rows(place, 0xA1, 0xA3) ? USUAL : ODD;
}

/* The earlier one wins a tie. */
static const CodePage code_pages[] = {
    {"Windows-1252", false, western_cost}, {SHIFT_JIS, true, japanese_cost},
    {"GBK", true, simplified_cost},        {"CP949", true, korean_cost},
    {"Big5", true, traditional_cost},      {"Windows-1251", false, cyrillic_cost},
};

/* `text` is what `raw` reads as. Only the start of what is not ASCII is weighed. */
static size_t reading_cost(const CodePage *page, Bytes raw, const char *text)
{
    const unsigned char *bytes = (const unsigned char *)raw.data;
    size_t cost = 0, end = raw.length;
    Place place = {0};
    for (size_t at = 0; at < end && *text; place.before = place.character) {
        const char *start = text;
        place.character = utf8_next(&text);
        place.code = bytes[at++];
        if (place.code < 0x80) {
            cost += ASCII;
            continue;
        }
        end = LESSER(end, at + SAMPLE_BYTES);
        if (page->has_pairs && place.code > 0x80 && !is_half_width_kana(place.character) &&
            at < raw.length)
            place.code = place.code << 8 | bytes[at++];
        char character[sizeof(uint32_t) + 1] = "";
        place.text = memcpy(character, start, (size_t)(text - start));
        place.after = *text ? utf8_next(&(const char *){text}) : 0;
        cost += (size_t)page->cost(place);
        /* An accent and the letter after it often make a valid pair. */
        if (page->has_pairs && place.before < 0x80 && place.after < 0x80)
            cost += BESIDE_LATIN * (size_t)(is_latin(place.before) + is_latin(place.after));
    }
    return cost;
}

const char *encoding_guess(Arena *arena, Bytes raw)
{
    const char *best = NULL;
    size_t lowest = SIZE_MAX;
    for (const CodePage *page = code_pages; page < code_pages + COUNT_OF(code_pages); page++) {
        Arena *scratch = arena_child(arena);
        Buffer text = {.arena = scratch};
        Converter *converter = system_converter(scratch, "UTF-8", page->name);
        size_t cost = converter && system_convert(converter, raw, &text)
                          ? reading_cost(page, raw, buffer_text(&text))
                          : SIZE_MAX;
        if (cost < lowest) {
            best = page->name;
            lowest = cost;
        }
        arena_destroy(scratch);
    }
    return best;
}
