from django.urls import URLPattern, path

from .choosers.views import ChooserView


def chooser_urls() -> list[URLPattern]:
    """New ones each time, since Wagtail puts its admin's sign-in on the very patterns that it is given."""
    return [
        path("choosers/<str:name>/", ChooserView.as_view(), name="chooser"),
        path("choosers/<str:name>/<path:key>/", ChooserView.as_view(), name="record"),
    ]


app_name = "pipit"
urlpatterns = chooser_urls()
