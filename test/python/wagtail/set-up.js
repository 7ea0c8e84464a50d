import assert from 'node:assert/strict';
import { it } from 'node:test';

export function testSetUp(wagtail) {
  it('serves staff with no access to Wagtail where the project includes the URLs', () => {
    const statuses = wagtail.run(`
from django.test import Client, override_settings
user = User.objects.create_user("staff", is_staff=True)
user.user_permissions.add(Permission.objects.get(codename="view_city"))
client = Client(SERVER_NAME="localhost")
client.force_login(user)
with override_settings(ROOT_URLCONF="cases.urls"):
    result = [client.get(f"{prefix}/pipit/choosers/events.city/").status_code for prefix in ["", "/admin"]]`);
    assert.deepEqual(statuses, [200, 302]);
  });

  it('tells drafts and translations apart, and has each language’s home page in its site', () => {
    const [topics, homes] = wagtail.run(`
from django.db import transaction
from django.test import Client, override_settings
client = Client(SERVER_NAME="localhost")
client.force_login(User.objects.get(username="superuser"))
with override_settings(WAGTAIL_I18N_ENABLED=True, WAGTAIL_CONTENT_LANGUAGES=[("en", "English"), ("fr", "French")]), transaction.atomic():
    french = Locale.objects.create(language_code="fr")
    Topic.objects.create(name="Musique", locale=french, live=False)
    site = Site.objects.get(site_name="Physics")
    site.root_page.copy_for_translation(french)
    paths = ["cases.topic/", f"wagtailcore.page/?parent__isnull=true&site={site.pk}"]
    lists = [client.get(f"/admin/pipit/choosers/{path}").json()["results"] for path in paths]
    result = [[[row[key] for key in ["title", "state", "language"]] for row in rows] for rows in lists]
    transaction.set_rollback(True)`);
    assert.deepEqual(topics, [['Musique', 'draft', 'French']]);
    assert.deepEqual(homes, [
      ['Physics', 'live', 'English'],
      ['Physics', 'draft', 'French'],
    ]);
  });

  it('names mistakes in blocks and panels when the server starts', () => {
    const [clean, ...messages] = wagtail.run(`
from django.core import checks
from pipit.wagtail.blocks import ChooserBlock
from pipit.wagtail.checks import check_panels
from pipit.wagtail.panels import RestrictedPanel
clean = [message.msg for message in checks.run_checks() if message.id.startswith("pipit")]
RestrictedPanel(["capacity"], permission="change_venue").bind_to_model(Venue)
blocks = [ChooserBlock("events.Contry"), ChooserBlock(Talk), ChooserBlock(City, linked_fields=["contry"])]
result = [clean, *(message.msg for message in check_panels() + [error for block in blocks for error in block.check()])]`);
    assert.deepEqual(clean, []);
    const expected = [
      /"change_venue"/,
      /restricted and required/,
      /'Contry'/,
      /register_chooser\(Talk\)/,
      /"contry" is not in/,
    ];
    expected.forEach((pattern, at) => assert.match(messages[at], pattern));
  });
}
