"""The Moderators may change prices. The physicist may edit and publish, but not see them."""

import os
import random
from decimal import Decimal
from itertools import count

import wagtail
from django.contrib.auth.models import Group, Permission, User
from django.test import TestCase
from shop.models import Bundle, Note, Part, Product, ShopPage, Variant
from wagtail.models import Locale, Page

from .browsing import client_of
from .editing import Tab, prices_in


class Shop(TestCase):
    def setUp(self):
        self.manager, self.editor = client_of("moderator"), client_of("physicist")
        self.page = self.new_page("Shop")
        self.url = f"/admin/pages/{self.page.pk}/edit/"

    def new_page(self, title):
        page = ShopPage(title=title, budget=100)
        Page.objects.get(title="Physics", locale__language_code="en").add_child(instance=page).save_revision().publish()
        return page

    def latest(self):
        return ShopPage.objects.get(pk=self.page.pk).get_latest_revision_as_object()

    def prices(self):
        return prices_in(self.latest(), "products")

    def revision(self):
        return Page.objects.get(pk=self.page.pk).latest_revision_id

    def stock(self, **prices):
        tab = Tab(self.manager, self.url)
        for name, price in prices.items():
            tab.add("products", name, price)
        self.assertIsNone(tab.save())

    def reprice(self, name, price, action=None, **more):
        tab = Tab(self.manager, self.url)
        row = tab.row_named(name)
        tab.entries |= {
            f"{row}-price": price,
            **{f"{row}-{key.removeprefix('new_')}": one for key, one in more.items()},
        }
        self.assertIsNone(tab.save(action))

    def revert_url(self, revision):
        return f"/admin/pages/{self.page.pk}/revisions/{revision}/revert/"

    def revert_by_api(self, revision):
        if wagtail.VERSION < (8,):
            url, headers = f"/admin/api/main/pages/{self.page.pk}/action/revert_to_page_revision/", {}
        else:
            url, headers = f"/api/v3/pages/{self.page.pk}/actions/revert/", self.token()
        return self.editor.post(url, {"revision_id": revision}, "application/json", headers=headers).status_code

    def token(self):
        _token, key = wagtail.models.APIToken.create_token(user=User.objects.get(username="physicist"), name="Test")
        return {"authorization": f"Bearer {key}"}


class RowsTest(Shop):
    def test_an_unpublished_row_keeps_its_price_through_an_untouched_save(self):
        self.stock(Lens=5, **{"": 7})
        tab = Tab(self.editor, self.url)
        self.assertFalse([name for name in tab.entries if name.endswith("price")])
        self.assertIsNone(tab.save())
        self.assertEqual(self.prices(), {"Lens": 5, "": 7})

    def test_a_price_that_changed_while_the_page_was_open_is_kept(self):
        for action in [None, "action-publish"]:
            self.stock(**{f"Lens {action}": 5})
            tab = Tab(self.editor, self.url)
            self.reprice(f"Lens {action}", 9, action)
            tab.entries[f"{tab.row_named(f'Lens {action}')}-name"] = f"Prism {action}"
            self.assertIsNone(tab.save())
        self.assertEqual(self.prices(), {"Prism None": 9, "Prism action-publish": 9})
        self.assertEqual(self.latest().products.count(), 2)

    def test_a_row_that_can_no_longer_be_told_refuses_the_save(self):
        self.stock(Lens=5)
        tab = Tab(self.editor, self.url)
        self.reprice("Lens", 9, new_name="Mirror")
        self.assertIn("Someone has changed this row", str(tab.save().formsets["products"].errors))
        self.assertEqual(self.prices(), {"Mirror": 9})

    def test_a_forged_post_moves_no_price(self):
        def swap(entries, *keys):
            for key in keys:
                first, second = f"products-0-{key}", f"products-1-{key}"
                entries[first], entries[second] = entries[second], entries[first]

        def drop_the_first(entries):
            swap(entries, "name")
            entries |= {"products-TOTAL_FORMS": 1, "products-INITIAL_FORMS": 1}
            del entries["products-0-pipit_row"]

        forgeries = [
            lambda tab: swap(tab.entries, "pipit_row"),
            lambda tab: swap(tab.entries, "pipit_row", "name"),
            lambda tab: tab.entries.update({"products-0-pipit_row": tab.entries["products-1-pipit_row"]}),
            lambda tab: tab.entries.update(
                {f"{tab.add('products', 'Copy')}-pipit_row": tab.entries["products-1-pipit_row"]}
            ),
            lambda tab: tab.entries.pop(f"{tab.add('products', 'Lens')}-pipit_row"),
            lambda tab: tab.entries.update({"products-0-price": 1, "products-1-pipit_row": "a-b"}),
            lambda tab: drop_the_first(tab.entries),
        ]
        for at, forge in enumerate(forgeries):
            self.page = self.new_page(f"Forged {at}")
            self.url = f"/admin/pages/{self.page.pk}/edit/"
            self.stock(Lens=5, Telescope=900)
            tab = Tab(self.editor, self.url)
            forge(tab)
            tab.save()
            priced = [(row.name, row.price) for row in self.latest().products.all() if row.price is not None]
            expected = [("Lens", 5), ("Telescope", 900)]
            self.assertEqual(priced, expected[1:] if at == len(forgeries) - 1 else expected, at)

    def test_a_mark_does_not_show_which_prices_are_equal(self):
        self.stock(Lens=5, Mirror=5)
        entries = Tab(self.editor, self.url).entries
        first, second = (set(entries[f"products-{at}-pipit_row"].split("-")) for at in range(2))
        self.assertEqual(first & second, set())


