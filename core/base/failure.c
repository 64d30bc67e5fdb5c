#include "base/failure.h"

Failure fail(Arena *arena, const char *hint, const char *format, ...)
{
    struct Failure *failure = NEW(arena, struct Failure);
    va_list arguments;
    va_start(arguments, format);
    failure->message = text_vformat(arena, format, arguments);
    va_end(arguments);
    failure->hint = text_copy(arena, hint);
    return failure;
}

Failure failure_copy(Arena *arena, Failure failure)
{
    return failure ? fail(arena, failure->hint, "%s", failure->message) : NULL;
}

const char *failure_text(Arena *arena, Failure failure)
{
    return text_format(arena, "%s%s%s", failure->message, *failure->hint ? "; " : "",
                       failure->hint);
}

Failure failure_of(Arena *arena, Failure cause, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const char *opening = text_vformat(arena, format, arguments);
    va_end(arguments);
    return fail(arena, cause->hint, "%s: %s", opening, cause->message);
}

Failure failure_advised(Arena *arena, Failure failure, const char *hint)
{
    return failure && !*failure->hint ? fail(arena, hint, "%s", failure->message) : failure;
}
