/* Lets the adapter of a library that cannot be reset say `reuse: true`. */

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

enum { LONGEST_LINE = 140000 };

/* Answers the command in `line`, and all up to the next `open`, which it leaves there. */
static void serve(char *line, void (*answer)(char *line)) {
    do {
        answer(line);
        if (!fgets(line, LONGEST_LINE, stdin)) *line = 0;
    } while (*line && strncmp(line, "open ", 5));
}

/* Each `open` gets a fork of this process, which has never used the library. No input
 * is lost in the child's buffer, as rexmit sends a command only when it has the last answer. */
static int serve_in_forks(void (*answer)(char *line)) {
    static char replies[1 << 16];
    char *line = mmap(NULL, LONGEST_LINE, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (line == MAP_FAILED || !fgets(line, LONGEST_LINE, stdin)) return 1;
    setvbuf(stdout, replies, _IOFBF, sizeof replies);
    while (*line) {
        int status;
        pid_t child = fork();
        if (child == 0) {
            serve(line, answer);
            _exit(0);
        }
        if (child < 0 || waitpid(child, &status, 0) < 0) return 1;
        if (WIFSIGNALED(status)) raise(WTERMSIG(status));
        if (status) return 1;
    }
    return 0;
}
