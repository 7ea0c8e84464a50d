import json
from pathlib import Path

from django.test import SimpleTestCase

from pipit.addresses import address_href, read_address


class AddressTest(SimpleTestCase):
    def test_the_rules_are_the_browsers(self):
        for kind, typed, stored, *href in json.loads((Path(__file__).parent / "address-cases.json").read_bytes()):
            with self.subTest(typed):
                self.assertEqual([read_address(kind, typed), address_href(kind, typed)], [stored, *(href or [stored])])
