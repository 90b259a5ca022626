import pytest
from programs import Session


@pytest.fixture(scope="session")
def session():
    running = Session()
    yield running
    running.close()
