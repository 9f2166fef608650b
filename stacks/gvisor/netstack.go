// One connection of gVisor's netstack, on a link that is a queue. It opens no socket of the host.

package main

import (
	"bytes"
	"errors"
	"io"
	"math/rand"
	"net/netip"
	"time"

	"gvisor.dev/gvisor/pkg/bufferv2"
	secure "gvisor.dev/gvisor/pkg/rand"
	"gvisor.dev/gvisor/pkg/tcpip"
	"gvisor.dev/gvisor/pkg/tcpip/link/channel"
	"gvisor.dev/gvisor/pkg/tcpip/network/ipv4"
	"gvisor.dev/gvisor/pkg/tcpip/network/ipv6"
	"gvisor.dev/gvisor/pkg/tcpip/stack"
	"gvisor.dev/gvisor/pkg/tcpip/transport/tcp"
	"gvisor.dev/gvisor/pkg/waiter"
)

const (
	nic = 1
	// More than rexmit takes in one answer, so the link never drops a packet unnoticed.
	queueLength = 1 << 15
	// A backlog of 1 would mean SYN cookies.
	backlog = 16
)

// The protocol's pattern has this period.
const period, chunk = 251, 1 << 20

var pattern = func() []byte {
	one := make([]byte, period)
	for at := range one {
		one[at] = byte(at) ^ 0xa5
	}
	return bytes.Repeat(one, chunk/period+2)
}()

type netstack struct {
	clock   *clock
	stack   *stack.Stack
	link    *channel.Endpoint
	network tcpip.NetworkProtocolNumber
	remote  tcpip.FullAddress
	// The socket is nil from `listen` until a connection has come in.
	socket, listener tcpip.Endpoint
	nagle            bool
	spuriousSeen     uint64
	written          int64
}

// refusal makes a Go error of one of netstack's.
func refusal(cause tcpip.Error) error {
	if cause == nil {
		return nil
	}
	return errors.New(cause.String())
}

func fullAddress(address netip.AddrPort) tcpip.FullAddress {
	return tcpip.FullAddress{Addr: tcpip.Address(address.Addr().AsSlice()), Port: address.Port()}
}

func open(local, remote netip.AddrPort, mtu uint32, seed int64) (*netstack, error) {
	// IPv4's identifications come from this global, and not from the stack's options.
	secure.Reader = rand.New(rand.NewSource(seed))
	n := &netstack{
		clock:   &clock{creep: time.Nanosecond},
		link:    channel.New(queueLength, mtu, ""),
		network: ipv4.ProtocolNumber,
		remote:  fullAddress(remote),
	}
	own := tcpip.AddressWithPrefix{Address: fullAddress(local).Addr, PrefixLen: 24}
	if local.Addr().Is6() {
		n.network, own.PrefixLen = ipv6.ProtocolNumber, 64
	}
	n.stack = stack.New(stack.Options{
		NetworkProtocols:   []stack.NetworkProtocolFactory{ipv4.NewProtocol, ipv6.NewProtocol},
		TransportProtocols: []stack.TransportProtocolFactory{tcp.NewProtocol},
		Clock:              n.clock,
		RandSource:         rand.NewSource(seed),
		SecureRNG:          secure.Reader,
	})
	n.tcp().Pause()
	// gVisor's own sandbox turns SACK on too.
	sack := tcpip.TCPSACKEnabled(true)
	address := tcpip.ProtocolAddress{Protocol: n.network, AddressWithPrefix: own}
	var cause tcpip.Error
	for _, step := range []func(){
		func() { cause = n.tcp().SetOption(&sack) },
		func() { cause = n.stack.CreateNIC(nic, n.link) },
		func() { cause = n.stack.AddProtocolAddress(nic, address, stack.AddressProperties{}) },
		func() { n.stack.SetRouteTable([]tcpip.Route{{Destination: own.Subnet(), NIC: nic}}) },
		func() { n.socket, cause = n.stack.NewEndpoint(tcp.ProtocolNumber, n.network, &waiter.Queue{}) },
		func() { cause = n.socket.Bind(fullAddress(local)) },
	} {
		if step(); cause != nil {
			return nil, refusal(cause)
		}
	}
	return n, nil
}

