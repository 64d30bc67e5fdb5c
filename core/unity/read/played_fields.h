/* Which fields of a controller's objects the player follows, or knows to be of no account. */
#ifndef YOTS_UNITY_READ_PLAYED_FIELDS_H
#define YOTS_UNITY_READ_PLAYED_FIELDS_H

#include "unity/yaml.h"

/* Each gives the key of the first other field that is set, borrowed from `fields`; else NULL. */
const char *state_unplayed_field(const Json *fields);
const char *transition_unplayed_field(const Json *fields);

#endif
