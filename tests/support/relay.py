"""Stand between the gateway and a real server, to slow, spoil or read what passes."""

import asyncio
import threading
import time
from contextlib import contextmanager, suppress

from tests.support.zebra import Server


class Relay:
    """Change its attributes at any time.

    Replies are held until `delay` seconds after their request. `spoil` changes each piece of a
    reply, or drops the connection by returning None.
    """

    def __init__(self, port, delay):
        self.to, self.delay, self.spoil = port, delay, lambda data: data
        self.requests, self.connections = [], 0
        self.server = None

    async def serve(self, reader, writer):
        self.connections += 1
        answers, onward = await asyncio.open_connection("127.0.0.1", self.to)
        due = 0.0

        async def forward():
            nonlocal due
            while data := await reader.read(1 << 16):
                due = time.monotonic() + self.delay
                self.requests.append(data)
                onward.write(data)

        async def back():
            while data := await answers.read(1 << 20):
                await asyncio.sleep(due - time.monotonic())
                if (data := self.spoil(data)) is None:
                    return
                writer.write(data)
                await writer.drain()

        async def until_closed(work):
            with suppress(ConnectionError):
                await work

        both = [asyncio.create_task(until_closed(work)) for work in (forward(), back())]
        with suppress(asyncio.CancelledError):
            await asyncio.wait(both, return_when=asyncio.FIRST_COMPLETED)
        for task in both:
            task.cancel()
        writer.close()
        onward.close()


@contextmanager
def relay(port, delay=0.0):
    """A relay to a port of this machine, running in a thread. Its own address is `server`."""
    found, ready, stopped = Relay(port, delay), threading.Event(), threading.Event()

    async def run():
        listener = await asyncio.start_server(found.serve, "127.0.0.1", 0)
        found.server = Server(listener.sockets[0].getsockname()[1])
        ready.set()
        await asyncio.to_thread(stopped.wait)
        listener.close()

    thread = threading.Thread(target=asyncio.run, args=(run(),))
    thread.start()
    ready.wait()
    try:
        yield found
    finally:
        stopped.set()
        thread.join()
