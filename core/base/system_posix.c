/* system.h for Linux and macOS. */
#include "base/system.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <iconv.h>
#include <langinfo.h>
#include <locale.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>
#include <wchar.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif
#ifdef __APPLE__
#define st_ctim st_ctimespec
#endif

static SystemError error_of(long result)
{
    return result < 0 ? errno : 0;
}

/* The process */

/* Only the character type follows the user's locale: numbers keep their decimal point. Text is
 * UTF-8 throughout, and curses stalls on it under any other. */
static void choose_locale(void)
{
    if (!setlocale(LC_CTYPE, "") || !text_equal(nl_langinfo(CODESET), "UTF-8"))
        if (!setlocale(LC_CTYPE, "C.UTF-8"))
            setlocale(LC_CTYPE, "en_US.UTF-8");
}

/* Left to itself, glibc moves large buffers into the heap once one has been freed, where growing
 * copies them. That costs a large build a fifth more memory. */
static void keep_large_buffers_apart(void)
{
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 128 * 1024);
#endif
}

/* Unlike SIG_IGN, this is not passed on to the programs that we run. */
static void ignore_signal(int number)
{
    (void)number;
}

void system_start(void)
{
    sigaction(SIGXFSZ, &(struct sigaction){.sa_handler = ignore_signal}, NULL);
    keep_large_buffers_apart();
    choose_locale();
}

const char *system_variable(const char *name)
{
    const char *value = getenv(name);
    return text_is_set(value) ? value : NULL;
}

uint64_t system_milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}

bool system_stderr_is_terminal(void)
{
    return isatty(STDERR_FILENO);
}

/* Paths */

size_t system_root_length(const char *path)
{
    return path[0] == '/';
}

const char *system_current_directory(Arena *arena)
{
    char here[SYSTEM_PATH_LIMIT];
    return getcwd(here, sizeof here) ? text_copy(arena, here) : NULL;
}

const char *system_home_directory(Arena *arena)
{
    const char *home = system_variable("HOME");
    return home ? text_copy(arena, home) : NULL;
}

const char *system_state_directory(Arena *arena)
{
    const char *state = system_variable("XDG_STATE_HOME"), *home = system_home_directory(arena);
    if (state)
        return text_copy(arena, state);
    return home ? text_format(arena, "%s/.local/state", home) : NULL;
}

/* `directory` is empty, or ends in a slash. */
static const char *listed_name(Arena *arena, const char *directory, const char *name)
{
    FileStatus wanted, other;
    FileEntries entries;
    if (text_equal(name, ".") || text_equal(name, "..") ||
        system_status(text_format(arena, "%s%s", directory, name), false, &wanted) ||
        system_list(arena, *directory ? directory : ".", &entries))
        return name;
    for (size_t i = 0; i < entries.count; i++)
        if (text_equal(entries.items[i].name, name))
            return name;
    for (size_t i = 0; i < entries.count; i++) {
        const char *path = text_format(arena, "%s%s", directory, entries.items[i].name);
        if (!system_status(path, false, &other) && other.stamp.identity == wanted.stamp.identity)
            return entries.items[i].name;
    }
    return name;
}

const char *system_spelling(Arena *arena, const char *path)
{
    Arena *scratch = arena_child(arena);
    Buffer spelt = {.arena = arena};
    while (*path) {
        size_t length = strcspn(path, "/"), slashes = strspn(path + length, "/");
        const char *name = text_slice(scratch, path, length);
        buffer_add(&spelt, length ? listed_name(scratch, buffer_text(&spelt), name) : "");
        buffer_add_bytes(&spelt, path + length, slashes);
        path += length + slashes;
    }
    arena_destroy(scratch);
    return buffer_text(&spelt);
}

/* The folder in which WSL mounts the drives. */
static const char *drives_folder(Arena *arena)
{
    char line[256], folder[sizeof line] = "/mnt";
    FILE *settings = fopen("/etc/wsl.conf", "r");
    while (settings && fgets(line, sizeof line, settings))
        if (sscanf(line, " root = \"%255[^\"]", folder) == 1 ||
            sscanf(line, " root = %255s", folder) == 1)
            break;
    if (settings)
        fclose(settings);
    return text_slice(arena, folder, strlen(folder) - text_ends_with(folder, "/"));
}

const char *system_windows_path(Arena *arena, const char *path)
{
    const char *distribution = system_variable("WSL_DISTRO_NAME");
    if (!distribution)
        return NULL;
    if (path[1] == ':')
        return text_format(arena, "%s/%c%s", drives_folder(arena), tolower((unsigned char)*path),
                           path + 2);
    static const char *const own_hosts[] = {"wsl$", "wsl.localhost"};
    for (size_t i = 0; i < COUNT_OF(own_hosts); i++) {
        const char *share = text_format(arena, "//%s/%s/", own_hosts[i], distribution);
        if (text_starts_with(text_lower(arena, path), text_lower(arena, share)))
            return text_copy(arena, path + strlen(share) - 1);
    }
    return NULL;
}

const char *system_link_target(Arena *arena, const char *path)
{
    char target[SYSTEM_PATH_LIMIT];
    ssize_t length = readlink(path, target, sizeof target);
    return length < 0 ? NULL : text_slice(arena, target, (size_t)length);
}

