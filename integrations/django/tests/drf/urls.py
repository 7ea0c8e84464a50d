from django_filters.rest_framework import DjangoFilterBackend
from rest_framework import filters, pagination, routers, serializers, viewsets
from rest_framework.decorators import action
from rest_framework.response import Response

from pipit.drf import RestrictedSerializer, SitePermissions, SiteScopedViewSet

from ..models import Book, Chapter, Tag


class BookSerializer(RestrictedSerializer, serializers.ModelSerializer):
    restricted_fields = {"price": "tests.set_price", "published": {"stage": "create"}}  # noqa: RUF012

    class Meta:
        model = Book
        fields = ("id", "site", "name", "slug", "shelf", "price", "published")


class Books(SiteScopedViewSet, viewsets.ModelViewSet):
    serializer_class = BookSerializer
    permission_classes = (SitePermissions,)
    pagination_class = type("Pages", (pagination.PageNumberPagination,), {"page_size": 50})
    filter_backends = (DjangoFilterBackend, filters.SearchFilter, filters.OrderingFilter)
    filterset_fields = ("shelf",)
    search_fields = ("name",)

    def get_queryset(self):
        return Book.objects.all()

    @action(detail=False)
    def export(self, request):
        return Response([book.name for book in self.get_queryset()])

    @action(detail=True, methods=["post"])
    def withdraw(self, request, pk):
        self.get_object().delete()
        return Response()


def viewset_of(model, names, **options):
    meta = type("Meta", (), {"model": model, "fields": names})
    serializer = type("Serializer", (serializers.ModelSerializer,), {"Meta": meta})
    options |= {"queryset": model.objects.all(), "serializer_class": serializer}
    return type("ViewSet", (viewsets.ModelViewSet, SiteScopedViewSet), options)


router = routers.SimpleRouter()
router.register("books", Books, "book")
router.register("bare-books", viewset_of(Book, ["id", "name", "slug"]), "bare")
router.register("chapters", viewset_of(Chapter, ["id", "name", "book"], site_field="book__site"))
router.register("tags", viewset_of(Tag, ["id", "name"], site_field="sites"))
urlpatterns = router.urls
