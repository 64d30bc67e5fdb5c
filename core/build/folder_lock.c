#include "build/folder_lock.h"

#include "base/path.h"
#include "base/system/system.h"

#include <errno.h>

#define LOCK_NAME ".yots-lock"

typedef struct {
    const char *path;
    FileHandle handle;
    bool is_held;
} Lock;

static void unlock(void *self)
{
    const Lock *lock = self;
    if (lock->is_held)
        system_unlock(lock->path, lock->handle);
}

Failure folder_lock(Arena *arena, const char *folder)
{
    Lock *lock = NEW(arena, Lock);
    lock->path = path_join(arena, folder, LOCK_NAME);
    arena_adopt(arena, lock, unlock);
    SystemError error = system_lock(lock->path, &lock->handle);
    lock->is_held = !error;
    return error == EBUSY ? fail(arena, "wait for it to end, and build again",
                                 "another build is writing into %s", folder)
                          : NULL;
}
