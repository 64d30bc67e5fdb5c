#include "unity/muscles.h"

#include "base/text.h"

bool humanoid_is_muscle(const char *name)
{
    static const char *const goals[] = {"Root",      "Motion",   "LeftHand",
                                        "RightHand", "LeftFoot", "RightFoot"};
    static const char *const parts[] = {"Left ", "Right ",      "Spine ", "Chest ",
                                        "Neck ", "UpperChest ", "Head ",  "Jaw "};
    if (strstr(name, "TDOF."))
        return true;
    for (size_t i = 0; i < COUNT_OF(goals); i++)
        if (text_starts_with(name, goals[i]) && strchr(name, '.'))
            return true;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        if (text_starts_with(name, parts[i]))
            return strchr(name, '-') || strstr(name, " Stretch") || text_equal(name, "Jaw Close");
    return false;
}
