from django.conf import settings
from django.contrib import admin
from django.urls import include, path
from django.views.generic import UpdateView

from .forms import FairForm
from .models import Fair

edit_fair = UpdateView.as_view(model=Fair, form_class=FairForm, template_name="crispy.html", success_url="?saved")

urlpatterns = [
    *([path("grappelli/", include("grappelli.urls"))] if settings.THEME == "grappelli" else []),
    path("admin/", admin.site.urls),
    path("pipit/", include("pipit.urls")),
    path("fairs/<int:pk>/", edit_fair),
]
