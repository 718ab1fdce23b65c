// Runs a command once with its output in a file, and prints the seconds that passed and the most
// memory, in kilobytes, that it or any program that it waited for had in use.
//
//     measure OUTPUT COMMAND [ARGUMENT]...
#include <stdio.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#ifdef __APPLE__
enum { UNITS_PER_KILOBYTE = 1024 };
#else
enum { UNITS_PER_KILOBYTE = 1 };
#endif

static double seconds_now(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

int main(int argc, char **argv) {
    if (argc < 3) return 2;
    double start = seconds_now();
    if (fork() == 0) {
        if (freopen(argv[1], "w", stdout)) execvp(argv[2], argv + 2);
        perror(argv[2]);
        _exit(1);
    }
    int status = 1;
    wait(&status);
    double seconds = seconds_now() - start;
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    printf("%.6f %ld\n", seconds, usage.ru_maxrss / UNITS_PER_KILOBYTE);
    return status != 0;
}
