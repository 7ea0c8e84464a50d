"""Listings and rules by site. Everything of Biology's has "Secret" in its name, and `physicist` has only Physics."""

import re
from unittest.mock import patch

import wagtail
from django.contrib.auth.models import Group, Permission, User
from django.contrib.contenttypes.models import ContentType
from django.db import connection
from django.test import TestCase
from django.test.utils import CaptureQueriesContext
from django.urls import URLResolver, get_resolver, reverse
from shop.models import Bundle, Offer, Part, Stall
from wagtail import hooks
from wagtail.images.models import Image
from wagtail.log_actions import log
from wagtail.models import (
    GroupApprovalTask,
    ModelLogEntry,
    Page,
    ReferenceIndex,
    Site,
    Workflow,
    WorkflowContentType,
    WorkflowTask,
)

from pipit.choosers import register_chooser
from pipit.wagtail.scoped import confine_choosers
from pipit.wagtail.slugs import register_slug

from .browsing import client_of, form_in, rows_at, soup_of
from .editing import Tab

OFFERS = "/admin/snippets/shop/offer/"


def routes_in(patterns, namespaces=()):
    """Each named URL, with the names of its arguments."""
    for one in patterns:
        if isinstance(one, URLResolver):
            yield from routes_in(one.url_patterns, (*namespaces, *filter(None, [one.namespace])))
        elif one.name:
            yield ":".join([*namespaces, one.name]), list(one.pattern.regex.groupindex)


class Scoped(TestCase):
    @classmethod
    def setUpTestData(cls):
        cls.physics, cls.biology = (Site.objects.get(site_name=name) for name in ["Physics", "Biology"])
        group, superuser = Group.objects.get(name="Physicists"), User.objects.get(username="superuser")
        group.permissions.add(*Permission.objects.filter(content_type__model__in=["offer", "stall"]))
        task = GroupApprovalTask.objects.create(name="Review")
        task.groups.add(group)
        workflow = Workflow.objects.create(name="Offers")
        WorkflowTask.objects.create(workflow=workflow, task=task, sort_order=0)
        WorkflowContentType.objects.create(workflow=workflow, content_type=ContentType.objects.get_for_model(Offer))

        def add(site, name):
            stall = Stall.objects.create(site=site, name=f"{name} stall", slug=name, sort_order=site.pk)
            picture = Image.objects.get(title="Prism")
            offer = Offer.objects.create(
                site=site, name=f"{name} offer", slug=name, stall=stall, image=picture, code="A"
            )
            offer.save_revision(user=superuser, log_action=True)
            log(stall, "wagtail.create", user=superuser)
            workflow.start(offer, superuser)
            ReferenceIndex.create_or_update_for_object(offer)
            return stall, offer

        with cls.captureOnCommitCallbacks(execute=True):
            (cls.stall, cls.offer), (cls.secret_stall, cls.secret) = (
                add(cls.physics, "Open"),
                add(cls.biology, "Secret"),
            )

    def setUp(self):
        self.client = client_of("physicist")

    def biologys(self):
        return [list(model.objects.filter(site=self.biology).values()) for model in [Offer, Stall]]

    def submit(self, url, client=None, **values):
        """Gives the errors, if it was refused."""
        tab = Tab(client or self.client, url)
        tab.entries |= {"body-count": 0, **values}
        form = tab.save()
        return form and form.errors


