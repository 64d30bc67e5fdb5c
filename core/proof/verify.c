#include "import/import.h"
#include "merge/checksum.h"

static void check_replaced(Arena *arena, Plan *plan, const UnityController *fx,
                           const FileSpec *file)
{
    Map imported = {.arena = arena};
    for (size_t i = 0; i < file->replaced_checksums.count; i++)
        map_add(&imported, file->replaced_checksums.items[i].text);
    for (size_t i = 0; i < file->replaces.count && imported.count; i++) {
        Name name = file->replaces.items[i];
        const char *sum = checksum_of(arena, fx, name.text);
        if (sum && map_get(&imported, sum) == NONE)
            REPORT_WARNING(
                &plan->diagnostics, "replaced-changed", name_span(file->origin, name),
                "the avatar's \"%s\" is not as it was at the import, and a build leaves it out",
                name.text)
                ->hint = "make the same change in this file, or import again into a new one";
    }
}

Failure import_verify(Arena *arena, Plan *plan, Proof *proof)
{
    if (!plan->avatar)
        return fail(arena, "set \"avatar\" to its .prefab or .unity, or give --avatar",
                    "verify needs the avatar");
    Original *original = NEW(arena, Original);
    Failure failure = original_open(arena, plan->avatar, original);
    if (failure)
        return failure;
    for (size_t i = 0; i < plan->files.count; i++)
        check_replaced(arena, plan, original->fx, &plan->files.items[i]);
    return proof_run(arena, original, plan, proof);
}
