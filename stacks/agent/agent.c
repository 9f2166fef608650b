/* rexmit's agent for a device with POSIX sockets: it makes the application's calls for one case.
 *
 * Build it for the device with `cc -O2 -o rexmit-agent agent.c`. It speaks the adapter protocol
 * on standard input and output, and never blocks: what does not fit now is done as room appears.
 *
 * With -DPROXY_VERSION='"1.0"' the stack under test is a proxy in front of this socket. The socket
 * then passes each write on at once, and its options say nothing of the stack. */

#define _DEFAULT_SOURCE

#include <errno.h>
#include <fcntl.h>
#include <netdb.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/utsname.h>
#include <unistd.h>

enum { UNSUPPORTED = -2 }; /* beside 0 for success and -1 for errno */

#ifdef PROXY_VERSION
static const char *proxy_version = PROXY_VERSION;
#else
static const char *proxy_version;
#endif

static int sock = -1, listening, to_close, failure;
static unsigned long long to_write, to_read, written;
static struct addrinfo *remote;
static unsigned char buffer[1 << 18], pattern[sizeof buffer + 251];

static int set_int(int level, int name, int value) { return setsockopt(sock, level, name, &value, sizeof value); }

static int set_congestion(int on, const char *name) {
#ifdef TCP_CONGESTION
    if (!setsockopt(on, IPPROTO_TCP, TCP_CONGESTION, name, strlen(name))) return 0;
#endif
    /* That is FreeBSD's name for it. */
    return strcmp(name, "reno") ? ((void)on, UNSUPPORTED) : set_congestion(on, "newreno");
}

/* Whether the system has a choice of congestion controls, and Reno is not among them. */
static int refuses_reno(void) {
#ifdef TCP_CONGESTION
    int trial = socket(AF_INET, SOCK_STREAM, 0);
    if (trial >= 0) {
        int result = set_congestion(trial, "reno");
        close(trial);
        return result != 0;
    }
#endif
    return 0;
}

static int open_socket(const char *arguments) {
    written = failure = 0;
    char words[4][64];
    struct addrinfo *local, hints = {.ai_flags = AI_NUMERICHOST | AI_NUMERICSERV, .ai_socktype = SOCK_STREAM};
    errno = EINVAL;
    if (sscanf(arguments, "%63s %63s %63s %63s", words[0], words[1], words[2], words[3]) != 4 ||
        getaddrinfo(words[0], words[1], &hints, &local) || getaddrinfo(words[2], words[3], &hints, &remote))
        return -1;
    if ((sock = socket(local->ai_family, SOCK_STREAM, 0)) < 0) return -1;
    /* End with a reset, so that nothing of this case is sent during the next. */
    struct linger abort_on_close = {1, 0};
    setsockopt(sock, SOL_SOCKET, SO_LINGER, &abort_on_close, sizeof abort_on_close);
    /* These are wishes: a large buffer keeps the agent out of the timing, and the suite expects Reno.
     * `hello` has told of a refusal. */
    set_int(SOL_SOCKET, SO_SNDBUF, 1 << 20);
    set_congestion(sock, "reno");
    if (proxy_version) set_int(IPPROTO_TCP, TCP_NODELAY, 1);
    return fcntl(sock, F_SETFL, O_NONBLOCK) || bind(sock, local->ai_addr, local->ai_addrlen) ? -1 : 0;
}

/* Takes what one send or recv moved off what is pending. Returns whether to try for more. */
static int account(unsigned long long *pending, ssize_t moved) {
    if (moved > 0) *pending -= (unsigned long long)moved;
    else if (moved == 0 || (errno != EAGAIN && errno != EWOULDBLOCK && errno != ENOTCONN && errno != EINTR)) {
        *pending = 0;
        if (moved && !failure && errno != EPIPE) failure = errno;
    }
    return moved > 0 && *pending;
}

static size_t chunk(unsigned long long pending) { return pending < sizeof buffer ? pending : sizeof buffer; }

/* Sends the protocol's pattern. */
static ssize_t send_some(size_t size) {
    if (!pattern[0])
        for (size_t at = 0; at < sizeof pattern; at++) pattern[at] = at % 251 ^ 0xa5;
    ssize_t took = send(sock, pattern + written % 251, size, 0);
    if (took > 0) written += took;
    return took;
}

