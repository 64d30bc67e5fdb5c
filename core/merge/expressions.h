/* What the stages of merge_expressions share. All of it is borrowed, or belongs to the arena. */
#ifndef YOTS_MERGE_EXPRESSIONS_H
#define YOTS_MERGE_EXPRESSIONS_H

#include "merge/merge.h"
#include "unity/write/identity.h"

enum { MOST_NAMED = 5 };

/* A page that an installer names, and a copy in its place. Each is a GUID and an ID. */
typedef struct {
    const char *page, *copy;
} Succession;

typedef struct {
    Arena *arena;
    Merged *merged; /* gets the result */
    Strings used;   /* the parameters of the controls that were read and are still there */
    Map is_used;    /* the same */
    Map unhooked;   /* those of the controls that went with the layers which they drove */
    Map aimed_at;   /* the pages that installers name */
    LIST(Succession) successions;
} ExpressionMerge;

/* Each needs the avatar to have such an asset. The menu goes first. */
void merge_menu(ExpressionMerge *merge);
void merge_parameters(ExpressionMerge *merge);

/* The GUID of this build's copy with this stem. */
const char *merge_copy_guid(const ExpressionMerge *merge, const char *stem);
/* The plan's parameter behind a name that may have the build's suffix, or NULL. */
const Parameter *merge_planned_parameter(const ExpressionMerge *merge, const char *name);

#endif
