/* Files and folders, on Windows. Unity and virus scanners open each new file for a moment, during
 * which it cannot be replaced or removed. We wait for them, and never make them wait for us. */
#include "base/system/shared_windows.h"

#include <errno.h>

#define SHARE_ALL (FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE)
#define TICKS_PER_SECOND 10000000
#define SECONDS_BEFORE_1970 11644473600

enum { PATIENCE_MS = 2000, PAUSE_MS = 20, LARGEST_STEP = 1 << 24 };

/* Pauses, if the error may pass and there is patience left. `waited` starts at 0. */
static bool waits_out(bool may_pass, unsigned *waited)
{
    if (!may_pass || *waited >= PATIENCE_MS)
        return false;
    Sleep(PAUSE_MS);
    *waited += PAUSE_MS;
    return true;
}

/* Windows also says "denied" of a file that is open, or on its way out. */
static bool may_be_held(SystemError error)
{
    return error == EBUSY || error == EACCES;
}

/* Windows does not tell a missing folder from a file in its place. */
static bool leads_through_file(NativePath path)
{
    for (wchar_t *slash; (slash = wcsrchr(path.text, L'\\'));) {
        *slash = L'\0';
        DWORD attributes = GetFileAttributesW(path.text);
        if (attributes != INVALID_FILE_ATTRIBUTES)
            return !(attributes & FILE_ATTRIBUTE_DIRECTORY) && slash[-1] != L':';
    }
    return false;
}

static SystemError open_native(const NativePath *path, DWORD access, DWORD sharing, DWORD creation,
                               DWORD flags, FileHandle *file)
{
    HANDLE handle = CreateFileW(path->text, access, sharing, NULL, creation, flags, NULL);
    *file = (FileHandle)handle;
    bool lacks_folder = GetLastError() == ERROR_PATH_NOT_FOUND;
    SystemError error = windows_error(handle != INVALID_HANDLE_VALUE);
    return error && lacks_folder && leads_through_file(*path) ? ENOTDIR : error;
}

static SystemError try_to_open(const NativePath *path, DWORD access, DWORD sharing)
{
    FileHandle file;
    SystemError error =
        open_native(path, access, sharing, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, &file);
    return error ? error : system_close(file);
}

static bool has_attribute(const NativePath *path, DWORD attribute)
{
    DWORD attributes = GetFileAttributesW(path->text);
    return attributes != INVALID_FILE_ATTRIBUTES && attributes & attribute;
}

/* OneDrive's files have a tag too, but only a link's or a junction's stands for another name. */
static FileKind kind_of(DWORD attributes, DWORD tag)
{
    if (attributes & FILE_ATTRIBUTE_REPARSE_POINT && IsReparseTagNameSurrogate(tag))
        return FILE_LINK;
    return attributes & FILE_ATTRIBUTE_DIRECTORY ? FILE_DIRECTORY : FILE_ORDINARY;
}

static uint64_t joined(DWORD high, DWORD low)
{
    return (uint64_t)high << 32 | low;
}

/* Not every file system has tags, or a time of the last change. */
static FileStatus status_of(FileHandle file)
{
    HANDLE handle = windows_handle(file);
    BY_HANDLE_FILE_INFORMATION found;
    if (GetFileType(handle) != FILE_TYPE_DISK || !GetFileInformationByHandle(handle, &found))
        return (FileStatus){FILE_OTHER};
    FILE_ATTRIBUTE_TAG_INFO tag = {0};
    if (found.dwFileAttributes & FILE_ATTRIBUTE_REPARSE_POINT)
        GetFileInformationByHandleEx(handle, FileAttributeTagInfo, &tag, sizeof tag);
    FILE_BASIC_INFO times = {0};
    GetFileInformationByHandleEx(handle, FileBasicInfo, &times, sizeof times);
    uint64_t ticks = times.ChangeTime.QuadPart ? (uint64_t)times.ChangeTime.QuadPart
                                               : joined(found.ftLastWriteTime.dwHighDateTime,
                                                        found.ftLastWriteTime.dwLowDateTime);
    return (FileStatus){kind_of(found.dwFileAttributes, tag.ReparseTag),
                        {joined(found.nFileIndexHigh, found.nFileIndexLow),
                         joined(found.nFileSizeHigh, found.nFileSizeLow),
                         ticks / TICKS_PER_SECOND - SECONDS_BEFORE_1970,
                         ticks % TICKS_PER_SECOND * 100}};
}

