from django.conf import settings
from django.conf.urls.static import static
from django.urls import include, path
from rest_framework.routers import SimpleRouter

from . import api, views

router = SimpleRouter()
router.register("pages", api.PageViewSet)
router.register("images", api.ImageViewSet)

urlpatterns = [
    path("sites/<int:site_id>/library/", views.choosers, name="library"),
    path("api/", include(router.urls)),
    *static(settings.MEDIA_URL, document_root=settings.MEDIA_ROOT),
]