class ScopedViewSetTest(Scoped):
    def test_every_url_of_the_model_answers_another_sites_record_as_a_missing_one(self):
        before, state = self.biologys(), self.secret.current_workflow_state
        given = {
            "app_label": "shop",
            "model_name": "offer",
            "action": "delete",
            "action_name": "approve",
            "revision_id": self.secret.latest_revision_id,
            "revision_id_a": "earliest",
            "revision_id_b": "latest",
            "workflow_state_id": state.pk,
            "task_state_id": state.current_task_state_id,
            "session_id": 0,
            "task_id": state.current_task_state.task_id,
        }
        routes = [
            (name, arguments)
            for name, arguments in routes_in(get_resolver().url_patterns)
            if re.search("shop_offer|^stall:", name)
            or (
                "model_name" in arguments
                and "wagtail" in name
                and "content_type" not in "".join(arguments)
                and "settings" not in name
            )
        ]
        self.assertGreater(len(routes), 40)
        for name, arguments in routes:
            own, foreign = (self.stall, self.secret_stall) if name.startswith("stall") else (self.offer, self.secret)

            def ask(method, key, name=name, arguments=arguments):
                url = reverse(name, kwargs={one: given.get(one, key) for one in arguments})
                return method(f"{url}?id={key}", {"body-count": 0} if method == self.client.post else None)

            if name.endswith(":create"):
                continue  # The chooser has no form.
            for method in [self.client.get, self.client.post]:
                reply = ask(method, foreign.pk)
                self.assertNotIn(b"Secret", reply.content, name)
                if {"pk", "object_id", "action"} & {*arguments}:
                    self.assertEqual([reply.status_code, ask(method, 987).status_code], [404, 404], name)
            # One's own record, with the other's revision or task.
            if len(arguments) > 1:
                self.assertNotIn(b"Secret", ask(self.client.get, own.pk).content, name)
        self.assertEqual(self.biologys(), before)

    def test_searches_exports_filters_reports_and_usage_name_only_the_sites_records(self):
        picture = Image.objects.get(title="Prism")
        chooser = "/admin/snippets/choose/shop/offer/"
        urls = [
            *(f"{OFFERS}{query}" for query in ["", "?q=offer", "?export=csv", "?q=offer&export=csv"]),
            *(f"/admin/stall/{query}" for query in ["", "?q=stall", "?export=csv"]),
            *(f"/admin/reports/{name}/" for name in ["site-history", "workflow", "workflow_tasks"]),
            *["/admin/", chooser, f"{chooser}results/?q=offer", "/admin/bulk/shop/offer/delete/?id=all"],
            f"{chooser}chosen-multiple/?id={self.offer.pk}&id={self.secret.pk}",
            f"/admin/images/usage/{picture.pk}/",
        ]
        picture.uploaded_by_user = User.objects.get(username="physicist")
        picture.save()
        for client, has_both in [(self.client, False), (client_of("superuser"), True)]:
            for url in urls:
                content = client.get(url).getvalue()
                found = [bool(re.search(rb"%s (offer|stall)" % word, content)) for word in [b"Open", b"Secret"]]
                self.assertEqual(found, [True, has_both], url)
        self.assertNotContains(self.client.get(OFFERS), "Biology")
        self.assertEqual(
            [kind["count"] for kind in self.client.get("/admin/snippets/").context_data["object_list"]], [1]
        )

    def test_bulk_deleting_and_reordering_leave_the_other_site_alone(self):
        before = self.biologys()
        Stall.objects.create(site=self.physics, name="Last", slug="last", sort_order=99)
        self.assertEqual(self.client.post(f"/admin/stall/reorder/{self.stall.pk}/?position=1").status_code, 200)
        self.client.post("/admin/bulk/shop/offer/delete/?id=all")
        self.assertEqual((Offer.objects.count(), self.biologys()), (1, before))

    def test_a_delete_does_not_cascade_into_another_site(self):
        Offer.objects.filter(pk=self.secret.pk).update(stall=self.stall)
        self.assertContains(self.client.post(f"/admin/stall/delete/{self.stall.pk}/", follow=True), "Another site has")
        self.assertEqual((Offer.objects.count(), Stall.objects.count()), (2, 2))

    def test_deleting_a_shared_record_does_not_cascade_into_another_site(self):
        Group.objects.get(name="Physicists").permissions.add(Permission.objects.get(codename="delete_bundle"))
        bundle = Bundle.objects.create(name="Kit")
        Stall.objects.update(bundle=bundle)
        one, bulk = (
            f"/admin/snippets/shop/bundle/delete/{bundle.pk}/",
            f"/admin/bulk/shop/bundle/delete/?id={bundle.pk}",
        )
        for url in (one, bulk):
            self.assertContains(self.client.post(url, follow=True), "Another site has")
            self.assertEqual((Bundle.objects.filter(pk=bundle.pk).count(), Stall.objects.count()), (1, 2))
        Stall.objects.exclude(site=self.physics).update(bundle=None)
        self.client.post(one)
        self.assertEqual([stall.site for stall in Stall.objects.all()], [self.biology])

    @patch.dict("pipit.ties.in_admin", {Part: "site"})
    def test_a_shared_record_is_refused_while_it_has_another_sites_row(self):
        Group.objects.get(name="Physicists").permissions.add(Permission.objects.get(codename="change_bundle"))
        bundle = Bundle(name="Kit", parts=[Part(name="Lens", site=self.physics), Part(name="Case")])
        bundle.save()
        url = f"/admin/snippets/shop/bundle/edit/{bundle.pk}/"
        self.assertContains(self.client.get(url), "Lens")
        Part.objects.create(bundle=bundle, name="Secret part", site=self.biology)
        reply = self.client.get(url, follow=True)
        self.assertEqual(reply.redirect_chain, [("/admin/", 302)])
        self.assertNotContains(reply, "Secret")
        self.assertContains(client_of("superuser").get(url), "Secret part")

    def test_the_site_is_stamped_and_kept_and_a_clash_shows_on_its_field(self):
        superuser = client_of("superuser")
        self.assertEqual(list(self.submit(f"{OFFERS}add/", name="A", slug="Open")), ["slug"])
        self.assertEqual(list(self.submit("/admin/stall/new/", name="A", slug="Open", site=self.physics.pk)), ["slug"])
        self.assertEqual(list(self.submit("/admin/stall/new/", name="A", slug="a", site=self.biology.pk)), ["site"])
        self.assertIsNone(self.submit(f"{OFFERS}add/", name="New", slug="Secret", site=self.biology.pk))
        self.assertIsNone(
            self.submit(f"/admin/stall/edit/{self.stall.pk}/", superuser, name="Kept", site=self.biology.pk)
        )
        self.assertIsNone(self.submit(f"{OFFERS}copy/{self.secret.pk}/", superuser, name="Copy", slug="copy"))
        sites = [
            Offer.objects.get(name="New").site,
            Stall.objects.get(name="Kept").site,
            Offer.objects.get(name="Copy").site,
        ]
        self.assertEqual(sites, [self.physics, self.physics, self.biology])

    def test_wagtails_own_widgets_neither_take_nor_name_another_sites_record(self):
        tab = Tab(self.client, f"{OFFERS}add/")
        block = {
            "body-count": 1,
            "body-0-type": "offer",
            "body-0-order": 0,
            "body-0-deleted": "",
            "body-0-value": self.secret.pk,
        }
        entries = {
            "name": "A",
            "slug": "a",
            "stall": self.secret_stall.pk,
            "follows": self.secret.pk,
            "action-publish": 1,
        }
        reply = self.client.post(tab.url, tab.entries | block | entries)
        self.assertEqual(sorted(reply.context_data["form"].errors), ["body", "follows", "stall"])
        self.assertNotContains(reply, "Secret")

    def test_queries_grow_with_neither_rows_nor_sites(self):
        def queries():
            client = client_of("superuser")
            with CaptureQueriesContext(connection) as captured:
                self.assertEqual(client.get("/admin/stall/").status_code, 200)
            return len(captured)

        queries()
        before = queries()
        for page in Page.objects.filter(depth=3)[:4]:
            site = Site.objects.create(hostname=f"{page.pk}.test", root_page=page)
            Stall.objects.bulk_create(Stall(site=site, name="More", slug=number) for number in range(4))
        queries()
        self.assertEqual(queries(), before)

    if wagtail.VERSION >= (8,):

        def test_wagtails_api_refuses_the_model(self):
            routes = [one for one in routes_in(get_resolver().url_patterns) if "type" in one[1] and "snippet" in one[0]]
            self.assertGreater(len(routes), 3)
            for name, arguments in routes:
                url = reverse(name, kwargs={**dict.fromkeys(arguments, self.secret.pk), "type": "shop.Offer"})
                self.assertContains(self.client.get(url), "kept apart by site", status_code=403)


