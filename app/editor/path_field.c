#include "editor/path_field.h"

#include "base/typed_path.h"
#include "editor/editor.h"

const char *path_field_read(Form *form, Arena *arena)
{
    const char *path;
    typed_path_read(arena, form_text(form, 0), &path);
    return path;
}

Verdict path_field_judge(Form *form, Arena *scratch)
{
    const char *typed = form_text(form, 0), *path;
    Failure failure = typed_path_read(scratch, typed, &path);
    if (failure)
        return (Verdict){editor_refusal_text(scratch, failure), STYLE_WARNING, true};
    return (Verdict){text_equal(path, typed) ? NULL : text_format(scratch, "That is %s", path)};
}
