/* Merges a build's menu and parameter list into the avatar's own. It reads and writes no file and
 * changes none of its inputs, so the editor can run it after every edit. */
#ifndef YOTS_MERGE_EXPRESSIONS_H
#define YOTS_MERGE_EXPRESSIONS_H

#include "merge/replacement.h"
#include "unity/menu.h"

typedef struct {
    Menu menu;
    ParameterList parameters;
} Expressions;

/* All borrowed. */
typedef struct {
    const Plan *plan;
    const char *build_name;
    const Replacement *replacement; /* NULL unless the files replace some of the avatar's layers */
    Expressions own;                /* the avatar's; either may be empty */
    Expressions ours;               /* from lower/expressions.h */
    Expressions earlier;   /* the last build's copies, or empty; they only give the order */
    GuidIndex *index;      /* with a replacement, is asked whether an icon is in the project */
    Diagnostics *findings; /* for what `check` says too */
    Diagnostics *moves;    /* for parameter-moved, which only a build says */
} ExpressionJob;

/* It belongs to the arena, and borrows from the job's inputs. The items of this build have
 * `our_owner`, and all others none. */
typedef struct {
    Menu menu;
    ParameterList parameters;
    Menu copies;        /* the pages of `menu` that have a stem, in the order of writing */
    Strings undeclared; /* what the avatar's controls set and `parameters` lacks, each in quotes */
} MergedExpressions;

MergedExpressions merge_expressions(Arena *arena, const ExpressionJob *job);

#endif
