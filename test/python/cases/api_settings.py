"""The same project, with a DRF endpoint for a listing to read."""

from cases.settings import *

ROOT_URLCONF = "cases.api_urls"
