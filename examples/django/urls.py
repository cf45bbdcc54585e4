from django.conf import settings
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LoginView, LogoutView
from django.urls import path
from django.views.generic import RedirectView
from django.views.static import serve

from events import views
from events.models import Venue
from oriel.views import SearchView

urlpatterns = [
    path("", RedirectView.as_view(pattern_name="index")),
    path("events", views.EventList.as_view(), name="index"),
    path("events/new", views.edit, name="new"),
    path("events/<int:pk>", views.EventDetail.as_view(), name="show"),
    path("events/<int:pk>/edit", views.edit, name="edit"),
    path("events/<int:pk>/rename", views.Rename.as_view(), name="rename"),
    path("events/<int:pk>/delete", views.delete, name="delete"),
    path("venues", SearchView.as_view(model=Venue, search_fields=["name"]), name="venues"),
    path("guests", views.guests, name="guests"),
    path("media/<path:name>", views.download),
    path("accounts/login/", LoginView.as_view(), name="login"),
    path("accounts/logout/", LogoutView.as_view(), name="logout"),
    path("static/<path:path>", login_not_required(serve), {"document_root": settings.STATIC_ROOT}),
]
