/* lwIP behind rexmit's adapter protocol, through its raw API and with no thread. */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "forks.h"
#include "lwip/init.h"
#include "lwip/ip.h"
#include "lwip/netif.h"
#include "lwip/tcp.h"
#include "lwip/timeouts.h"

static u32_t now_ms;
static struct netif netif;
static ip_addr_t remote;
static unsigned remote_port, mtu;
static struct tcp_pcb *pcb; /* NULL while listening, and once the connection is gone */
static size_t unread;
static const char *failure;
static int nagle = 1;
static int has_news; /* for rexmit, since the last command */

/* These replace the library's own: rexmit owns the clock, and there is nothing to lock. */
u32_t sys_now(void) { return now_ms; }
void sys_check_core_locking(void) {}

static err_t output(struct pbuf *packet) {
    static const char digits[] = "0123456789abcdef";
    static char hex[2 * 0xffff];
    char *next = hex;
    for (struct pbuf *part = packet; part; part = part->next)
        for (const u8_t *byte = part->payload, *end = byte + part->len; byte < end; byte++) {
            *next++ = digits[*byte >> 4];
            *next++ = digits[*byte & 15];
        }
    fputs("packet ", stdout);
    fwrite(hex, 1, (size_t)(next - hex), stdout);
    putchar('\n');
    has_news = 1;
    return ERR_OK;
}

#define UNUSED __attribute__((unused))
static err_t output4(UNUSED struct netif *n, struct pbuf *p, UNUSED const ip4_addr_t *to) { return output(p); }
static err_t output6(UNUSED struct netif *n, struct pbuf *p, UNUSED const ip6_addr_t *to) { return output(p); }

static err_t init_netif(struct netif *new) {
    new->output = output4;
    new->output_ip6 = output6;
    new->mtu = new->mtu6 = (u16_t)mtu;
    return ERR_OK;
}

static err_t on_data(UNUSED void *arg, UNUSED struct tcp_pcb *from, struct pbuf *data, UNUSED err_t error) {
    if (data) {
        unread += data->tot_len;
        pbuf_free(data);
    }
    return ERR_OK;
}

static void on_error(UNUSED void *arg, err_t error) {
    pcb = NULL;
    has_news = 1;
    failure = error == ERR_RST ? "reset" : "other";
}

static err_t adopt(UNUSED void *arg, struct tcp_pcb *connection, UNUSED err_t error) {
    pcb = connection;
    tcp_recv(pcb, on_data);
    tcp_err(pcb, on_error);
    if (!nagle) tcp_nagle_disable(pcb);
    return ERR_OK;
}

static err_t open_stack(const char *arguments) {
    char local_text[64], remote_text[64];
    unsigned local_port;
    unsigned long long seed;
    ip_addr_t local;
    if (sscanf(arguments, "%63s %u %63s %u %u %llu", local_text, &local_port, remote_text, &remote_port, &mtu, &seed) != 6 ||
        !ipaddr_aton(local_text, &local) || !ipaddr_aton(remote_text, &remote))
        return ERR_ARG;
    srand((unsigned)seed);
    lwip_init();
    netif_add_noaddr(&netif, NULL, init_netif, ip_input);
    if (IP_IS_V6(&local)) {
        netif_ip6_addr_set(&netif, 0, ip_2_ip6(&local));
        netif_ip6_addr_set_state(&netif, 0, IP6_ADDR_PREFERRED);
    } else {
        netif_set_ipaddr(&netif, ip_2_ip4(&local));
    }
    netif_set_default(&netif);
    netif_set_link_up(&netif);
    netif_set_up(&netif);
    adopt(NULL, tcp_new_ip_type(IP_GET_TYPE(&local)), ERR_OK);
    return tcp_bind(pcb, &local, (u16_t)local_port);
}

static u8_t digit(char hex) { return (u8_t)(hex <= '9' ? hex - '0' : (hex | 0x20) - 'a' + 10); }

static err_t input(const char *hex) {
    struct pbuf *packet = pbuf_alloc(PBUF_RAW, (u16_t)(strlen(hex) / 2), PBUF_RAM);
    if (!packet) return ERR_MEM;
    for (u16_t at = 0; at < packet->len; at++)
        ((u8_t *)packet->payload)[at] = (u8_t)(digit(hex[2 * at]) << 4 | digit(hex[2 * at + 1]));
    return netif.input(packet, &netif);
}