class RoutesTest(Shop):
    def test_a_revert_keeps_the_latest_values(self):
        self.stock(Lens=5)
        added = self.revision()
        self.assertIsNone(Tab(self.editor, self.revert_url(added)).save("action-publish"))
        self.assertEqual(self.prices(), {"Lens": 5})
        self.reprice("Lens", 9)
        tab = Tab(self.manager, self.url)
        tab.entries |= {"budget": 200, "tags": "sale"}
        tab.save()
        self.assertIsNone(Tab(self.editor, self.revert_url(added)).save())
        self.assertEqual((self.prices(), self.latest().budget), ({"Lens": 9}, 200))
        self.assertEqual([tag.name for tag in self.latest().tags.all()], ["sale"])

    def test_deleting_a_row_is_no_way_back_to_an_old_price(self):
        self.stock(Lens=5)
        added = self.revision()
        self.reprice("Lens", 9)
        tab = Tab(self.editor, self.url)
        tab.entries["products-0-DELETE"] = "1"
        tab.save()
        Tab(self.editor, self.revert_url(added)).save()
        self.assertEqual(self.prices(), {"Lens": 9})

    def test_a_revert_that_cannot_trace_a_row_is_refused_with_the_reason(self):
        self.stock(Lens=5)
        added = self.revision()
        self.reprice("Lens", 9, new_name="Mirror")
        self.assertContains(self.editor.get(self.revert_url(added), follow=True), "You cannot go back to this version")
        self.assertEqual(self.revert_by_api(added), 403)
        self.assertEqual(self.prices(), {"Mirror": 9})
        self.assertIsNone(Tab(self.manager, self.revert_url(added)).save())
        self.assertEqual(self.prices(), {"Lens": 5})

    def test_a_revert_through_the_api_keeps_the_latest_values(self):
        self.stock(Lens=5)
        added = self.revision()
        tab = Tab(self.manager, self.url)
        tab.entries |= {"budget": 200, "products-0-price": 9, "title": "Renamed"}
        tab.save()
        self.assertEqual(self.revert_by_api(added), 200)
        self.assertEqual((self.latest().title, self.latest().budget, self.prices()), ("Shop", 200, {"Lens": 9}))

    def test_a_copy_and_a_translation_have_the_values(self):
        self.stock(Lens=5)
        parent = self.page.get_parent().pk
        self.editor.post(
            f"/admin/pages/{self.page.pk}/copy/", {"new_title": "Copy", "new_slug": "copy", "new_parent_page": parent}
        )
        german = ShopPage.objects.get(pk=self.page.pk).copy_for_translation(Locale.objects.get(language_code="de"))
        for page, client, prices in [
            (ShopPage.objects.get(slug="copy"), self.editor, {"Lens": 5}),
            (german, client_of("editor"), None),
        ]:
            self.page = page
            before = self.prices()
            self.assertIsNone(Tab(client, f"/admin/pages/{page.pk}/edit/").save())
            self.assertEqual((self.prices(), self.latest().budget), (prices or before, 100))

    def test_a_snippet_keeps_them_through_a_copy_and_a_revert(self):
        rights = Permission.objects.filter(codename__in=["add_bundle", "change_bundle"])
        Group.objects.get(name="Physicists").permissions.add(*rights)
        bundle = Bundle(name="Kit", price=20, parts=[Part(name="Lens", price=5)], notes=[Note(name="Fragile")])
        bundle.save()
        first = bundle.save_revision()
        tab = Tab(self.editor, f"/admin/snippets/shop/bundle/copy/{bundle.pk}/")
        tab.entries["name"] = "Second kit"
        self.assertIsNone(tab.save())
        for one in [Bundle.objects.get(name="Second kit"), Bundle.objects.get(name="Kit")]:
            self.assertEqual((one.price, prices_in(one, "parts"), one.notes.get().name), (20, {"Lens": 5}, "Fragile"))

        Part.objects.update(price=9)
        self.assertIsNone(
            Tab(self.editor, f"/admin/snippets/shop/bundle/history/{bundle.pk}/revisions/{first.pk}/revert/").save()
        )
        self.assertEqual(prices_in(Bundle.objects.get(name="Kit"), "parts"), {"Lens": 9})