class RulesTest(Scoped):
    def names_at(self, url):
        return {one["name"] for one in form_in(client_of("superuser").get(url)).select("[name]")} & {"code", "coupon"}

    def test_a_sites_feature_and_the_stage_decide_which_fields_there_are(self):
        urls = ["add/", f"add/?site={self.biology.pk}", f"edit/{self.offer.pk}/", f"edit/{self.secret.pk}/"]
        self.assertEqual(
            [self.names_at(OFFERS + url) for url in urls], [{"code", "coupon"}, {"code"}, {"coupon"}, set()]
        )
        self.submit(f"{OFFERS}edit/{self.secret.pk}/", client_of("superuser"), name="Renamed", code="B", coupon="B")
        draft = Offer.objects.get(pk=self.secret.pk).get_latest_revision_as_object()
        self.assertEqual((draft.name, draft.code, draft.coupon), ("Renamed", "A", ""))

    def test_a_field_for_creating_outlasts_the_autosave_that_creates_the_record_and_no_more(self):
        tab = Tab(self.client, f"{OFFERS}add/")
        tab.entries |= {"name": "New", "slug": "new", "body-count": 0}
        self.assertTrue(tab.autosave())
        offer = Offer.objects.get(slug="new")
        tab.url, tab.entries["code"] = f"{OFFERS}edit/{offer.pk}/", "LATE"
        self.assertIsNone(tab.save())
        self.submit(tab.url, code="AGAIN")
        self.submit(
            f"{OFFERS}edit/{self.offer.pk}/", name="Old", code="FORGED", pipit_opened=tab.entries["pipit_opened"]
        )
        drafts = [Offer.objects.get(pk=one.pk).get_latest_revision_as_object() for one in [offer, self.offer]]
        self.assertEqual([(one.name, one.code) for one in drafts], [("New", "LATE"), ("Old", "A")])


