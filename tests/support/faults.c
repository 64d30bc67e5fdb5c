/* Tests work on a copy, since a build writes beside its inputs. */
#include "support/faults.h"

void copy_fault(const char *folder)
{
    output_of("cp -R '%s/tests/faults/%s/.' .", PROJECT_ROOT, folder);
}
