from datetime import UTC, datetime

from django.utils import timezone

from .cases import TwoSites
from .models import Notice


class RestrictedTest(TwoSites):
    def setUp(self):
        super().setUp()
        self.notice = Notice.objects.create(name="Exams", starts=datetime(2030, 1, 2, 9, tzinfo=UTC), details={"a": 1})
        self.url = f"/admin/tests/notice/{self.notice.pk}/change/"

    def post(self, **changes):
        starts = timezone.localtime(self.notice.starts)
        data = {"name": "Changed", "starts_0": starts.date(), "starts_1": starts.time(), "details": '{"a":1}'}
        return self.client.post(self.url, {**data, **changes})

    def test_an_untouched_split_date_and_an_empty_required_field_save(self):
        self.assertEqual(self.post().status_code, 302)
        self.assertEqual(
            Notice.objects.values_list("name", "starts", "details").get(), ("Changed", self.notice.starts, {"a": 1})
        )

    def test_a_change_is_refused(self):
        for change in [{"starts_0": "2031-01-01"}, {"starts_0": "soon"}, {"reference": "A1"}, {"details": "{"}]:
            self.assertContains(self.post(**change), "You do not have permission to change this field.", 1)
        self.assertEqual(Notice.objects.get().name, "Exams")

    def test_a_colleagues_change_is_shown_and_then_kept(self):
        later = datetime(2031, 5, 6, 18, tzinfo=UTC)
        Notice.objects.update(starts=later)
        self.assertContains(self.post(), 'name="starts_0" value="2031-05-06"')
        self.notice.refresh_from_db()
        self.assertEqual(self.post().status_code, 302)
        self.assertEqual(Notice.objects.values_list("name", "starts").get(), ("Changed", later))
