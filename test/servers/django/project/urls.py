from apis import choosers  # noqa: F401
from apis.ninja_api import api
from django.conf import settings
from django.conf.urls.static import static
from django.urls import include, path

urlpatterns = [
    path("drf/", include("apis.drf")),
    path("drf/", include("apis.drf_habits")),
    path("api/", include("apis.drf_jwt")),
    path("ninja/", api.urls),
    path("jsonapi/", include("apis.jsonapi")),
    path("dal/", include("apis.autocomplete")),
    path("package/", include("pipit.urls")),
    *static(settings.MEDIA_URL, document_root=settings.MEDIA_ROOT),
]