/* The pattern that rexmit recognises, long enough to start anywhere in its period. */
enum { PERIOD = 251, MOST_WRITTEN = 0xffff };
static unsigned char pattern[PERIOD + MOST_WRITTEN];

static err_t write_some(size_t size) {
    static size_t written;
    const unsigned char *data = pattern + written % PERIOD;
    size = pcb ? LWIP_MIN(size, LWIP_MIN(tcp_sndbuf(pcb), MOST_WRITTEN)) : 0;
    /* lwIP also limits the number of queued segments, and takes all or nothing. */
    while (size && tcp_write(pcb, data, (u16_t)size, TCP_WRITE_FLAG_COPY) != ERR_OK)
        size = (size - 1) / tcp_mss(pcb) * tcp_mss(pcb);
    written += size;
    printf("took %zu\n", size);
    return size ? tcp_output(pcb) : ERR_OK;
}

static err_t read_some(size_t size) {
    size = pcb ? LWIP_MIN(size, LWIP_MIN(unread, 0xffff)) : 0;
    if (size) tcp_recved(pcb, (u16_t)size);
    unread -= size;
    printf("took %zu\n", size);
    return ERR_OK;
}

static err_t listen_once(void) {
    tcp_accept(tcp_listen(pcb), adopt);
    pcb = NULL;
    return ERR_OK;
}

/* lwIP's timers tick ten times a second. To name each as a deadline would cost an exchange each. */
static err_t advance(u32_t limit_ms) {
    has_news = 0;
    while (!has_news && sys_timeouts_sleeptime() <= limit_ms - now_ms) {
        now_ms += sys_timeouts_sleeptime();
        sys_check_timeouts();
    }
    if (has_news) printf("stopped %llu\n", now_ms * 1000ULL);
    else now_ms = limit_ms;
    return ERR_OK;
}

/* Returns an lwIP error, or 1 for what this adapter does not know. */
static int execute(const char *command, const char *rest) {
    if (!strcmp(command, "hello")) {
        printf("hello 1 connect listen write read close ipv6 error\nversion %s\n", LWIP_VERSION_STRING);
        return ERR_OK;
    }
    if (!strcmp(command, "clock")) return advance((u32_t)(strtoull(rest, NULL, 10) / 1000));
    if (!strcmp(command, "open")) return open_stack(rest);
    if (!strcmp(command, "packet")) return input(rest);
    if (!strcmp(command, "write")) return write_some(strtoull(rest, NULL, 10));
    if (!strcmp(command, "read")) return read_some(strtoull(rest, NULL, 10));
    if (!strcmp(command, "error")) {
        if (failure) printf("failed %s\n", failure);
        return ERR_OK;
    }
    if (!pcb) return ERR_CONN;
    if (!strcmp(command, "connect")) return tcp_connect(pcb, &remote, (u16_t)remote_port, NULL);
    if (!strcmp(command, "listen")) return listen_once();
    if (!strcmp(command, "close")) return tcp_shutdown(pcb, 0, 1);
    if (!strcmp(command, "set") && (!strcmp(rest, "nagle on") || !strcmp(rest, "nagle off"))) {
        nagle = !strcmp(rest, "nagle on");
        return adopt(NULL, pcb, ERR_OK);
    }
    return !strcmp(command, "set") && !strcmp(rest, "congestion reno") ? ERR_OK : 1;
}

static void answer(char *line) {
    line[strcspn(line, "\n")] = 0;
    char *rest = line + strcspn(line, " ");
    if (*rest) *rest++ = 0;
    int result = execute(line, rest);
    if (result == ERR_OK) puts("ok");
    else if (result > 0) puts("unsupported lwIP has no such call or option");
    else printf("refused lwIP error %d\n", result);
    fflush(stdout);
}

int main(void) {
    for (size_t at = 0; at < sizeof pattern; at++) pattern[at] = at % PERIOD ^ 0xa5;
    return serve_in_forks(answer);
}
