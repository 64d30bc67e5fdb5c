/* Puts components of Modular Avatar, VRCFury and lilycalInventory on a made prefab, and says what
 * the avatar is like once it is uploaded. */
#ifndef YOTS_TESTS_SUPPORT_ADDONS_H
#define YOTS_TESTS_SUPPORT_ADDONS_H

#include "support/hand_made.h"
#include "support/prefabs.h"
#include "upload/upload.h"

/* `fields` is lines of YAML. Each returns the ID of its component. */
int64_t made_addon(MadePrefab *made, const char *path, AddonKind kind, const char *fields);
/* A Menu Item, whose submenu would be its children. `control` is further fields of its Control. */
int64_t made_item(MadePrefab *made, const char *path, int type, const char *control,
                  const char *fields);
/* A VRCFury feature. `data` is the inside of a YAML mapping in braces, as is each of the actions,
 * which have ; between them and start with their class and a space. They are its "state". */
int64_t made_feature(MadePrefab *made, const char *path, const char *class_name, const char *data,
                     const char *actions);

/* These give references. */
const char *to_id(int64_t id);
/* As Modular Avatar names an object. */
const char *to_path(const char *path);
/* Each writes Assets/NAME with its ending. */
const char *to_controller(const char *name, HandMade *controller);
/* `controls` and `parameters` have ; between their items, and | between the fields of each. */
const char *to_menu(const char *name, const char *controls);
const char *to_parameters(const char *name, const char *parameters);

/* Writes the prefab, and opens it. */
const Upload *upload_of(MadePrefab *made);
const Upload *upload_of_file(const char *path);

/* The names, with ", " between them. */
const char *uploaded_layers(const Upload *uploaded);
/* As "Hat:Bool=1, Secret:Int=0 local". */
const char *uploaded_parameters(const Upload *uploaded);
/* As "Hat(Hat=1), Clothes[Coat(Coat=1)]". A hash in a name is left out. */
const char *uploaded_menu(const Upload *uploaded);
/* Their messages, a line each. */
const char *uploaded_findings(const Upload *uploaded);
/* `settings` is as "Hat=1&Coat=0", and names parameters by how they start. `label` is as
 * binding_label gives it. */
double wearer_sees(const Upload *uploaded, const char *settings, const char *label);

#endif
