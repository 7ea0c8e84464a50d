from django.urls import include, path

from faculty.urls import urlpatterns as demo

urlpatterns = [*demo[:1], path("pipit/", include("pipit.urls")), *demo[1:]]
