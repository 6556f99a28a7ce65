"""Listen, and run the application in one process or several."""

import logging
import multiprocessing
import os
import signal
import socket
import threading
from dataclasses import dataclass
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess
from pathlib import Path

from aiohttp import web

from gateway.config import load_config
from gateway.http.application import make_application
from gateway.logs import start_logging
from gateway.running import prepared
from gateway.search import Gateway
from gateway.workspace import Workspace
from profiles.errors import TongchaError

log = logging.getLogger("tongcha")

Z3950_PORT = 2100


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
        return socket.create_server(address, family=family, backlog=512)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno and error.errno > 0 else error.strerror
        message = f"cannot listen on {host}:{port}: {cause}; choose another with {option} or --host"
        raise TongchaError(message) from error


def address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"[{host}]:{port}" if ":" in host else f"{host}:{port}"


def serve(workspace: Workspace, listeners: Listeners, workers: int = 1) -> None:
    """Until SIGINT or SIGTERM. Workers share the listening sockets."""
    if workers == 1:
        _run(workspace, listeners)
    else:
        _supervise(workspace.config.path, listeners, workers)


def _run(workspace: Workspace, listeners: Listeners) -> None:
    workspace.planner.segmenter.warm()
    app = make_application(Gateway(workspace), listeners.z3950)
    web.run_app(app, sock=listeners.http, print=None, access_log=None, shutdown_timeout=15)


def _work(config: Path, listeners: Listeners) -> None:
    start_logging(logging.INFO)
    threading.Thread(target=_stop_with_parent, daemon=True).start()
    _run(prepared(load_config(config)), listeners)


def _stop_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        signal.raise_signal(signal.SIGTERM)


def _supervise(config: Path, listeners: Listeners, count: int) -> None:
    """Keep ``count`` workers running; one that dies is replaced."""

    def start() -> BaseProcess:
        worker = multiprocessing.get_context("spawn").Process(
            target=_work, args=(config, listeners)
        )
        worker.start()
        return worker

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    workers = [start() for _ in range(count)]
    try:
        while wait([worker.sentinel for worker in workers]):
            threading.Event().wait(1)
            for number, worker in enumerate(workers):
                if not worker.is_alive():
                    log.error("a worker ended with status %s; starting another", worker.exitcode)
                    workers[number] = start()
    except KeyboardInterrupt:
        for worker in workers:
            worker.terminate()
        for worker in workers:
            worker.join()