class ThroughAChooserTest(Scoped):
    URL = "/admin/pipit/choosers/shop.offer/"

    def setUp(self):
        super().setUp()
        self.enterContext(patch.dict("pipit.choosers.registry._choosers"))
        register_chooser(Offer, form_fields=["name", "slug", "code"], editable=True)

    def send(self, method, url, **values):
        return method(url, values, content_type="application/json")

    def test_a_new_record_is_a_logged_draft_with_a_revision(self):
        self.assertEqual(list(self.send(self.client.post, self.URL, name="A", slug="Open").json()), ["slug"])
        offer = Offer.objects.get(pk=self.send(self.client.post, self.URL, name="A", slug="a", code="C").json()["id"])
        [entry] = ModelLogEntry.objects.for_instance(offer)
        self.assertEqual((offer.site, offer.live, offer.code), (self.physics, False, "C"))
        self.assertEqual(
            (entry.action, entry.user.username, entry.revision), ("wagtail.create", "physicist", offer.latest_revision)
        )

    def test_an_edit_of_a_live_record_is_a_revision_on_top_of_its_draft(self):
        url = f"{self.URL}{self.offer.pk}/"
        self.submit(f"{OFFERS}edit/{self.offer.pk}/", coupon="DRAFT")
        self.assertEqual(self.send(self.client.patch, url, name="Renamed", code="B").json()["name"], "Renamed")
        live = Offer.objects.get(pk=self.offer.pk)
        draft = live.get_latest_revision_as_object()
        self.assertEqual((live.name, draft.name, draft.coupon, draft.code), ("Open offer", "Renamed", "DRAFT", "A"))
        self.assertEqual(
            ModelLogEntry.objects.for_instance(live).filter(revision=live.latest_revision).get().action, "wagtail.edit"
        )
        Offer.objects.filter(pk=live.pk).update(locked=True, locked_by=User.objects.get(username="superuser"))
        self.assertEqual(self.send(self.client.patch, url, name="Locked").status_code, 403)

    def test_the_index_finds_nothing_by_another_sites_record(self):
        self.assertEqual([row["title"] for row in rows_at(self.client, self.URL, search="stall")], ["Open offer"])
        self.offer.stall = self.secret_stall
        with self.captureOnCommitCallbacks(execute=True):
            self.offer.save()
        self.assertEqual([len(rows_at(self.client, self.URL, search=word)) for word in ["Secret", "Open"]], [0, 1])


