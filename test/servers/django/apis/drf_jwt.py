"""Events and people behind Simple JWT, set up as its own docs do."""

from django.urls import path
from rest_framework import permissions, routers
from rest_framework_simplejwt.authentication import JWTAuthentication
from rest_framework_simplejwt.views import TokenObtainPairView, TokenRefreshView

from .drf import EventViewSet, Pages, PersonViewSet


class SignedIn:
    authentication_classes = (JWTAuthentication,)
    permission_classes = (permissions.DjangoModelPermissions,)
    pagination_class = Pages


class Events(SignedIn, EventViewSet):
    pass


class People(SignedIn, PersonViewSet):
    pass


router = routers.SimpleRouter()
router.register("events", Events, "jwt-events")
router.register("people", People, "jwt-people")

urlpatterns = [
    path("token/", TokenObtainPairView.as_view()),
    path("token/refresh/", TokenRefreshView.as_view()),
    *router.urls,
]