/* Files and folders */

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

/* Characters */

static void close_converter(void *converter)
{
    iconv_close(converter);
}

Converter *system_converter(Arena *arena, const char *to, const char *from)
{
    iconv_t converter = iconv_open(to, from);
    if ((intptr_t)converter == -1)
        return NULL;
    arena_adopt(arena, converter, close_converter);
    return (Converter *)converter;
}

/* Without `input`, this writes what iconv has held back, and starts afresh. */
static bool convert_some(Converter *converter, char **input, size_t *left, Buffer *out)
{
    size_t room = 2 * *left + 16;
    char *end = buffer_reserve(out, room);
    size_t result = iconv((iconv_t)converter, input, left, &end, &room);
    out->length = (size_t)(end - out->data);
    return result != (size_t)-1 || errno == E2BIG;
}

bool system_convert(Converter *converter, Bytes input, Buffer *out)
{
    char *at = text_lend(input.data);
    size_t left = input.length;
    while (left && convert_some(converter, &at, &left, out))
        continue;
    /* In some encodings a letter waits to see whether an accent follows. */
    return convert_some(converter, NULL, &(size_t){0}, out) && !left;
}

int system_character_width(uint32_t character)
{
    return wcwidth((wchar_t)character);
}

bool system_shows_unicode(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *locale = system_variable(variables[i]);
        if (locale)
            return text_contains_folded(locale, "utf");
    }
    return false;
}

/* Other processes */

const char *system_text_editor(void)
{
    return "vi";
}

static bool ends_well(pid_t process)
{
    int status = -1;
    while (waitpid(process, &status, 0) < 0 && errno == EINTR)
        continue;
    return status == 0;
}

bool system_run(Arena *arena, const char *command, Strings arguments)
{
    const char *shell[] = {"sh", "-c", text_format(arena, "%s \"$@\"", command), "sh"};
    size_t first = COUNT_OF(shell), count = first + arguments.count;
    char **words = NEW_ARRAY(arena, char *, count + 1);
    for (size_t i = 0; i < count; i++)
        words[i] = text_lend(i < first ? shell[i] : arguments.items[i - first]);
    pid_t process = fork();
    if (process == 0) {
        execv("/bin/sh", words);
        _exit(127);
    }
    return process > 0 && ends_well(process);
}

static void add_contents(Buffer *buffer, FILE *file)
{
    rewind(file);
    for (size_t got; (got = fread(buffer_reserve(buffer, BUFSIZ), 1, BUFSIZ, file));)
        buffer->length += got;
}

extern char **environ;

static SystemError run_between(char **words, FILE *input, FILE *output)
{
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, fileno(input), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&streams, fileno(output), STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&streams, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t process;
    SystemError error = posix_spawnp(&process, words[0], &streams, NULL, words, environ);
    posix_spawn_file_actions_destroy(&streams);
    return error ? error : ends_well(process) ? 0 : EIO;
}

SystemError system_filter(const char *program, Strings arguments, Bytes input, Buffer *output)
{
    char **words = NEW_ARRAY(output->arena, char *, arguments.count + 2);
    for (size_t i = 0; i <= arguments.count; i++)
        words[i] = text_lend(i ? arguments.items[i - 1] : program);
    FILE *given = tmpfile(), *taken = tmpfile(); /* pipes could fill, and both sides wait */
    SystemError error = given && taken ? system_write(fileno(given), input) : EIO;
    if (!error)
        error = system_seek(fileno(given), 0);
    if (!error)
        error = run_between(words, given, taken);
    if (!error)
        add_contents(output, taken);
    if (given)
        fclose(given);
    if (taken)
        fclose(taken);
    return error;
}

struct Job {
    pid_t process; /* positive while there is one to wait for */
    FILE *output;
};

static void stop_job(void *self)
{
    Job *job = self;
    if (job->process > 0) {
        kill(job->process, SIGKILL);
        ends_well(job->process);
    }
    if (job->output)
        fclose(job->output);
}

static _Noreturn void work_in_child(JobWork *work, void *self, FILE *result)
{
    int nowhere = open("/dev/null", O_RDWR); /* the terminal is the parent's */
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        dup2(nowhere, descriptor);
    Bytes output = {0};
    bool succeeded = work(self, &output);
    SystemError error = system_write(fileno(result), output);
    if (error && !ftruncate(fileno(result), 0) && !system_seek(fileno(result), 0))
        system_write(fileno(result), text_bytes(strerror(error)));
    _exit(error || !succeeded);
}

SystemError system_job_start(Arena *arena, JobWork *work, void *self, Job **job)
{
    Job *started = *job = NEW(arena, Job);
    arena_adopt(arena, started, stop_job);
    started->output = tmpfile();
    started->process = started->output ? fork() : -1;
    if (started->process == 0)
        work_in_child(work, self, started->output);
    return error_of(started->process);
}

JobState system_job_poll(Job *job, Buffer *output)
{
    int status = 1;
    if (waitpid(job->process, &status, WNOHANG) == 0)
        return JOB_RUNNING;
    job->process = 0;
    add_contents(output, job->output);
    return status == 0 ? JOB_SUCCEEDED : JOB_FAILED;
}
