"""Listen, and run the application in one process or several."""

import asyncio
import logging
import multiprocessing
import os
import signal
import socket
import tempfile
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from multiprocessing.process import BaseProcess

from aiohttp import web
from aiohttp.http import HttpProcessingError

from gateway.config import Config, load_config
from gateway.garbage import collect_less_often, keep_what_is_loaded
from gateway.http.application import make_application
from gateway.http.context import RUNNING
from gateway.logs import start_logging
from gateway.operations import metrics
from gateway.operations.admission import LAST_ANSWERS, Allowances
from gateway.operations.occupancy import occupied
from gateway.running import WATCH_INTERVAL, prepared
from gateway.workspace import Workspace
from profiles.errors import TongchaError

log = logging.getLogger("tongcha")

Z3950_PORT = 2100
_BACKLOG = 512
#: Seconds that an idle connection is kept: longer than a proxy keeps its end.
_KEEP_ALIVE = 75
_HANG_UP = getattr(signal, "SIGHUP", None)


@dataclass(frozen=True, slots=True)
class Listeners:
    http: socket.socket
    z3950: socket.socket | None


def listen(host: str, port: int, z3950_port: int | None) -> Listeners:
    """Port 0 is any free port. A Z39.50 port that nobody chose is done without if it is taken."""
    http = _listen(host, port, "--port")
    try:
        z3950 = _listen(host, Z3950_PORT if z3950_port is None else z3950_port, "--z3950-port")
    except TongchaError as error:
        if z3950_port is not None:
            http.close()
            raise
        log.warning("%s. Going on without Z39.50", error)
        return Listeners(http, None)
    return Listeners(http, z3950)


def _listen(host: str, port: int, option: str) -> socket.socket:
    try:
        family, _, _, _, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        return socket.create_server(address, family=family, backlog=_BACKLOG)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
        message = f"cannot listen on {host}:{port}: {cause}; choose another with {option} or --host"
        raise TongchaError(message) from error


def address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def ignore_hang_ups() -> None:
    """SIGHUP asks for a reload, so one that comes before the server is up must not end it."""
    if _HANG_UP:
        signal.signal(_HANG_UP, signal.SIG_IGN)


def serve(workspace: Workspace, listeners: Listeners, workers: int = 1) -> None:
    """Until SIGINT or SIGTERM. Workers share the listening sockets, rates and metrics."""
    with occupied(workspace.config.base, workspace.config.data_folder):
        if workers == 1:
            _run(workspace, listeners, Allowances())
            return
        with tempfile.TemporaryDirectory(prefix="tongcha-metrics-") as folder:
            os.environ[metrics.SHARED_FOLDER] = folder
            _supervise(workspace.config, listeners, workers)


def _run(workspace: Workspace, listeners: Listeners, allowances: Allowances) -> None:
    workspace.planner.segmenter.warm()
    app = make_application(metrics.MeasuredGateway(workspace), listeners.z3950, allowances)
    collect_less_often()
    keep_what_is_loaded()
    asyncio.run(_until_stopped(app, listeners.http))


async def _until_stopped(app: web.Application, listener: socket.socket) -> None:
    """Then no connection is accepted, and the requests under way are answered."""
    running, stop = app[RUNNING], asyncio.Event()
    _on(signal.SIGINT, stop.set)
    _on(signal.SIGTERM, stop.set)
    if _HANG_UP:
        _on(_HANG_UP, running.ask_for_reload)
    logging.getLogger("aiohttp.server").addFilter(_is_our_fault)
    runner = web.AppRunner(
        app, access_log=None, shutdown_timeout=LAST_ANSWERS, keepalive_timeout=_KEEP_ALIVE
    )
    await runner.setup()
    try:
        await web.SockSite(runner, listener, backlog=_BACKLOG).start()
        await stop.wait()
    finally:
        running.is_stopping = True
        await runner.cleanup()


def _is_our_fault(record: logging.LogRecord) -> bool:
    """Bytes that are no HTTP get a 400. Logging them would let anyone fill the log."""
    error = record.exc_info[1] if record.exc_info else None
    return not isinstance(error, HttpProcessingError | web.RequestPayloadError | ConnectionError)


def _on(number: int, action: Callable[[], None]) -> None:
    with suppress(NotImplementedError):  # Windows: Ctrl-C cancels the main task
        asyncio.get_running_loop().add_signal_handler(number, action)


def _work(config: Config, listeners: Listeners, allowances: Allowances) -> None:
    """``config`` is the last good one, for when the file is bad by now."""
    start_logging(logging.INFO, config.server.log_format)
    threading.Thread(target=_stop_with_parent, daemon=True).start()
    try:
        workspace = prepared(load_config(config.path), largest=0)
    except TongchaError as error:
        log.error("%s; this worker uses the last good settings", error)
        workspace = prepared(config, largest=0)
    start_logging(logging.INFO, workspace.config.server.log_format)
    _run(workspace, listeners, allowances)


def _stop_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        signal.raise_signal(signal.SIGTERM)


def _supervise(config: Config, listeners: Listeners, count: int) -> None:
    """Keep ``count`` workers running; one that dies is replaced."""
    allowances = Allowances(shared=True)

    def start() -> BaseProcess:
        worker = multiprocessing.get_context("spawn").Process(
            target=_work, args=(config, listeners, allowances)
        )
        worker.start()
        return worker

    def pass_on(number: int, _: object) -> None:
        for worker in workers:
            if worker.pid and worker.is_alive():
                os.kill(worker.pid, number)

    workers: list[BaseProcess] = []
    tried = config
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        workers.extend(start() for _ in range(count))
        if _HANG_UP:
            signal.signal(_HANG_UP, pass_on)
        while True:
            time.sleep(WATCH_INTERVAL)
            # The settings of the start may show what has since been made private.
            with suppress(Exception):  # the workers log what is wrong
                if (found := load_config(config.path)) != tried:
                    config = Workspace(tried := found).config
            for number, worker in enumerate(workers):
                if not worker.is_alive():
                    log.error("a worker ended with status %s; starting another", worker.exitcode)
                    workers[number] = start()
    except KeyboardInterrupt:
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        for listener in filter(None, (listeners.http, listeners.z3950)):
            listener.close()
        for worker in workers:
            worker.terminate()
        for worker in workers:
            worker.join()
