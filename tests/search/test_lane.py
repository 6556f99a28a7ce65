"""Whatever the order in which threads wake, a stuck job holds up its own repository alone."""

import asyncio
import random
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import pytest

from gateway.search import lane
from gateway.search.lane import off_the_loop

SOON, NEVER = 20, 60


class Threads(ThreadPoolExecutor):
    """A repository's threads. ``meanwhile`` runs while the event loop hands them a job."""

    def __init__(self, meanwhile=lambda: None):
        super().__init__(4)
        self.meanwhile, self.jobs = meanwhile, 0

    def submit(self, work):
        self.jobs += 1
        self.meanwhile()
        return super().submit(work)


@pytest.fixture
def released():
    event = threading.Event()
    yield event
    event.set()


async def test_jobs_of_one_turn_share_a_thread_and_keep_their_own_results(monkeypatch):
    monkeypatch.setattr(lane, "PATIENCE", NEVER)
    own = Threads()
    works = [threading.get_ident, lambda: 1 / 0, threading.get_ident]
    first, error, last = await asyncio.gather(
        *(off_the_loop(work, own) for work in works), return_exceptions=True
    )
    assert first == last != threading.get_ident()
    assert isinstance(error, ZeroDivisionError)
    assert own.jobs == 0


async def test_a_slow_job_that_ends_as_its_round_is_broken_up_does_not_wait_for_the_next(released):
    slow_began, slow_may_end, stuck_began = (threading.Event() for _ in range(3))

    def slow():
        slow_began.set()
        return slow_may_end.wait(NEVER)

    def stuck():
        stuck_began.set()
        return released.wait(NEVER)

    def meanwhile():
        slow_may_end.set()
        stuck_began.wait(SOON)

    bad = Threads()
    works = [(slow, Threads()), (stuck, bad), (lambda: "quick", Threads(meanwhile))]
    slow_job, stuck_job, quick_job = (off_the_loop(*work) for work in works)
    asyncio.get_running_loop().call_soon(slow_began.wait, SOON)
    assert await asyncio.wait_for(asyncio.gather(slow_job, quick_job), SOON) == [True, "quick"]
    assert not stuck_job.done()

    await asyncio.sleep(3 * lane.PATIENCE)
    assert await asyncio.wait_for(off_the_loop(lambda: "later", bad), SOON) == "later"
    assert bad.jobs == 1
    released.set()
    assert await asyncio.wait_for(stuck_job, SOON)


@pytest.mark.parametrize("seed", range(8))
async def test_in_any_mix_of_jobs_only_the_stuck_ones_are_waited_for(seed, released, monkeypatch):
    monkeypatch.setattr(lane, "PATIENCE", 0.002)
    chance = random.Random(seed)

    def dawdle():
        time.sleep(chance.random() * 0.003)

    def work(number):
        dawdle()
        return number

    bad, good = Threads(dawdle), [Threads(dawdle) for _ in range(3)]
    stuck, others = [], []
    for number in range(40):
        others.append(off_the_loop(partial(work, number), chance.choice(good)))
        if chance.random() < 0.3:
            stuck.append(off_the_loop(partial(released.wait, NEVER), bad))
        if chance.random() < 0.1:
            await asyncio.sleep(0.002)
    assert await asyncio.wait_for(asyncio.gather(*others), SOON) == list(range(40))
    assert stuck
    assert not any(job.done() for job in stuck)
    released.set()
    assert all(await asyncio.wait_for(asyncio.gather(*stuck), SOON))