SystemError system_status(const char *path, bool follows_links, FileStatus *status)
{
    *status = (FileStatus){0};
    NativePath native;
    FileHandle file;
    DWORD flags = FILE_FLAG_BACKUP_SEMANTICS | (follows_links ? 0 : FILE_FLAG_OPEN_REPARSE_POINT);
    SystemError error = windows_native_path(path, &native);
    if (error || (error = open_native(&native, FILE_READ_ATTRIBUTES, SHARE_ALL, OPEN_EXISTING,
                                      flags, &file)))
        return error == EILSEQ ? ENOENT : error;
    *status = status_of(file);
    return system_close(file);
}

/* On a folder, the read-only attribute means something else. */
SystemError system_check_writable(const char *path)
{
    NativePath native;
    SystemError error = windows_native_path(path, &native);
    if (error)
        return error;
    if (has_attribute(&native, FILE_ATTRIBUTE_READONLY) &&
        !has_attribute(&native, FILE_ATTRIBUTE_DIRECTORY))
        return EACCES;
    error = try_to_open(&native, FILE_WRITE_DATA, SHARE_ALL);
    return error == EBUSY || error == EISDIR ? 0 : error;
}

SystemError system_rename(const char *from, const char *to)
{
    NativePath old, new;
    SystemError error = windows_native_path(from, &old);
    if (error || (error = windows_native_path(to, &new)))
        return error;
    unsigned waited = 0;
    do
        error = windows_error(MoveFileExW(old.text, new.text, MOVEFILE_REPLACE_EXISTING));
    while (waits_out(may_be_held(error), &waited));
    return error == EACCES && try_to_open(&new, DELETE, 0) == EBUSY ? EBUSY : error;
}

SystemError system_remove(const char *path)
{
    NativePath native;
    FileStatus status;
    SystemError error = windows_native_path(path, &native);
    if (error || (error = system_status(path, false, &status)))
        return error;
    if (status.kind == FILE_DIRECTORY)
        return EISDIR;
    if (has_attribute(&native, FILE_ATTRIBUTE_DIRECTORY)) /* a link to one */
        return system_remove_directory(path);
    if (has_attribute(&native, FILE_ATTRIBUTE_READONLY))
        SetFileAttributesW(native.text, FILE_ATTRIBUTE_NORMAL);
    unsigned waited = 0;
    do
        error = windows_error(DeleteFileW(native.text));
    while (waits_out(may_be_held(error), &waited));
    return error;
}

SystemError system_make_directory(const char *path, unsigned mode)
{
    (void)mode; /* it inherits its permissions */
    NativePath native;
    SystemError error = windows_native_path(path, &native);
    return error ? error : windows_error(CreateDirectoryW(native.text, NULL));
}

SystemError system_remove_directory(const char *path)
{
    NativePath native;
    SystemError error = windows_native_path(path, &native);
    if (error)
        return error;
    unsigned waited = 0;
    do
        error = windows_error(RemoveDirectoryW(native.text));
    while (waits_out(error == EBUSY, &waited));
    return error;
}

static void close_search(void *search)
{
    FindClose(search);
}

