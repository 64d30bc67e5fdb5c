/* Writes a Unity project with a prefab in it, in the test's folder. */
#ifndef YOTS_TESTS_SUPPORT_PREFABS_H
#define YOTS_TESTS_SUPPORT_PREFABS_H

#include "avatar/descriptor.h"
#include "support/project.h"
#include "support/shell.h"

typedef struct MadePrefab MadePrefab;

/* Writes Assets/PATH and its .meta. Returns the GUID, which follows from the path. */
const char *put_text_asset(const char *path, const char *text);
const char *made_guid(const char *path);

/* To be Assets/NAME.prefab, with a root called NAME. */
MadePrefab *made_prefab(const char *name);

/* These take an object's path, "" for the root, and make it and its parents where they are new.
 * `fields` is lines of YAML without indentation, or NULL. Each returns the ID of what it made. */

/* An object's transform has the next ID. */
int64_t made_object(MadePrefab *made, const char *path);
void made_inactive(MadePrefab *made, const char *path);
int64_t made_component(MadePrefab *made, const char *path, int class_id, const char *fields);
/* A skinned one. `shapes` is as "Smile Shrink=100". `materials` is as "Skin Cloth": each is written
 * as Assets/NAME.mat, with _Color, _Cutoff and _MainTex, unless it is there. */
int64_t made_mesh(MadePrefab *made, const char *path, const char *shapes, const char *materials);

/* On the root. Each may be NULL. `fx` is a controller's text, as from hand_text. `menu` has ;
 * between controls, each as  name|type|parameter|value , and `parameters` between
 * name|valueType|default , to which |0 is added for one that is not synced. They become
 * Assets/FX.controller, Assets/Menu.asset and Assets/Parameters.asset. */
int64_t made_descriptor(MadePrefab *made, const char *fx, const char *menu, const char *parameters,
                        const char *fields);

/* Returns its path. */
const char *put_prefab(MadePrefab *made);
/* Fails the test unless the file opens. `object` may be NULL. */
const Avatar *open_avatar(const char *path, const char *object);

#endif
