/* All that drawing needs from the system: its fonts, and Graphviz's plugins. */
#ifndef YOTS_EXPORT_DIAGRAM_SYSTEM_H
#define YOTS_EXPORT_DIAGRAM_SYSTEM_H

#include <stdbool.h>
#include <stdint.h>

#include <gvc.h>

/* Those that can be written here, as file endings without the dot. Ends with NULL. */
extern const char *const diagram_formats[];

/* For the caller to free with gvFreeContext. */
GVC_t *diagram_load_plugins(void);
/* False if this format is drawn with the system's fonts, and none of them has the character. */
bool diagram_can_draw(const char *format, uint32_t character);

#endif
