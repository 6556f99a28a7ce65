"""Try a repository's index in the cluster as a gateway would, for `tongcha check`."""

import asyncio

from gateway.probing import Probe
from gateway.search import SearchRequest
from gateway.search.calls import Call
from gateway.search.cluster import ClusterSource
from gateway.search.source import Task
from gateway.workspace import Workspace
from indexers.engines.opensearch.repository import ClusterRepository
from indexers.repository import IndexUnavailable
from indexers.search.ranking import Window
from indexers.search.scoring import Scorer
from profiles.feed import Problem
from profiles.query import ANY_CHARACTERS, Or, Term

#: Masks and ranking need what an operator may have turned off: expensive queries, and scripts.
_TRIAL = Or((Term(f"zz{ANY_CHARACTERS}"), Term("山")))


def try_cluster(workspace: Workspace, repository: ClusterRepository) -> Probe:
    """It only reads, so a gateway's credentials are enough. No index yet is only a warning."""
    id, probe = repository.id, Probe()
    timeout = workspace.config.repositories[id].timeout or workspace.config.timeout
    task = Task(SearchRequest(_TRIAL), *workspace.planner.plan(_TRIAL, False, False))
    call, source = Call(id, timeout), ClusterSource(repository, timeout)

    async def search() -> None:
        try:
            session = await source.begin(task)
            ranking = await session.rank(Scorer(task.plan, [session.statistics]), Window(1))
        except IndexUnavailable as error:
            probe.problems.append(Problem(f"the cluster answers; {error}", id, severity="warning"))
        else:
            held = f"{session.statistics.documents:,} in its index {repository.alias}"
            probe.findings.append(f"{id}: the cluster answers, with {held}")
            probe.problems += [Problem(ranking.missing, id)] if ranking.missing else []
        finally:
            await source.close()

    asyncio.run(call.step(search()))
    if not call.ok:
        probe.problems.append(Problem(f"opensearch: {call.status().message}", id))
    return probe
