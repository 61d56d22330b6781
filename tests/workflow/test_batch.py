import multiprocessing
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from itertools import count, islice

import pytest
from beam_cohort import BEAM, COHORT

from grader.bank.load import load_paper
from grader.marking.results import Script
from grader.marking.script import mark_script
from grader.workflow.batch import mark_many

SCRIPTS = [
    Script(f"{student}-{n}", answers, seed=str(n) if n % 2 else None)
    for n in range(15)
    for student, answers in COHORT.items()
]


@pytest.fixture(scope="module")
def paper():
    return load_paper(BEAM)


@pytest.fixture(scope="module")
def expected(paper):
    return [mark_script(paper, script) for script in SCRIPTS]


def test_with_no_executor(paper, expected):
    assert list(mark_many(paper, iter(SCRIPTS))) == expected


def test_threads_give_the_same_results_in_order(paper, expected):
    with ThreadPoolExecutor(3) as executor:
        assert list(mark_many(paper, SCRIPTS, executor=executor)) == expected


def test_spawned_processes_give_the_same_results_in_order(paper, expected):
    with ProcessPoolExecutor(2, multiprocessing.get_context("spawn")) as executor:
        assert list(mark_many(paper, SCRIPTS, executor=executor)) == expected


def test_a_dask_cluster_gives_the_same_results_in_order(paper, expected):
    distributed = pytest.importorskip("distributed")
    with (
        distributed.LocalCluster(n_workers=1, host="127.0.0.1", dashboard_address=None) as cluster,
        distributed.Client(cluster) as client,
    ):
        assert list(mark_many(paper, SCRIPTS, executor=client.get_executor())) == expected


def test_it_reads_only_a_little_ahead_of_an_endless_supply(paper):
    supply = count()
    with ThreadPoolExecutor(1) as executor:
        results = mark_many(paper, (Script(f"s{n}", {}) for n in supply), executor=executor)
        assert [result.student for result in islice(results, 2)] == ["s0", "s1"]
        results.close()
    assert next(supply) < 2000
