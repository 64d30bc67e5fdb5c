/* The records of a binary FBX file, read where they lie. For core/avatar only. */
#ifndef YOTS_AVATAR_MODEL_FBX_RECORDS_H
#define YOTS_AVATAR_MODEL_FBX_RECORDS_H

#include "avatar/model/readers.h"

typedef struct {
    Reading *reading;
    size_t word;         /* the size of a record's offsets: 4, or 8 from version 7500 */
    size_t array_budget; /* bytes that may still be unpacked */
} FbxFile;

typedef struct {
    char name[256];
    size_t values, children,
        end; /* where its properties, its first child and its successor start */
} FbxRecord;

/* Steps `record` to the parent's next child. Start with a zeroed record. */
bool fbx_next(FbxFile *file, const FbxRecord *parent, FbxRecord *record);
bool fbx_find(FbxFile *file, const FbxRecord *parent, const char *name, FbxRecord *record);

/* Each takes the record's next property. One of another type gives 0 or "". */
int64_t fbx_id(FbxFile *file, FbxRecord *record);
double fbx_number(FbxFile *file, FbxRecord *record);
/* In the reading's scratch. An object's name ends before its class. */
const char *fbx_text(FbxFile *file, FbxRecord *record);
/* Of an array of integers: those below `limit`, in the order in which they first occur. */
Indices fbx_first_uses(FbxFile *file, FbxRecord *record, size_t limit);

#endif
