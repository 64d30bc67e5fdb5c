/* Files and folders, on Linux and macOS. */
#include "base/system/system.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

static SystemError error_of(long result)
{
    return result < 0 ? errno : 0;
}

static FileStatus status_of(const struct stat *found)
{
    FileKind kind = S_ISREG(found->st_mode)   ? FILE_ORDINARY
                    : S_ISDIR(found->st_mode) ? FILE_DIRECTORY
                    : S_ISLNK(found->st_mode) ? FILE_LINK
                                              : FILE_OTHER;
    return (FileStatus){kind,
                        {found->st_ino, (uint64_t)found->st_size, (uint64_t)found->st_ctim.tv_sec,
                         (uint64_t)found->st_ctim.tv_nsec}};
}

SystemError system_status(const char *path, bool follows_links, FileStatus *status)
{
    struct stat found;
    int result = follows_links ? stat(path, &found) : lstat(path, &found);
    *status = result == 0 ? status_of(&found) : (FileStatus){0};
    return error_of(result);
}

SystemError system_check_writable(const char *path)
{
    return error_of(access(path, W_OK));
}

SystemError system_rename(const char *from, const char *to)
{
    return error_of(rename(from, to));
}

SystemError system_remove(const char *path)
{
    return error_of(unlink(path));
}

SystemError system_make_directory(const char *path, unsigned mode)
{
    return error_of(mkdir(path, (mode_t)mode));
}

SystemError system_remove_directory(const char *path)
{
    return error_of(rmdir(path));
}

static void close_directory(void *directory)
{
    closedir(directory);
}

/* Not every file system says in the listing what an entry is. */
static FileKind entry_kind(DIR *directory, const struct dirent *entry)
{
    if (entry->d_type == DT_REG)
        return FILE_ORDINARY;
    struct stat found;
    return fstatat(dirfd(directory), entry->d_name, &found, AT_SYMLINK_NOFOLLOW) == 0
               ? status_of(&found).kind
               : FILE_OTHER;
}

SystemError system_list(Arena *arena, const char *path, FileEntries *entries)
{
    *entries = (FileEntries){0};
    DIR *directory = opendir(path);
    if (!directory)
        return errno;
    Arena *listing = arena_child(arena);
    arena_adopt(listing, directory, close_directory);
    for (const struct dirent *entry; errno = 0, (entry = readdir(directory));) {
        if (text_equal(entry->d_name, ".") || text_equal(entry->d_name, ".."))
            continue;
        FileEntry listed = {text_copy(arena, entry->d_name), entry_kind(directory, entry)};
        APPEND(arena, entries, listed);
    }
    SystemError error = errno;
    arena_destroy(listing);
    return error;
}

SystemError system_open(const char *path, bool waits, FileHandle *file, FileStatus *status)
{
    *file = open(path, O_RDONLY | O_CLOEXEC | (waits ? 0 : O_NONBLOCK));
    if (*file < 0)
        return errno;
    struct stat found;
    if (fstat((int)*file, &found) == 0) {
        *status = status_of(&found);
        return 0;
    }
    SystemError error = errno;
    system_close(*file);
    return error;
}

/* Best effort: a Windows drive has no such things, and only root can give a file away. */
static void copy_permissions(int descriptor, const char *like)
{
    struct stat old;
    if (stat(like, &old) != 0)
        return;
    int ignored = fchown(descriptor, old.st_uid, old.st_gid);
    (void)ignored;
    fchmod(descriptor, old.st_mode & 07777);
}

SystemError system_create(const char *path, const char *like, FileHandle *file)
{
    *file = open(path, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (*file >= 0 && like)
        copy_permissions((int)*file, like);
    return error_of(*file);
}

SystemError system_read(FileHandle file, void *bytes, size_t room, size_t *got)
{
    ssize_t result;
    while ((result = read((int)file, bytes, room)) < 0 && errno == EINTR)
        continue;
    *got = (size_t)GREATER(result, 0);
    return error_of(result);
}

SystemError system_seek(FileHandle file, uint64_t offset)
{
    return lseek((int)file, (off_t)offset, SEEK_SET) < 0 ? errno : 0;
}

SystemError system_write(FileHandle file, Bytes contents)
{
    for (size_t done = 0; done < contents.length;) {
        ssize_t wrote = write((int)file, contents.data + done, contents.length - done);
        if (wrote < 0 && errno != EINTR)
            return errno;
        done += (size_t)GREATER(wrote, 0);
    }
    return 0;
}

SystemError system_sync(FileHandle file)
{
    return fsync((int)file) != 0 && errno != EINVAL ? errno : 0;
}

SystemError system_close(FileHandle file)
{
    return error_of(close((int)file));
}

/* Not flock: a job that outlived a killed editor would go on holding that. */
SystemError system_lock(const char *path, FileHandle *lock)
{
    for (;;) {
        int file = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
        if (file < 0)
            return errno;
        struct flock whole = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
        if (fcntl(file, F_SETLK, &whole) < 0 && (errno == EAGAIN || errno == EACCES)) {
            close(file);
            return EBUSY;
        }
        struct stat held;
        if (fstat(file, &held) != 0 || held.st_nlink) {
            *lock = file;
            return 0;
        }
        close(file); /* its last holder removed it after we had opened it */
    }
}

void system_unlock(const char *path, FileHandle lock)
{
    system_remove(path);
    system_close(lock);
}