func (n *netstack) tcp() stack.TransportProtocol {
	return n.stack.TransportProtocolInstance(tcp.ProtocolNumber)
}

// settle does all that is due. TCP's goroutine runs only in here, and Pause returns once it has
// nothing left to do, so the scheduler decides nothing.
func (n *netstack) settle() {
	for busy := true; busy; busy = n.clock.fire() {
		n.tcp().Resume()
		n.tcp().Pause()
		if n.socket == nil {
			if socket, _, cause := n.listener.Accept(nil); cause == nil {
				n.socket = socket
				socket.SocketOptions().SetDelayOption(n.nagle)
			}
		}
	}
}

func (n *netstack) set(key, value string) error {
	switch on := value == "on"; {
	case n.socket == nil:
		return errors.New("it is listening already")
	case key == "congestion" && (value == "reno" || value == "cubic"):
		// An accepted socket takes the stack's default, and not its listener's.
		name := tcpip.CongestionControlOption(value)
		if cause := n.tcp().SetOption(&name); cause != nil {
			return refusal(cause)
		}
		return refusal(n.socket.SetSockOpt(&name))
	case !on && value != "off":
		return errNoOption
	case key == "nagle":
		n.nagle = on
		n.socket.SocketOptions().SetDelayOption(on)
	case key == "rack":
		recovery := map[bool]tcpip.TCPRecovery{true: tcpip.TCPRACKLossDetection}[on]
		return refusal(n.tcp().SetOption(&recovery))
	case key == "creep":
		n.clock.creep = map[bool]time.Duration{true: time.Nanosecond}[on]
	default:
		return errNoOption
	}
	return nil
}

func (n *netstack) connect() error {
	if n.socket == nil {
		return errNoConnection
	}
	cause := n.socket.Connect(n.remote)
	if _, started := cause.(*tcpip.ErrConnectStarted); started {
		return nil
	}
	return refusal(cause)
}

func (n *netstack) listen() error {
	if n.socket == nil {
		return errNoConnection
	}
	if cause := n.socket.Listen(backlog); cause != nil {
		return refusal(cause)
	}
	n.listener, n.socket = n.socket, nil
	return nil
}

// write and read fail before the handshake is over, which here means "nothing yet".
func (n *netstack) write(size int64) (took int64) {
	if n.socket != nil {
		if size > chunk {
			size = chunk
		}
		took, _ = n.socket.Write(bytes.NewReader(pattern[n.written%period:][:size]), tcpip.WriteOptions{})
		n.written += took
	}
	return took
}

func (n *netstack) read(size int64) int64 {
	if n.socket == nil {
		return 0
	}
	result, _ := n.socket.Read(&tcpip.LimitedWriter{W: io.Discard, N: size}, tcpip.ReadOptions{})
	return int64(result.Count)
}

func (n *netstack) close() error {
	if n.socket == nil {
		return errNoConnection
	}
	return refusal(n.socket.Shutdown(tcpip.ShutdownWrite))
}

// failure gives the protocol's word for how the connection has failed, if it has. Asking takes the error away.
func (n *netstack) failure() string {
	if n.socket == nil || tcp.EndpointState(n.socket.State()) != tcp.StateError {
		return ""
	}
	switch n.socket.LastError().(type) {
	case *tcpip.ErrTimeout:
		return "timeout"
	case *tcpip.ErrConnectionReset:
		return "reset"
	case *tcpip.ErrConnectionRefused:
		return "refused"
	case *tcpip.ErrHostUnreachable, *tcpip.ErrNetworkUnreachable:
		return "unreachable"
	}
	return "other"
}

func (n *netstack) receive(data []byte) {
	packet := stack.NewPacketBuffer(stack.PacketBufferOptions{Payload: bufferv2.MakeWithData(data)})
	defer packet.DecRef()
	n.link.InjectInbound(n.network, packet)
}

// transmit returns the next packet that the stack has sent, or nil.
func (n *netstack) transmit() []byte {
	packet := n.link.Read()
	if packet.IsNil() {
		return nil
	}
	defer packet.DecRef()
	return bytes.Join(packet.AsSlices(), nil)
}

func (n *netstack) foundSpurious() bool {
	before := n.spuriousSeen
	n.spuriousSeen = n.stack.Stats().TCP.SpuriousRecovery.Value()
	return n.spuriousSeen > before
}
