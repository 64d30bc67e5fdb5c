/* A name is cut into words, and each is looked up. Japanese, Korean and Chinese need no spaces, so
 * there the longest known word is taken at each place: ボディスーツ is a body and a suit. */
#include "starter/starter_names.h"

#include "base/utf8.h"

#include <ctype.h>

typedef enum {
    WORD_BODY,
    WORD_LIMB,      /* the body if it comes last; else where something is worn */
    WORD_GARMENT,   /* clothes, even as the whole name of a blend shape */
    WORD_ACCESSORY, /* worn, but a blend shape of this name may mean something else */
    WORD_HIDE,
    WORD_SHOW,
    WORD_TOGGLE,
    WORD_FILLER,
    WORD_UNKNOWN
} WordKind;

/* Each word has a space on both sides. An s at the end of a name's word is optional. */
static const char *const lexicon[WORD_UNKNOWN] = {
    [WORD_BODY] =
        " body bodies face facial eye eyeball eyelid iris pupil cornea tearline brow eyebrow "
        "lashes eyelash eyelashes mouth teeth tooth tongue gum nude naked karada sotai kao "
        "素体 体 身体 からだ カラダ ボディ ボディー 顔 かお フェイス 目 眼 瞳 眉 まゆ まつげ "
        "まつ毛 睫毛 口 歯 舌 表情 몸 몸통 바디 신체 소체 얼굴 페이스 눈 눈동자 눈썹 속눈썹 입 "
        "치아 이빨 혀 身 身體 素體 體 脸 臉 面部 眼睛 眼球 眉毛 嘴 牙 牙齿 牙齒 舌头 舌頭 ",
    [WORD_LIMB] = " head skin torso neck arm hand leg foot feet nose lip surface joint avatar "
                  "character atama hada 頭 肌 腕 手 足 脚 머리 피부 팔 손 다리 头 皮肤 皮膚 腿 ",
    [WORD_GARMENT] =
        " cloth clothes clothing outfit costume uniform shirt blouse sweater hoodie hood jacket "
        "coat vest cardigan parka cape cloak robe dress skirt apron pants trousers jeans shorts "
        "leggings tights pantyhose stocking sock shoe boot sneaker sandal glove scarf necktie "
        "belt hat cap beanie helmet glasses goggles eyepatch bra panty panties underwear bikini "
        "swimsuit suit armor armour collar choker necklace bracelet earring ribbon backpack "
        "bandana kimono fuku 服 衣装 制服 上着 下着 水着 着物 シャツ セーター パーカー フード "
        "ジャケット コート マント ドレス ワンピース スカート エプロン パンツ ズボン タイツ 靴下 "
        "ソックス ニーソ 靴 ブーツ 手袋 マフラー ネクタイ ベルト 帽子 眼鏡 メガネ めがね 眼帯 "
        "スーツ 首輪 チョーカー リボン 옷 의상 교복 상의 하의 속옷 수영복 셔츠 후드 자켓 재킷 "
        "코트 원피스 치마 스커트 바지 양말 스타킹 신발 부츠 장갑 목도리 모자 안경 안대 슈트 리본 "
        "衣服 衣 上衣 内衣 內衣 泳衣 外套 衬衫 襯衫 裙 裙子 裤 裤子 褲子 袜 袜子 襪子 鞋 鞋子 "
        "手套 围巾 圍巾 帽 眼镜 眼罩 口罩 ",
    [WORD_ACCESSORY] =
        " mask patch shield visor veil wear accessory accessories acc ring chain band strap "
        "harness bag bow tie pin piercing tattoo paint jewel crown phone sleeve warmer guard "
        "cover pillow hair ear tail wing horn halo マスク 仮面 アクセ アクセサリー 飾り ピアス "
        "タトゥー 髪 耳 尻尾 しっぽ 羽 翼 角 体操 마스크 가면 장식 머리카락 귀 꼬리 날개 뿔 面具 "
        "面纱 饰 飾 纹身 头发 頭髮 尾巴 翅膀 ",
    [WORD_HIDE] = " off hide hidden remove no without delete del erase shrink オフ 非表示 消し "
                  "消す 消去 なし 無し 脱ぐ 끄기 숨김 숨기기 제거 隐藏 隱藏 关 關 关闭 去除 ",
    [WORD_SHOW] = " on show オン 表示 あり 켜기 표시 显示 顯示 开 开启 ",
    [WORD_TOGGLE] = " toggle tgl 切替 切り替え 토글 开关 開關 切换 ",
    [WORD_FILLER] = " base main mesh geo geometry model default object baked merged all left "
                    "right lod cube sphere cylinder plane 左 右 メッシュ ",
};

enum { LONGEST_WORD = 24, SHORTEST_PART = 3 };

typedef struct {
    WordKind kind;
    Bytes text; /* a part of the name */
} Word;
typedef LIST(Word) Words;

