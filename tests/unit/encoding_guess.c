/* Code pages that nothing marks. */
#include "config/encoding.h"
#include "support/faults.h"

TEST(a_name_or_two_tell_the_code_page)
{
    static const char *const cases[][2] = {
        {"GBK", "帽子|眼镜|外套|裙子 鞋子|头发|猫耳|T恤 短裤|连衣裙|尾巴|开关"},
        {"CP949", "모자|안경|치마|신발|머리카락|고양이 귀|T셔츠|겉옷|꼬리"},
        {"Big5", "帽子|眼鏡|外套|裙子 鞋子|頭髮|貓耳|連衣裙|尾巴|開關"},
        {"CP1251", "Шляпа|очки|Куртка|Юбка|хвост|Чёрные уши|Спідниця|ШАПКА"},
        {"CP932", "帽子|眼鏡|上着|スカート|髪|猫耳|ﾒｶﾞﾈ|ｽｶｰﾄ|尻尾|靴下|前|配置"},
        {"CP1252", "Ärmel|Größe|Écharpe|Calção|Niño|à|Hættetrøje|“Hat”|Bébé|AÇÃO|É meu|Šal|90°"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Strings names = text_split(arena, cases[i][1], '|');
        for (size_t j = 0; j < names.count; j++) {
            set_context("%s in %s", names.items[j], cases[i][0]);
            const char *clean = FORMAT("{\"name\": \"%s\"}", names.items[j]);
            Bytes raw, text;
            Encoding encoding;
            CHECK_SUCCEEDS(text_encode(arena, text_bytes(clean), (Encoding){cases[i][0]}, &raw));
            CHECK_SUCCEEDS(text_decode(arena, "c", raw, NULL, &encoding, &text));
            CHECK_TEXT(text.data, clean);
            CHECK(encoding.is_guess);
        }
    }
}

TEST(an_encoding_that_holds_letters_back_is_read_and_written_whole)
{
    copy_fault("models");
    output_of("yots-tui check cp1258-no-newline.json --encoding windows-1258");
    static const char *const cases[][3] = {{"windows-1258", "\"Mũ\"", "\"Mu\xDE\""},
                                           {"ISO-2022-JP", "髪型", "\x1B$BH17?\x1B(B"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Bytes raw;
        CHECK_SUCCEEDS(text_encode(arena, text_bytes(cases[i][1]), (Encoding){cases[i][0]}, &raw));
        CHECK_TEXT(raw.data, cases[i][2]);
    }
}
