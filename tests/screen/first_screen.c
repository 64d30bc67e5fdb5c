/* The README's way from the fox's prefab to a build, typed as it is written. */
#include "support/tmux.h"

/* As much of a clone as the commands touch. Its app/run has nothing left to build. */
static void make_clone(void)
{
    output_of("mkdir -p assets/examples/Assets && cp -R '%s' '%s'* assets/examples/Assets",
              EXAMPLE("Assets/Fox"), EXAMPLE("Assets/Star.png"));
    put_file("app/run", "#!/bin/sh\nexec yots-tui \"$@\"\n");
    output_of("chmod +x app/run");
}

TEST(the_readme_goes_from_the_fox_to_a_build)
{
    make_clone();
    const char *script = output_of("grep '^app/run [a-z]' '%s/README.md'", PROJECT_ROOT);
    put_file("script", script);
    open_terminal(120, 60, "sh -e script; echo status $?");
    SEE("q quit");
    SEE("no problems");
    press("q");
    SEE("status 0");
    SEE("nothing reads the synced parameter \"OldHairstyle\"");
    SEE("synced bits; 1 warning");
    SEE("10 layers before, 5 after");
    CHECK_CONTAINS(script, "10 layers become 5");
    SEE("Next: yots-tui build fox.json -o assets/examples/Assets/YOTS/Fox");
    SEE("OK: the build shows what the avatar's own FX shows");
    CHECK(file_exists("assets/examples/Assets/YOTS/Fox/YOTS_Avatar.prefab"));
    output_of("diff -r '%s' assets/examples/Assets/Fox", EXAMPLE("Assets/Fox"));
}
