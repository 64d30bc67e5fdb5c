/* The state shared by the checks of what the plan's properties name. For core/plan/checks only. */
#ifndef YOTS_PLAN_CHECKS_NAMING_H
#define YOTS_PLAN_CHECKS_NAMING_H

#include "plan/scene.h"
#include "plan/stages.h"
#include "plan/swapped_materials.h"

typedef struct {
    Plan *plan;
    Arena *scratch;
    Map extra_objects, said;
    Map shared_paths;               /* those that several of the avatar's objects have */
    Map folded_paths, folded_names; /* to the first write with each */
    Map property_of_key;            /* see naming_find_property */
    SwappedMaterials swapped;
    Buffer key;
} NameCheck;

/* One write, and what the avatar has there. */
typedef struct {
    const Write *write;
    const Property *property;
    const AvatarObject *object; /* NULL if it is missing, unknown or listed as extra */
    AvatarVerdict verdict;
    const char *clip; /* the external clip that it comes from, or NULL */
} Named;

/* Warns at the write's cause, but once for each cause, code and subject: a colour is four writes,
 * and a set is many. After that the result is a blank, so that a hint can always be set. */
Diagnostic *naming_warn(NameCheck *naming, const Named *named, const char *code,
                        const char *subject, const char *format, ...) PRINTF_LIKE(5, 6);
/* The plan's property of this path and attribute, or NONE. */
size_t naming_find_property(NameCheck *naming, Bytes path, const char *attribute);

void naming_check_spelling(NameCheck *naming, const Named *named);
void naming_check_material(NameCheck *naming, const Named *named);
void naming_check_visibility(NameCheck *naming, const Named *named);

#endif
