#include "diagram/system.h"

#include "diagram/parts.h"

#include <fontconfig/fontconfig.h>

const char diagram_picture_font[] = PORTABLE_FONT;

GVC_t *diagram_load_plugins(void)
{
    return gvContext();
}

Failure diagram_paint(Arena *arena, GVC_t *context, Agraph_t *graph, const char *format,
                      Bytes *picture)
{
    return drawing_render(arena, context, graph, format, picture);
}

bool diagram_can_draw(const char *format, uint32_t character)
{
    if (!text_equal(format, "png") && !text_equal(format, "pdf"))
        return true;
    const FcFontSet *fonts = FcConfigGetFonts(NULL, FcSetSystem);
    for (int i = 0; fonts && i < fonts->nfont; i++) {
        FcCharSet *characters = NULL;
        if (FcPatternGetCharSet(fonts->fonts[i], FC_CHARSET, 0, &characters) == FcResultMatch &&
            FcCharSetHasChar(characters, character))
            return true;
    }
    return false;
}
