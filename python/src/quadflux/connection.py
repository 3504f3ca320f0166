"""The solver's process, and the sessions in it.

    session = Session()
    reply = session.send(Request().read("model.mps").solve())

One child serves all sessions of a Python process, a request at a time. A session is lost when its
child dies or the process forks; whoever owns it keeps the LP, and sends that to a new one.
"""

from __future__ import annotations

import atexit
import contextlib
import io
import itertools
import os
import subprocess
import tempfile
import threading
from typing import IO, cast

from quadflux import _java
from quadflux.errors import QuadfluxError, SolverDiedError
from quadflux.protocol import FRAME_LIMIT, INT, Reply, Request

#: A pivot takes far less. A child that has not answered an interrupt by then is killed.
_GRACE_SECONDS = 10.0


class Connection:
    """A child process that runs `quadflux serve`."""

    def __init__(self) -> None:
        """Starts the child, and does not wait for it."""
        command = _java.command("serve")
        self._log = tempfile.TemporaryFile()  # noqa: SIM115 (It lives as long as the child.)
        try:
            # In a session of its own, the child does not get the terminal's Ctrl-C.
            self._process = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                env=_java.environment(),
                start_new_session=True,
                creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
            )
        except OSError as error:
            self._log.close()
            raise QuadfluxError(f"Quadflux cannot run {command[0]}: {error.strerror}.") from None
        self._requests = cast(io.FileIO, self._process.stdin)
        self._replies = io.BufferedReader(cast(io.FileIO, self._process.stdout), 1 << 16)
        self._lock = threading.Lock()
        self._greeted = False
        self._abandoned: list[int] = []
        self.closed = False

    @property
    def pid(self) -> int:
        return self._process.pid

    def exchange(self, session: int, request: Request) -> tuple[bytes, BaseException | None]:
        """Returns the reply, and what a signal's handler raised while we waited for it."""
        if len(request.data) > FRAME_LIMIT - (1 << 20):
            raise ValueError("The problem is too large: a request is limited to 1 GiB.")
        with self._lock:
            if self.closed:
                raise SolverDiedError("Quadflux's process has ended; try again.")
            try:
                if not self._greeted:
                    self._write(Request().hello().data)
                    Reply(self._read())
                    self._greeted = True
                head = Request()
                while self._abandoned:
                    head.close(self._abandoned.pop())
                self._write(head.use(session).data + request.data)
                interruption = self._wait()
                return self._read(), interruption
            except BaseException:
                # Part of a frame may be lost, so the streams cannot be trusted.
                self.close()
                raise

    def abandon(self, session: int) -> None:
        """Closes a session with the next request. The garbage collector may call this."""
        self._abandoned.append(session)

    def close(self) -> None:
        """Ends the child."""
        self.closed = True
        self._process.kill()
        self._process.wait()
        self._close_files()

    def disown(self) -> None:
        """After a fork. Our copy of the pipe would keep the child alive when its parent ends."""
        self.closed = True
        self._lock = threading.Lock()
        self._process.returncode = 0
        self._close_files()

    def _close_files(self) -> None:
        for file in (self._requests, self._replies.raw, self._log):
            file.close()

    def _write(self, payload: bytes | bytearray) -> None:
        rest = memoryview(INT.pack(len(payload)) + payload)
        try:
            while rest:
                rest = rest[os.write(self._requests.fileno(), rest) :]
        except (BrokenPipeError, ConnectionError):
            raise self._death() from None

    def _wait(self) -> BaseException | None:
        """Waits for a reply to begin, and on Ctrl-C has the solver hurry."""
        try:
            self._replies.peek(1)
        except BaseException as interruption:
            killer = threading.Timer(_GRACE_SECONDS, self._process.kill)
            killer.start()
            try:
                with contextlib.suppress(SolverDiedError):
                    self._write(b"")
                if not self._replies.peek(1):
                    raise
            finally:
                killer.cancel()
            return interruption
        return None

    def _read(self) -> bytes:
        header = self._replies.read(INT.size)
        if len(header) < INT.size:
            raise self._death()
        length: int = INT.unpack(header)[0]
        if not 0 < length <= (FRAME_LIMIT if self._greeted else 1000):
            text = (header + self._replies.peek(1)).decode(errors="replace")
            raise QuadfluxError(f"Quadflux did not start: {_one_line(text)}")
        payload = self._replies.read(length)
        if len(payload) < length:
            raise self._death()
        return payload

    def _death(self) -> SolverDiedError:
        with contextlib.suppress(subprocess.TimeoutExpired):
            self._process.wait(_GRACE_SECONDS)
        code = self._process.returncode or 0
        how = f"was killed by signal {-code}" if code < 0 else f"ended with exit code {code}"
        said = _one_line(_tail(self._log))
        return SolverDiedError(
            f"Quadflux's process {how}{f' ({said})' if said else ''}."
            + (" The model is whole, and the next call starts afresh." if self._greeted else "")
        )


class Session:
    """An LP in the child, empty at first, with its options and its basis."""

    _numbers = itertools.count(1)

    def __init__(self) -> None:
        self._number = next(self._numbers) % (1 << 31)
        self._connection = shared()
        self._in_step = True
        #: How many requests have been done.
        self.answered = 0

    @property
    def lost(self) -> bool:
        """Whether the child is gone, or an error has left the LP in doubt. Make a new session."""
        return self._connection.closed or not self._in_step

    def send(self, request: Request) -> Reply:
        """One round trip. Ctrl-C ends a solve and is raised; the edits and the basis stay."""
        if self.lost:
            raise SolverDiedError("Quadflux's process no longer holds this problem; try again.")
        self._in_step = False
        data, interruption = self._connection.exchange(self._number, request)
        try:
            reply = Reply(data)
            self.answered += 1
            self._in_step = True
        finally:
            if interruption is not None:
                raise interruption
        return reply

    def __del__(self) -> None:
        if hasattr(self, "_connection"):
            self._connection.abandon(self._number)


_connection: Connection | None = None
_starting = threading.Lock()


def shared() -> Connection:
    """This process's connection, which is started if there is none."""
    global _connection
    with _starting:
        if _connection is None or _connection.closed:
            _connection = Connection()
        return _connection


@atexit.register
def shutdown() -> None:
    """Ends the solver's process and frees its memory. The next solve starts another."""
    if _connection is not None and not _connection.closed:
        _connection.close()


def _after_fork() -> None:
    global _starting
    _starting = threading.Lock()
    if _connection is not None and not _connection.closed:
        _connection.disown()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


def _tail(file: IO[bytes]) -> str:
    file.seek(max(0, file.seek(0, os.SEEK_END) - 500))
    return file.read().decode(errors="replace")


def _one_line(text: str) -> str:
    return " ".join(text.split())[:500]
