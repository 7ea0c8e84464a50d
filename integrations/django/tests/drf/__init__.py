from importlib.util import find_spec
from pathlib import Path


def load_tests(loader, tests, pattern):
    """DRF is optional, so these run only where it is installed."""
    here = Path(__file__).parent
    return loader.discover(str(here), pattern, str(here.parents[1])) if find_spec("rest_framework") else tests
