from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse

from campus.views import site_page

from .models import Page


@login_required
def choosers(request: HttpRequest, site_id: int) -> HttpResponse:
    home = Page.objects.filter(site=site_id, parent=None).first()
    return site_page(request, "library/choosers.html", site_id, home=home)
