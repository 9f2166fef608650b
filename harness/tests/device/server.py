"""The application of a device without an agent: a megabyte in answer to one request."""

import contextlib
import socket
import threading


def serve(connection: socket.socket) -> None:
    with connection, connection.makefile("rb") as lines, contextlib.suppress(OSError):
        if lines.readline() == b"GET /big\r\n":
            connection.sendall(bytes(1_000_000))
            connection.recv(1)


listener = socket.create_server(("192.0.2.1", 8080))
listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_CONGESTION, b"reno")
print("ready", flush=True)
while True:
    threading.Thread(target=serve, args=(listener.accept()[0],), daemon=True).start()
