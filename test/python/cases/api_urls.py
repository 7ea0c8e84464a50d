from rest_framework import permissions, routers, serializers, viewsets

from events.models import Venue
from faculty.urls import urlpatterns as demo


class VenueSerializer(serializers.ModelSerializer):
    class Meta:
        model = Venue
        fields = ("id", "name", "capacity", "site")


class VenueViewSet(viewsets.ModelViewSet):
    queryset = Venue.objects.order_by("id")
    serializer_class = VenueSerializer
    permission_classes = (permissions.DjangoModelPermissions,)


router = routers.SimpleRouter()
router.register("api/venues", VenueViewSet)

urlpatterns = [*router.urls, *demo]
