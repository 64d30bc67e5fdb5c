/* The merges of the menu and of the parameter list, which must agree with each other. */
#ifndef YOTS_MERGE_MERGE_EXPRESSIONS_H
#define YOTS_MERGE_MERGE_EXPRESSIONS_H

#include "build/assets.h"
#include "build/request.h"
#include "merge/replacement.h"
#include "unity/expressions.h"

/* All of it is borrowed, or belongs to the arena. */
typedef struct {
    Arena *arena;
    Plan *plan;
    const BuildRequest *request;
    AssetSource *source;
    Strings used; /* the parameters of the merged menu's controls that are not this build's */
    Map unhooked; /* those of the controls that went with the layers which they drove */
    Map declared; /* the names in the merged list */
    const Replacement *replacement; /* NULL unless the files replace some of the avatar's layers */
} ExpressionMerge;

Failure merge_menu(ExpressionMerge *merge);
/* After merge_menu, if there is one. */
Failure merge_parameters(ExpressionMerge *merge);

/* The GUID of this build's copy with this stem. */
const char *merge_copy_guid(const ExpressionMerge *merge, const char *stem);
/* Where the last build left that copy, or NULL. A package's is looked for in the project. */
const char *merge_earlier_copy(const ExpressionMerge *merge, GuidIndex *index, const char *stem);
/* Of the project that this file of the user's belongs to. */
GuidIndex *merge_project_index(const ExpressionMerge *merge, const char *path);

#endif