if wagtail.VERSION >= (8,):

    class WritingApiTest(Shop):
        def patch(self, *names):
            body = {
                "meta": {"type": "shop.ShopPage"},
                "budget": "1",
                "products": [{"name": name, "price": "1"} for name in names],
            }
            return self.editor.patch(f"/api/v3/pages/{self.page.pk}/", body, "application/json", headers=self.token())

        def test_rows_that_it_repeats_keep_their_values_and_others_are_refused(self):
            self.stock(Lens=5, Mirror=7)
            self.assertEqual(self.patch("Mirror", "Lens").status_code, 200)
            self.assertEqual(self.patch("Mirror", "Renamed").status_code, 422)
            self.assertEqual((self.prices(), self.latest().budget), ({"Lens": 5, "Mirror": 7}, 100))


def errors_in(form):
    rows = [row for formset in form.formsets.values() for row in formset.forms if not row["DELETE"].data]
    return set(form.errors).union(*map(errors_in, rows))


class TakingTurnsTest(Shop):
    """Every row has a name of its own, by which the test follows it, and which a rename hands on."""

    def edit(self, tab, may_price, expected):
        products = tab.rows("products")
        lists = ["products", *(f"{row}-variants" for row in products)]
        rows = [row for prefix in lists for row in tab.rows(prefix)]
        row = self.random.choice(rows) if rows else None
        act = self.random.choice(["add", "add", "rename", "move", "delete", "price", "price"]) if row else "add"
        name = f"Row {next(self.numbers)}"
        if act == "add":
            price = Decimal(self.random.choice([1, 2, next(self.numbers)])) if may_price else None
            tab.add(self.random.choice(lists), name, price)
            self.identity[name], expected[name] = name, price
        elif act == "rename":
            self.identity[name] = self.identity[tab.entries[f"{row}-name"]]
            tab.entries[f"{row}-name"] = name
        elif act == "move":
            tab.entries[f"{row}-ORDER"] = self.random.randrange(1, 200)
        elif act == "delete":
            tab.entries[f"{row}-DELETE"] = "1"
        elif may_price:
            tab.entries[f"{row}-price"] = expected[self.identity[tab.entries[f"{row}-name"]]] = Decimal(
                next(self.numbers)
            )

    def play(self, seed):
        self.random, self.numbers, self.identity = random.Random(seed), count(10), {}
        self.page = self.new_page(f"Seed {seed}")
        url, expected, revisions, done = f"/admin/pages/{self.page.pk}/edit/", {}, [], []
        for turn in range(12):
            may_price = turn % 2 == 0
            if not may_price and revisions and self.random.random() < 0.3:
                revision = self.random.choice(revisions)
                if self.random.random() < 0.5:
                    done.append("reverted" if self.revert_by_api(revision) == 200 else "refused")
                else:
                    tab = Tab(self.editor, self.revert_url(revision))
                    done.append("reverted" if tab.is_open and tab.save() is None else "refused")
            else:
                tab = Tab(self.manager if may_price else self.editor, url)
                typed = dict(expected)
                for _change in range(self.random.randrange(1, 4)):
                    self.edit(tab, may_price, typed)
                    if self.random.random() < 0.3 and tab.autosave():
                        done.append("autosaved")
                refused = tab.save(self.random.choice([None, None, None, "action-publish"]))
                if refused:
                    # With or without Pipit, Wagtail cannot save a draft whose row has an id that has since been deleted.
                    self.assertEqual(errors_in(refused), {"id"}, (seed, turn))
                    break
                # A price that was typed into a row that was then deleted has never been in a revision.
                expected |= {self.identity[name]: typed[self.identity[name]] for name in self.prices()}
            revisions.append(self.revision())
            prices = self.prices()
            self.assertEqual(prices, {name: expected[self.identity[name]] for name in prices}, (seed, turn, done))
        return done

    def test_no_price_is_lost_moved_or_set_back_whatever_two_users_do(self):
        done = [step for seed in range(int(os.environ.get("SEEDS", "6"))) for step in self.play(seed)]
        self.assertLessEqual({"reverted", "autosaved"}, set(done))
        self.assertTrue(Variant.objects.exists() and Product.objects.exists())