SystemError system_list(Arena *arena, const char *path, FileEntries *entries)
{
    *entries = (FileEntries){0};
    NativePath native;
    FileStatus status;
    SystemError error = system_status(path, true, &status);
    if (error || (error = windows_native_path(path, &native)))
        return error;
    if (status.kind != FILE_DIRECTORY)
        return ENOTDIR;
    wcscat(native.text, native.text[wcslen(native.text) - 1] == L'\\' ? L"*" : L"\\*");
    WIN32_FIND_DATAW found;
    HANDLE search =
        FindFirstFileExW(native.text, FindExInfoBasic, &found, FindExSearchNameMatch, NULL, 0);
    if (search == INVALID_HANDLE_VALUE) /* an empty drive has not even a "." */
        return windows_error(GetLastError() == ERROR_FILE_NOT_FOUND);
    Arena *listing = arena_child(arena);
    arena_adopt(listing, search, close_search);
    do {
        FileEntry listed = {windows_narrow(arena, found.cFileName),
                            kind_of(found.dwFileAttributes, found.dwReserved0)};
        if (!text_equal(listed.name, ".") && !text_equal(listed.name, ".."))
            APPEND(arena, entries, listed);
    } while (FindNextFileW(search, &found));
    error = windows_error(GetLastError() == ERROR_NO_MORE_FILES);
    arena_destroy(listing);
    return error;
}

SystemError system_open(const char *path, bool waits, FileHandle *file, FileStatus *status)
{
    (void)waits; /* no pipe lives in a folder */
    NativePath native;
    SystemError error = windows_native_path(path, &native);
    if (error)
        return error;
    unsigned waited = 0;
    do
        error = open_native(&native, GENERIC_READ, SHARE_ALL, OPEN_EXISTING,
                            FILE_FLAG_BACKUP_SEMANTICS, file);
    while (waits_out(error == EBUSY, &waited));
    if (!error)
        *status = status_of(*file);
    return error;
}

SystemError system_create(const char *path, const char *like, FileHandle *file)
{
    (void)like; /* it inherits its permissions, as that did */
    NativePath native;
    SystemError error = windows_native_path(path, &native);
    if (error)
        return error;
    if (has_attribute(&native, FILE_ATTRIBUTE_DIRECTORY))
        return EEXIST;
    unsigned waited = 0;
    do
        error =
            open_native(&native, GENERIC_WRITE, SHARE_ALL, CREATE_NEW, FILE_ATTRIBUTE_NORMAL, file);
    while (waits_out(may_be_held(error), &waited));
    return error;
}

SystemError system_read(FileHandle file, void *bytes, size_t room, size_t *got)
{
    DWORD count = 0;
    bool succeeded =
        ReadFile(windows_handle(file), bytes, (DWORD)LESSER(room, LARGEST_STEP), &count, NULL);
    SystemError error = windows_error(succeeded || GetLastError() == ERROR_BROKEN_PIPE);
    *got = error ? 0 : count;
    return error && status_of(file).kind == FILE_DIRECTORY ? EISDIR : error;
}

SystemError system_seek(FileHandle file, uint64_t offset)
{
    if (offset > INT64_MAX)
        return EINVAL;
    LARGE_INTEGER distance = {.QuadPart = (int64_t)offset};
    return windows_error(SetFilePointerEx(windows_handle(file), distance, NULL, FILE_BEGIN));
}

SystemError system_write(FileHandle file, Bytes contents)
{
    DWORD wrote;
    for (size_t done = 0; done < contents.length; done += wrote)
        if (!WriteFile(windows_handle(file), contents.data + done,
                       (DWORD)LESSER(contents.length - done, LARGEST_STEP), &wrote, NULL))
            return windows_error(false);
    return 0;
}

SystemError system_sync(FileHandle file)
{
    return windows_error(FlushFileBuffers(windows_handle(file)) ||
                         GetLastError() == ERROR_INVALID_FUNCTION ||
                         GetLastError() == ERROR_NOT_SUPPORTED);
}

SystemError system_close(FileHandle file)
{
    return windows_error(CloseHandle(windows_handle(file)));
}

SystemError system_lock(const char *path, FileHandle *lock)
{
    NativePath native;
    SystemError error = windows_native_path(path, &native);
    return error ? error
                 : open_native(&native, GENERIC_WRITE, 0, OPEN_ALWAYS, FILE_FLAG_DELETE_ON_CLOSE,
                               lock);
}

void system_unlock(const char *path, FileHandle lock)
{
    (void)path;
    system_close(lock);
}