static WordKind look_up(const char *text, size_t length)
{
    if (length > LONGEST_WORD)
        return WORD_UNKNOWN;
    char spaced[LONGEST_WORD + 3] = " ";
    for (size_t i = 0; i < length; i++)
        spaced[i + 1] = (char)(text[i] >= 'A' && text[i] <= 'Z' ? text[i] - 'A' + 'a' : text[i]);
    spaced[length + 1] = ' ';
    for (WordKind kind = 0; kind < WORD_UNKNOWN; kind++)
        if (strstr(lexicon[kind], spaced))
            return kind;
    return WORD_UNKNOWN;
}

static WordKind look_up_english(const char *text, size_t length)
{
    WordKind kind = length == 1 ? WORD_FILLER : look_up(text, length);
    bool is_plural = length > SHORTEST_PART && tolower((unsigned char)text[length - 1]) == 's';
    return kind == WORD_UNKNOWN && is_plural ? look_up(text, length - 1) : kind;
}

static bool is_letter(char byte)
{
    return (unsigned char)byte < 0x80 && isalpha((unsigned char)byte);
}

/* Up to where "FaceMask", "HatOFF" or "CCBody" starts its next word. */
static size_t english_length(const char *text)
{
    const unsigned char *at = (const unsigned char *)text;
    size_t length = 1;
    while (is_letter(text[length]) &&
           !(isupper(at[length]) && (islower(at[length - 1]) || islower(at[length + 1]))))
        length++;
    return length;
}

/* "bodymesh" is two known words, and "bunnysuit" ends in a garment. */
static Word english_word(const char *text)
{
    size_t length = english_length(text);
    WordKind kind = look_up_english(text, length);
    for (size_t cut = 1; kind == WORD_UNKNOWN && cut + SHORTEST_PART <= length; cut++) {
        WordKind first = cut < SHORTEST_PART ? WORD_UNKNOWN : look_up(text, cut),
                 second = look_up_english(text + cut, length - cut);
        if (first != WORD_UNKNOWN && second != WORD_UNKNOWN)
            return (Word){first, {text, cut}};
        if (second == WORD_GARMENT && length - cut > SHORTEST_PART)
            kind = second;
    }
    return (Word){kind, {text, length}};
}

static Word eastern_word(const char *text)
{
    const char *end = text;
    utf8_next(&end);
    Word word = {WORD_UNKNOWN, {text, (size_t)(end - text)}};
    for (; end - text <= LONGEST_WORD; utf8_next(&end)) {
        WordKind kind = look_up(text, (size_t)(end - text));
        if (kind != WORD_UNKNOWN)
            word = (Word){kind, {text, (size_t)(end - text)}};
        if ((unsigned char)*end < 0x80)
            break;
    }
    return word;
}

static Words split_words(Arena *arena, const char *name)
{
    Words words = {0};
    while (*name) {
        if ((unsigned char)*name < 0x80 && !is_letter(*name)) {
            name++;
            continue;
        }
        APPEND(arena, &words, is_letter(*name) ? english_word(name) : eastern_word(name));
        name += LAST(&words).text.length;
    }
    return words;
}

static const char *subject_of(Arena *arena, const char *name, Words words)
{
    Buffer kept = {.arena = arena};
    for (size_t i = 0; i < words.count; i++) {
        Word word = words.items[i];
        if (word.kind == WORD_HIDE || word.kind == WORD_SHOW || word.kind == WORD_TOGGLE) {
            buffer_add_bytes(&kept, name, (size_t)(word.text.data - name));
            name = word.text.data + word.text.length;
        }
    }
    buffer_add(&kept, name);
    char *text = buffer_text(&kept);
    for (char *at = text; (at = strpbrk(at, "_./()"));)
        *at = ' ';
    text += strspn(text, " -");
    return text_join(arena, text_split(arena, text, ' '), " ");
}

NameMeaning starter_read_name(Arena *arena, const char *name)
{
    Words words = split_words(arena, name);
    size_t counts[WORD_UNKNOWN + 1] = {0};
    WordKind last = WORD_FILLER;
    for (size_t i = 0; i < words.count; i++) {
        counts[words.items[i].kind]++;
        last = words.items[i].kind == WORD_FILLER ? last : words.items[i].kind;
    }
    NameMeaning meaning = {.is_worn = counts[WORD_GARMENT] || counts[WORD_ACCESSORY],
                           .is_generic = last == WORD_FILLER,
                           .hides = counts[WORD_HIDE] > 0,
                           .subject = subject_of(arena, name, words)};
    meaning.is_body = !meaning.is_worn && (counts[WORD_BODY] || last == WORD_LIMB);
    if (counts[WORD_TOGGLE])
        meaning.is_switch = meaning.is_worn || (*meaning.subject && !counts[WORD_BODY]);
    else if (counts[WORD_HIDE] || counts[WORD_SHOW])
        meaning.is_switch = meaning.is_worn;
    else
        meaning.is_switch = counts[WORD_GARMENT] && !counts[WORD_UNKNOWN] && !counts[WORD_BODY] &&
                            !counts[WORD_LIMB];
    return meaning;
}
