/* A small Unity project in the test's folder. */
#ifndef YOTS_SUPPORT_PROJECT_H
#define YOTS_SUPPORT_PROJECT_H

#include "support/configs.h"

/* A clip, from its type on. Curves have ; between them, each as  path|attribute|classID|value...
 * A value in braces makes a vector curve, whose attribute is then its list, as m_ScaleCurves;
 * or, if it is a reference, a swap. Keys are a second apart. */
const char *clip_text(const char *curves);
/* Writes it as Assets/NAME.anim. */
void put_clip(const char *name, const char *curves);
/* Writes Assets/PATH, and a .meta whose GUID is this digit 32 times. */
void put_asset(const char *path, char digit);
#define GUID_OF_ONES "11111111111111111111111111111111"

#define EXTERNAL(more)                                                                             \
    "|'externalAnimations': [{'onClipPath': 'Assets/on.anim', 'offClipPath': "                     \
    "'Assets/off.anim'" more "}]"

#endif
