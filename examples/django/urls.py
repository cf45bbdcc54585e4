from django.conf import settings
from django.contrib import admin
from django.urls import path, re_path
from django.views.generic import RedirectView
from django.views.static import serve

from events import views

urlpatterns = [
    path("", RedirectView.as_view(url="/events")),
    path("events", views.index, name="index"),
    path("events/new", views.edit, name="new"),
    path("events/<int:pk>", views.show, name="show"),
    path("events/<int:pk>/edit", views.edit, name="edit"),
    path("events/<int:pk>/venue", views.choose_venue, name="venue"),
    path("events/<int:pk>/delete", views.delete, name="delete"),
    re_path(r"^plain/(?P<layout>p|ul|table)$", views.plain, name="plain"),
    path("guests", views.guests, name="guests"),
    path("media/<path:name>", views.download),
    path("admin/", admin.site.urls),
    path("static/<path:path>", serve, {"document_root": settings.STATIC_ROOT}),
]
