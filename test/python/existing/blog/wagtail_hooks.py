from wagtail import hooks
from wagtail.admin.ui.tables import Column
from wagtail.admin.viewsets.model import ModelViewSet
from wagtail.snippets.models import register_snippet
from wagtail.snippets.views.chooser import ChooseView, SnippetChooserViewSet
from wagtail.snippets.views.snippets import SnippetViewSet

from .models import Advert, Badge, Office, Sponsor

for kind in ["page", "image", "document"]:
    hooks.register(f"construct_{kind}_chooser_queryset", lambda rows, request: rows.exclude(title="Embargoed"))


class RunningAdverts(SnippetChooserViewSet):
    def get_object_list(self):
        return Advert.objects.filter(running=True)


class SponsorChooser(SnippetChooserViewSet):
    form_fields = ("name",)


class ChooseBadge(ChooseView):
    @property
    def columns(self):
        return [*super().columns, Column("pk")]


class BadgeChooser(SnippetChooserViewSet):
    choose_view_class = ChooseBadge


for model, chooser in [(Advert, RunningAdverts), (Sponsor, SponsorChooser), (Badge, BadgeChooser)]:
    register_snippet(SnippetViewSet(model=model, chooser_viewset_class=chooser))


@hooks.register("register_admin_viewset")
def offices():
    return ModelViewSet("offices", model=Office, form_fields=["name", "manager", "page"])
