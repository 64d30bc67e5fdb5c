/* Small models, written for the tests. */
#ifndef YOTS_SUPPORT_MODELS_H
#define YOTS_SUPPORT_MODELS_H

#include "avatar/avatar.h"
#include "support/configs.h"

/* From JSON written with ' for ". */
const Avatar *avatar_of(const char *json);
const Avatar *avatar_at(const char *path);
/* Fails the test if there is no such object. */
const AvatarObject *object_at(const Avatar *avatar, const char *path);
/* Its diagnostics' messages, a line each. */
const char *faults_of(const Avatar *avatar);

#endif
