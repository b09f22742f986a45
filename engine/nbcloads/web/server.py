"""Serve the application on the loopback address, and on no other."""

import errno
import socket

import uvicorn
from starlette.types import ASGIApp

from nbcloads.support.errors import Error

LOOPBACK = "127.0.0.1"


def listen(port: int) -> socket.socket:
    """Port 0 takes any free one. Connections wait from now on, so a browser may be opened at once."""
    if not 0 <= port <= 65535:
        raise Error(f"{port} is not a port. Give one from 1024 to 65535, or 0 for any free one.", "--port")
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as fault:
        is_busy = fault.errno == errno.EADDRINUSE
        reason = "is in use, perhaps by another nbc serve" if is_busy else f"cannot be used ({fault.strerror})"
        raise Error(f"Port {port} {reason}. Choose another with --port N, or any free one with --port 0.") from None


def address_of(listener: socket.socket) -> str:
    return f"http://{LOOPBACK}:{listener.getsockname()[1]}/"


def server_for(app: ASGIApp) -> uvicorn.Server:
    options = uvicorn.Config(
        app,
        log_level="warning",
        ws="none",
        lifespan="off",
        proxy_headers=False,
        server_header=False,
        limit_concurrency=200,
        timeout_graceful_shutdown=2,
    )
    return uvicorn.Server(options)
