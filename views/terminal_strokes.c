#include "views/terminal_strokes.h"

#include "base/utf8.h"

enum { FIRST_HALVES = 0xD800, SECOND_HALVES = 0xDC00, HALF_BITS = 10, FIRST_PAIRED = 0x10000 };

static bool is_among(uint16_t unit, int halves)
{
    return unit >> HALF_BITS == halves >> HALF_BITS;
}

void stroke_read(StrokeReader *reader, Stroke stroke, Buffer *out)
{
    /* A character typed by its number comes as Alt is let go. So does a pasted one that the
     * keyboard lacks. Any other release only repeats its press. */
    if (!stroke.unit || !(stroke.is_down || stroke.is_alt_key))
        return;
    uint32_t first = reader->first_half, character = stroke.unit;
    reader->first_half = is_among(stroke.unit, FIRST_HALVES) ? stroke.unit : 0;
    if (reader->first_half)
        return;
    if (is_among(stroke.unit, SECOND_HALVES)) {
        if (!first)
            return;
        character =
            FIRST_PAIRED + ((first - FIRST_HALVES) << HALF_BITS) + character - SECOND_HALVES;
    }
    for (int i = 0; i < GREATER(stroke.repeats, 1); i++)
        utf8_add(out, character);
}
