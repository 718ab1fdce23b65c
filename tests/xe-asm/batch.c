// The main of an executable that holds many built programs. It runs the one that $PROGRAM numbers.
// agree.sh writes programs.def.
#include <stdlib.h>

typedef int Main(int argc, char **argv);

#if __has_include("programs.def")
#define PROGRAM(number) Main program_##number;
#include "programs.def"
#undef PROGRAM
#endif

static Main *const PROGRAMS[] = {
    NULL,
#if __has_include("programs.def")
#define PROGRAM(number) program_##number,
#include "programs.def"
#endif
};

int main(int argc, char **argv) {
    const char *number = getenv("PROGRAM");
    return number ? PROGRAMS[strtol(number, NULL, 10)](argc, argv) : 2;
}