class SmallThingsTest(Scoped):
    def test_a_block_over_an_api_stores_the_id_and_leaves_its_options_out_of_migrations(self):
        block = {
            "body-count": 1,
            "body-0-type": "city",
            "body-0-order": 0,
            "body-0-deleted": "",
            "body-0-value": "FR-7",
        }
        self.assertIsNone(self.submit(f"{OFFERS}add/", name="A", slug="a", **block))
        [stored] = Offer.objects.get(slug="a").body
        self.assertEqual((stored.value, stored.block.get_form_state(stored.value)), ("FR-7", ["FR-7"]))
        self.assertEqual(stored.block.deconstruct(), ("pipit.wagtail.blocks.ChooserBlock", ("/",), {}))
        self.assertIn(
            '<pipit-chooser src="/api/cities/" title-field="name"', stored.block.field.widget.render("a", None)
        )

    def test_register_slug_serves_snippets_and_viewsets(self):
        self.enterContext(patch("pipit.wagtail.slugs._registered", []))
        register_slug(formatters=[("&", " and ")])
        for url in [f"{OFFERS}add/", "/admin/stall/new/"]:
            slug = soup_of(self.client.get(url).content).select_one("pipit-slug:has([name=slug])")
            self.assertEqual((slug["from"], slug.has_attr("allow-unicode")), ('{"name": "name"}', False))


class ConfinedChoosersTest(TestCase):
    def setUp(self):
        self.enterContext(patch("pipit.middleware.view_guards", []))
        name = "construct_page_chooser_queryset"
        self.enterContext(patch.dict(hooks._hooks, {name: list(hooks._hooks[name])}))
        confine_choosers.__wrapped__()

    def sites_at(self, user, path, editing=None):
        """The trees of which the modal names a page."""
        headers = (
            {"referer": f"http://127.0.0.1/admin/pages/{Page.objects.get(title=editing).pk}/edit/"} if editing else {}
        )
        reply = client_of(user).get(f"/admin/choose-page/{path}", headers=headers)
        self.assertEqual(reply.status_code, 200)
        return [name for name in ["Physics", "Biology", "Chemistry"] if name in reply.content.decode()]

    def test_an_editor_of_one_site_browses_searches_and_picks_only_its_pages(self):
        post, news = (Page.objects.get(title=title).pk for title in ["Biology post", "Biology news"])
        own = Page.objects.get(title="Physics post").pk
        paths = [
            "",
            "1/",
            f"{news}/",
            "987/",
            "?page_type=blog.blogpage",
            "search/?q=post",
            f"chosen-multiple/?id={post}&id={own}",
        ]
        for path in paths:
            self.assertEqual(self.sites_at("physicist", path, editing="Biology post"), ["Physics"], path)

    def test_a_user_of_several_gets_the_site_of_the_page_being_edited(self):
        self.assertEqual(self.sites_at("superuser", ""), ["Physics", "Biology", "Chemistry"])
        for path in ["", "search/?q=post"]:
            self.assertEqual(self.sites_at("superuser", path, editing="Biology post"), ["Biology"])