static void make_progress(void) {
    if (listening) {
        int connection = accept(sock, NULL, NULL);
        if (connection < 0) return;
        close(sock);
        sock = connection;
        listening = 0;
        fcntl(sock, F_SETFL, O_NONBLOCK);
    }
    while (to_write && account(&to_write, send_some(chunk(to_write)))) {}
    while (to_read && account(&to_read, recv(sock, buffer, chunk(to_read), 0))) {}
    if (to_close && !to_write) {
        shutdown(sock, SHUT_WR);
        to_close = 0;
    }
}

static void report_failure(void) {
    /* SO_ERROR alone would also give the soft errors of a connection that lives on. */
    struct pollfd broken = {.fd = sock};
    socklen_t size = sizeof failure;
    if (!failure && poll(&broken, 1, 0) > 0 && broken.revents & (POLLERR | POLLHUP))
        getsockopt(sock, SOL_SOCKET, SO_ERROR, &failure, &size);
    if (failure)
        printf("failed %s\n", failure == ETIMEDOUT                              ? "timeout"
                              : failure == ECONNRESET                           ? "reset"
                              : failure == ECONNREFUSED                         ? "refused"
                              : failure == EHOSTUNREACH || failure == ENETUNREACH ? "unreachable"
                                                                                : "other");
}

static int execute(const char *command, const char *rest) {
    struct utsname system;
    if (!strcmp(command, "hello")) {
        printf("hello 1 connect listen write read close ipv6%s\n", proxy_version ? "" : " error");
        if (proxy_version) printf("version %s\n", proxy_version);
        else if (uname(&system) >= 0)
            printf("version %s %s\n%s", system.sysname, system.release, refuses_reno() ? "caveat it refused Reno\n" : "");
        return 0;
    }
    if (!strcmp(command, "open")) return open_socket(rest);
    errno = EBADF;
    if (sock < 0) return -1;
    if (!strcmp(command, "connect"))
        return connect(sock, remote->ai_addr, remote->ai_addrlen) && errno != EINPROGRESS ? -1 : 0;
    if (!strcmp(command, "listen")) return (listening = !listen(sock, 1)) ? 0 : -1;
    if (!strcmp(command, "write") || !strcmp(command, "read")) {
        *(*command == 'w' ? &to_write : &to_read) += strtoull(rest, NULL, 10);
        printf("took %s\n", rest);
        return 0;
    }
    if (!strcmp(command, "close")) {
        to_close = 1;
        return 0;
    }
    if (!strcmp(command, "error")) {
        report_failure();
        return 0;
    }
    if (strcmp(command, "set") || proxy_version) return UNSUPPORTED;
    if (!strcmp(rest, "nagle on") || !strcmp(rest, "nagle off"))
        return set_int(IPPROTO_TCP, TCP_NODELAY, !strcmp(rest, "nagle off"));
    return strncmp(rest, "congestion ", 11) ? UNSUPPORTED : set_congestion(sock, rest + 11);
}

int main(void) {
    char line[512];
    signal(SIGPIPE, SIG_IGN);
    /* Unbuffered, so that poll sees every command that has not been read. */
    setvbuf(stdin, NULL, _IONBF, 0);
    for (;;) {
        short wanted = listening ? POLLIN : (to_write ? POLLOUT : 0) | (to_read ? POLLIN : 0);
        struct pollfd waiting[] = {{.fd = STDIN_FILENO, .events = POLLIN}, {.fd = wanted ? sock : -1, .events = wanted}};
        if (poll(waiting, 2, -1) < 0 && errno != EINTR) return 1;
        if (!waiting[0].revents) {
            make_progress();
            continue;
        }
        if (!fgets(line, sizeof line, stdin)) return 0;
        line[strcspn(line, "\r\n")] = 0;
        char *rest = line + strcspn(line, " ");
        if (*rest) *rest++ = 0;
        int result = execute(line, rest), cause = errno;
        /* The call takes effect before the answer, which is how rexmit knows when it happened. */
        make_progress();
        if (result == UNSUPPORTED) puts("unsupported the agent has no such call or option");
        else if (result) printf("refused %s\n", strerror(cause));
        else puts("ok");
        fflush(stdout);
    }
}
