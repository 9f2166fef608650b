// gVisor's netstack behind rexmit's adapter protocol. This file reads and writes the lines.
package main

import (
	"bufio"
	"encoding/hex"
	"errors"
	"fmt"
	"log"
	"net"
	"net/netip"
	"os"
	"runtime"
	"strconv"
	"strings"
	"time"
)

const longestLine = 140_000

type unsupported struct{ error }

var (
	errNoCommand    = unsupported{errors.New("it does not know the command")}
	errNoOption     = unsupported{errors.New("it has `congestion` reno or cubic, and `nagle`, `rack` and `creep` on or off")}
	errNoConnection = errors.New("no connection has come in")
)

// The Makefile sets it.
var version string

type adapter struct {
	out   *bufio.Writer
	stack *netstack
}

func (a *adapter) open(arguments string) (err error) {
	var hosts, ports [2]string
	var ends [2]netip.AddrPort
	var mtu uint32
	var seed uint64
	if _, err = fmt.Sscan(arguments, &hosts[0], &ports[0], &hosts[1], &ports[1], &mtu, &seed); err != nil {
		return err
	}
	for i := range ends {
		if ends[i], err = netip.ParseAddrPort(net.JoinHostPort(hosts[i], ports[i])); err != nil {
			return err
		}
	}
	a.stack, err = open(ends[0], ends[1], mtu, int64(seed))
	return err
}

func (a *adapter) execute(command, rest string) error {
	switch {
	case command == "hello":
		fmt.Fprintf(a.out, "hello 1 connect listen write read close ipv6 error\nversion %s\n", version)
		return nil
	case command == "open":
		return a.open(rest)
	case a.stack == nil:
		return errors.New("`open` must come first")
	}
	switch command {
	case "set":
		key, value, _ := strings.Cut(rest, " ")
		return a.stack.set(key, value)
	case "connect":
		return a.stack.connect()
	case "listen":
		return a.stack.listen()
	case "close":
		return a.stack.close()
	case "error":
		if kind := a.stack.failure(); kind != "" {
			fmt.Fprintln(a.out, "failed", kind)
		}
		return nil
	case "packet":
		data, err := hex.DecodeString(rest)
		if err == nil {
			a.stack.receive(data)
		}
		return err
	case "write", "read", "clock":
		number, err := strconv.ParseUint(rest, 10, 63)
		switch {
		case err != nil:
		case command == "write":
			fmt.Fprintln(a.out, "took", a.stack.write(int64(number)))
		case command == "read":
			fmt.Fprintln(a.out, "took", a.stack.read(int64(number)))
		default:
			a.stack.clock.advance(time.Duration(number) * time.Microsecond)
		}
		return err
	}
	return errNoCommand
}

// report says what the stack did after a command.
func (a *adapter) report() {
	a.stack.settle()
	for packet := a.stack.transmit(); packet != nil; packet = a.stack.transmit() {
		fmt.Fprintf(a.out, "packet %x\n", packet)
	}
	if a.stack.foundSpurious() {
		fmt.Fprintln(a.out, "spurious")
	}
	if next := a.stack.clock.next(); next != nil {
		fmt.Fprintln(a.out, "deadline", next.due.Round(time.Microsecond).Microseconds())
	}
}

func main() {
	// TCP starts a goroutine for each processor.
	runtime.GOMAXPROCS(1)
	a := adapter{out: bufio.NewWriter(os.Stdout)}
	lines := bufio.NewScanner(os.Stdin)
	for lines.Buffer(nil, longestLine); lines.Scan(); a.out.Flush() {
		command, rest, _ := strings.Cut(lines.Text(), " ")
		err := a.execute(command, rest)
		if a.stack != nil {
			a.report()
		}
		switch err.(type) {
		case nil:
			fmt.Fprintln(a.out, "ok")
		case unsupported:
			fmt.Fprintln(a.out, "unsupported", err)
		default:
			fmt.Fprintln(a.out, "refused", err)
		}
	}
	if err := lines.Err(); err != nil {
		log.Fatal(err)
	}
}
