/* What the parts of system.h for Windows share. */
#ifndef YOTS_BASE_SYSTEM_SHARED_WINDOWS_H
#define YOTS_BASE_SYSTEM_SHARED_WINDOWS_H

#include "base/system/system.h"

#define WIN32_LEAN_AND_MEAN
#include <windows.h>

wchar_t *windows_widen(Arena *arena, const char *text);
char *windows_narrow(Arena *arena, const wchar_t *text);

/* From the root and behind \\?\, which lifts the limit of 260 characters. */
typedef struct {
    wchar_t text[SYSTEM_PATH_LIMIT + 8];
} NativePath;

/* Needs no memory. EILSEQ if Windows does not allow the last name. */
SystemError windows_native_path(const char *path, NativePath *native);

/* 0 if the call `succeeded`, else for GetLastError. */
SystemError windows_error(bool succeeded);

static inline HANDLE windows_handle(FileHandle file)
{
    return (HANDLE)file;
}

#endif
