import json
import re

from django.contrib.auth.models import AnonymousUser, User

from pipit.permission_labels import permission_labels

from .cases import TwoSites
from .models import Notice


class PermissionLabelsTest(TwoSites):
    def test_a_page_has_the_label_of_what_restricts_it_and_not_every_models(self):
        notice = Notice.objects.create(name="Exams", starts="2030-01-02T09:00Z", details={})
        page = self.client.get(f"/admin/tests/notice/{notice.pk}/change/").content.decode()
        labels = json.loads(re.search(r'id="pipit-page-context"[^>]*>(.*?)</script>', page)[1])["permissionLabels"]
        self.assertEqual(labels["tests.delete_notice"], "Can delete notice")
        self.assertNotIn("tests.delete_country", labels)

    def test_others_can_be_asked_for_and_those_that_are_held_or_unknown_are_left_out(self):
        asked = ["tests.delete_country", "tests.view_room", "other.delete_country"]
        labels = permission_labels(self.editor, asked)
        self.assertEqual([labels.get(name) for name in asked], ["Can delete country", None, None])

    def test_a_superuser_and_a_visitor_get_none(self):
        for user in [User(is_superuser=True), AnonymousUser()]:
            with self.assertNumQueries(0):
                self.assertEqual(permission_labels(user), {})
