from concurrent.futures import ThreadPoolExecutor

import pytest

from assistant.storage.errors import ConflictError
from assistant.storage.queues import INBOX, Entry

LONG, OVER = 600, -1


@pytest.fixture
def run(any_database):
    def run(work, *arguments):
        with any_database.transaction() as connection:
            return work(connection, *arguments)

    return run


@pytest.fixture
def add(run):
    """Each name is a lane's letter and a number."""
    return lambda *names: run(INBOX.add, [Entry(name, f"line:{name[0]}", "owner", name) for name in names])


@pytest.fixture
def claim(run):
    return lambda lease=LONG, most=10: run(INBOX.claim, ["line"], most, lease)


def names(jobs):
    return [job.payload for job in jobs]


def test_a_lane_gives_one_job_at_a_time_and_in_order(run, add, claim):
    add("a1", "a2", "b1", "a3")
    first = claim()
    assert (names(first), claim()) == (["a1", "b1"], [])
    run(INBOX.finish, first[0])
    assert names(claim()) == ["a2"]


def test_a_key_is_taken_once_even_after_its_job_is_done(run, add, claim):
    add("a1", "a1")
    (job,) = claim()
    run(INBOX.finish, job)
    add("a1")
    assert claim() == []


def test_a_lapsed_lease_passes_the_job_on_and_shuts_out_its_last_holder(run, add, claim):
    add("a1")
    (lapsed,) = claim(OVER)
    (taken,) = claim()
    with pytest.raises(ConflictError):
        run(INBOX.finish, lapsed)
    assert taken.failures == 2
    run(INBOX.finish, taken)


def test_renewal_keeps_a_job_but_never_shortens_its_postponement(run, add, claim):
    add("a1")
    (job,) = claim(OVER)
    run(INBOX.renew, [job], LONG)
    assert claim() == []
    run(INBOX.postpone, job, LONG, "busy")
    run(INBOX.renew, [job], OVER)
    assert claim() == []


def test_a_postponed_job_holds_back_only_its_own_lane(run, add, claim):
    add("a1", "a2")
    run(INBOX.postpone, *claim(), LONG, "busy")
    add("b1")
    assert names(claim()) == ["b1"]


def test_a_dead_letter_frees_its_lane_and_can_be_revived(run, add, claim):
    add("a1", "a2")
    run(INBOX.bury, *claim(), "refused")
    run(INBOX.finish, *claim())
    (letter,) = run(INBOX.dead_letters)
    assert (letter.error, run(INBOX.backlog)) == ("refused", (0, 1, 0))
    assert (run(INBOX.revive, [letter.id + 1]), run(INBOX.revive, [letter.id])) == (0, 1)
    assert [(job.payload, job.failures) for job in claim()] == [("a1", 1)]


def test_a_worker_takes_neither_another_channels_job_nor_one_that_it_is_running(run, add, claim):
    add("a1")
    assert run(INBOX.claim, ["telegram"], 10, LONG) == []
    (job,) = claim(OVER)
    assert run(INBOX.claim, ["line"], 10, LONG, [job.id]) == []


def test_competing_workers_finish_each_job_once_and_each_lane_in_order(run, add, claim):
    wanted = [f"{lane}{number}" for lane in "abcdef" for number in range(8)]
    add(*wanted)
    worked = []

    def work(_):
        while run(INBOX.backlog).pending:
            for job in claim(most=2):
                worked.append(job.payload)
                run(INBOX.finish, job)

    with ThreadPoolExecutor(3) as pool:
        list(pool.map(work, range(3)))
    assert sorted(worked, key=lambda name: name[0]) == wanted
