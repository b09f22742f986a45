"""Keep other sites and oversized requests away from the application."""

import re

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MAX_BODY = 2**20
# Any port will do, so that a tunnel works. It is the name that gives away a site that has pointed its DNS here.
_LOOPBACK = re.compile(r"(127\.0\.0\.1|localhost|\[::1\])(:[0-9]{1,5})?", re.IGNORECASE)
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}


class _Refusal(Exception):
    pass


def _check_sender(scope: Scope, headers: Headers) -> None:
    hosts = headers.getlist("host")
    if len(hosts) != 1 or not _LOOPBACK.fullmatch(hosts[0]):
        raise _Refusal(400, "This server answers only to 127.0.0.1 and localhost.")
    foreign = any(origin.casefold() != f"http://{hosts[0]}".casefold() for origin in headers.getlist("origin"))
    # A link on another site may open the page, and nothing else.
    embedded = headers.get("sec-fetch-site", "none") not in ("none", "same-origin") and scope["path"] != "/"
    if foreign or embedded:
        raise _Refusal(403, "This server answers only its own page, not other sites.")


async def _read_body(headers: Headers, receive: Receive) -> bytes | None:
    """The whole body, counted as it comes, since a chunked one declares no length. None if the client has gone."""
    too_large = _Refusal(413, f"The request is over the limit of {MAX_BODY // 2**20} MB. Use nbc calc for it.")
    declared = headers.get("content-length", "")
    if declared.isdecimal() and float(declared) > MAX_BODY:
        raise too_large
    body = bytearray()
    while True:
        message = await receive()
        if message["type"] != "http.request":
            return None
        body += message.get("body", b"")
        if len(body) > MAX_BODY:
            raise too_large
        if not message.get("more_body"):
            return bytes(body)


class Guard:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        headers = Headers(scope=scope)
        try:
            _check_sender(scope, headers)
            body = await _read_body(headers, receive)
        except _Refusal as refusal:
            status, message = refusal.args
            response = JSONResponse({"problems": [{"message": message, "where": "", "names": []}]}, status)
            await response(scope, receive, send_with_headers)
            return
        unread: list[Message] = [{"type": "http.request", "body": body}]

        async def replay() -> Message:
            return unread.pop() if unread else await receive()

        if body is not None:
            await self.app(scope, replay, send_with_headers)
