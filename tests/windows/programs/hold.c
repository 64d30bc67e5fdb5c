/* For Windows. hold FILE LETS_READ MILLISECONDS: keeps the file open, as Unity or a scanner does,
 * and prints a line once it has it. With 0 milliseconds, it waits for the end of its input. */
#include <stdio.h>
#include <stdlib.h>
#include <windows.h>

int main(int count, char **words)
{
    DWORD sharing = count == 4 && atoi(words[2]) ? FILE_SHARE_READ : 0;
    if (count != 4 || CreateFileA(words[1], GENERIC_READ, sharing, NULL, OPEN_EXISTING, 0, NULL) ==
                          INVALID_HANDLE_VALUE)
        return 1;
    puts("held");
    fflush(stdout);
    if (atoi(words[3]))
        Sleep((DWORD)atoi(words[3]));
    else
        getchar();
    return 0;
}
