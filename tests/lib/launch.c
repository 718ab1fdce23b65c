// launch [--non-blocking] COMMAND...: runs the command with the signals as a terminal would leave
// them. A shell starts a background job with SIGINT ignored, and a script cannot undo that.
#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <unistd.h>

int main(int count, char **words) {
    if (count < 2) return 2;
    char **command = words + 1;
    if (strcmp(*command, "--non-blocking") == 0) {
        fcntl(STDIN_FILENO, F_SETFL, O_NONBLOCK);
        fcntl(STDOUT_FILENO, F_SETFL, O_NONBLOCK);
        command++;
    }
    signal(SIGINT, SIG_DFL);
    signal(SIGHUP, SIG_DFL);
    execvp(*command, command);
    return 127;
}
