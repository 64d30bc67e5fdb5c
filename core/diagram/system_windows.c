/* The program holds only Graphviz's dot layout and its SVG. For PNG and PDF, the page is laid out
 * here all the same, and an installed Graphviz paints it without moving anything. */
#include "diagram/system.h"

#include "base/utf8.h"
#include "diagram/parts.h"

#include <errno.h>

#include <gvplugin_textlayout.h>

const char diagram_picture_font[] = "Arial,Yu Gothic,Meiryo,sans-serif";

/* Arial's, from the space to the tilde, in thousandths of the font's size. */
static const short ascii_widths[] = {
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333,  278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667,  611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278,  556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500,  500, 334, 260, 334, 584};

enum { FIRST_SYMBOL = 0x2000, FIRST_EMOJI = 0x1F000, LAST_EMOJI = 0x1FAFF };

/* In units of the font's size. A Japanese font makes even its stars and arrows square. */
static double character_width(uint32_t character)
{
    if (character >= ' ' && character <= '~')
        return ascii_widths[character - ' '] / 1000.0;
    size_t columns = utf8_character_width(character);
    if (columns == 0)
        return 0;
    if (character >= FIRST_EMOJI && character <= LAST_EMOJI)
        return 1.4;
    return columns == 1 && character < FIRST_SYMBOL ? 0.7 : 1;
}

/* Without Pango, Graphviz would take each byte for a letter. */
static boolean measure_text(textspan_t *span, char **font_path)
{
    (void)font_path;
    double width = 0, size = span->font->size;
    for (const char *at = span->str; *at;)
        width += character_width(utf8_next(&at));
    span->size = (pointf){width * size, 1.2 * size};
    span->yoffset_layout = 0;
    span->yoffset_centerline = 0.1 * size;
    span->layout = NULL;
    span->free_layout = NULL;
    return true;
}

extern gvplugin_library_t gvplugin_dot_layout_LTX_library;
extern gvplugin_installed_t gvrender_svg_types[], gvdevice_svg_types[];

GVC_t *diagram_load_plugins(void)
{
    static gvtextlayout_engine_t engine = {measure_text};
    static gvplugin_installed_t measures[] = {{.type = "textlayout", .engine = &engine}, {0}};
    static gvplugin_api_t parts[] = {{API_render, gvrender_svg_types},
                                     {API_device, gvdevice_svg_types},
                                     {API_textlayout, measures},
                                     {0}};
    static char name[] = "yots";
    static gvplugin_library_t own = {name, parts};
    /* Graphviz passes over a name of any other form. */
    static const lt_symlist_t plugins[] = {
        {"gvplugin_dot_layout_LTX_library", &gvplugin_dot_layout_LTX_library},
        {"gvplugin_yots_LTX_library", &own},
        {0}};
    return gvContextPlugins(plugins, false);
}

/* Graphviz's installer leaves PATH alone unless it is asked. */
static SystemError run_dot(Strings arguments, Bytes input, Buffer *output)
{
    static const char *const folders[] = {"ProgramFiles", "ProgramFiles(x86)"};
    SystemError error = system_filter("dot", arguments, input, output);
    for (size_t i = 0; error == ENOENT && i < COUNT_OF(folders); i++) {
        const char *folder = system_variable(folders[i]);
        if (folder)
            error = system_filter(text_format(output->arena, "%s/Graphviz/bin/dot.exe", folder),
                                  arguments, input, output);
    }
    return error;
}

Failure diagram_paint(Arena *arena, GVC_t *context, Agraph_t *graph, const char *format,
                      Bytes *picture)
{
    if (text_equal(format, "svg"))
        return drawing_render(arena, context, graph, format, picture);

    attach_attrs(graph);
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node))
        drawing_set(node, "fixedsize", "true");
    const char *words[] = {"-Kneato", "-n2", text_format(arena, "-T%s", format)};
    Buffer output = {.arena = arena};
    SystemError error = run_dot((Strings){.items = words, .count = COUNT_OF(words)},
                                drawing_as_dot(arena, graph), &output);
    *picture = buffer_bytes(&output);
    if (error == ENOENT)
        return fail(arena, "an .svg needs nothing", "a .%s needs Graphviz, which is not installed",
                    format);
    if (error || !picture->length)
        return fail(arena, "an .svg does without it", "Graphviz's dot could not make a .%s",
                    format);
    return NULL;
}

/* Windows finds a font for nearly everything, and only the installed Graphviz could tell. */
bool diagram_can_draw(const char *format, uint32_t character)
{
    (void)format;
    (void)character;
    return true;
}
