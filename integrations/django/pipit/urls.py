from django.urls import path

from .choosers.views import ChooserView

app_name = "pipit"

urlpatterns = [
    path("choosers/<str:name>/", ChooserView.as_view(), name="chooser"),
    path("choosers/<str:name>/<path:key>/", ChooserView.as_view(), name="record"),
]
