from django.urls import include, path
from drf_spectacular.views import SpectacularAPIView

from .drf import router
from .ninja_api import api

urlpatterns = [
    path("api/schema/", SpectacularAPIView.as_view()),
    path("api/", include(router.urls)),
    path("ninja/", api.urls),
]
