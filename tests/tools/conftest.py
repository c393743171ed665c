import pytest


@pytest.fixture(scope="session")
def figures():
    """A calculation's steps by symbol and its results by name. Of two with one name, the first."""

    def by_name(calculation):
        steps = {step.symbol: step.result for step in reversed(calculation.steps)}
        return steps | {result.name: result.value for result in reversed(calculation.results)}

    return by_name
