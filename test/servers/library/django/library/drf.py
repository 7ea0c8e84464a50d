import django_filters
from rest_framework import pagination, routers, serializers, viewsets

from .models import Author, Book, Chapter, Country, Publisher


class CountrySerializer(serializers.ModelSerializer):
    class Meta:
        model = Country
        fields = "__all__"


class PublisherSerializer(serializers.ModelSerializer):
    country = CountrySerializer(read_only=True)
    country_id = serializers.PrimaryKeyRelatedField(source="country", queryset=Country.objects, write_only=True)

    class Meta:
        model = Publisher
        fields = "__all__"


class AuthorSerializer(serializers.ModelSerializer):
    password = serializers.CharField(write_only=True, style={"input_type": "password"})

    class Meta:
        model = Author
        fields = "__all__"


class ChapterSerializer(serializers.ModelSerializer):
    class Meta:
        model = Chapter
        fields = ("id", "title", "pages")


class BookSerializer(serializers.ModelSerializer):
    chapters = ChapterSerializer(many=True, required=False)

    class Meta:
        model = Book
        fields = "__all__"

    def get_fields(self):
        fields = super().get_fields()
        view = self.context.get("view")
        if view and not getattr(view, "swagger_fake_view", False) and not view.request.user.is_superuser:
            fields["price"].read_only, fields["price"].required = True, False
        return fields

    def create(self, values):
        chapters = values.pop("chapters", None)
        book = super().create(values)
        book.set_related(chapters=chapters)
        return book

    def update(self, book, values):
        book.set_related(chapters=values.pop("chapters", None))
        return super().update(book, values)


class BookFilter(django_filters.FilterSet):
    status = django_filters.MultipleChoiceFilter(choices=Book.STATUSES)
    published = django_filters.DateFromToRangeFilter()

    class Meta:
        model = Book
        fields = {"in_print": ["exact"], "publisher": ["exact", "in"], "binding": ["exact"], "pages": ["gte", "lte"]}  # noqa: RUF012


class CountryViewSet(viewsets.ModelViewSet):
    queryset = Country.objects.all()
    serializer_class = CountrySerializer
    pagination_class = None
    search_fields = ("name",)


class PublisherViewSet(viewsets.ModelViewSet):
    """It has no search_fields, though the document lists `search` for it."""

    queryset = Publisher.objects.all()
    serializer_class = PublisherSerializer


class AuthorViewSet(viewsets.ModelViewSet):
    queryset = Author.objects.all()
    serializer_class = AuthorSerializer
    pagination_class = pagination.LimitOffsetPagination
    search_fields = ("name",)


class BookViewSet(viewsets.ModelViewSet):
    queryset = Book.objects.all()
    serializer_class = BookSerializer
    filterset_class = BookFilter
    search_fields = ("title",)


router = routers.DefaultRouter()
router.register("countries", CountryViewSet)
router.register("publishers", PublisherViewSet)
router.register("authors", AuthorViewSet)
router.register("books", BookViewSet)
