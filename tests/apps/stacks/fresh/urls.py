from django.contrib import admin
from django.urls import path
from django.views.generic import CreateView, ListView, UpdateView

from club.models import Member
from oriel.views import SortMixin


class MemberList(SortMixin, ListView):
    model = Member
    ordering = ["name"]
    sort_fields = ["name", "city", "joined"]
    paginate_by = 20
    extra_context = {"title": "Mitglieder"}


form = {"model": Member, "fields": "__all__", "template_name": "oriel/form_page.html", "success_url": "/"}

urlpatterns = [
    path("", MemberList.as_view()),
    path("new/", CreateView.as_view(**form, extra_context={"title": "Neues Mitglied"}), name="new"),
    path("<int:pk>/", UpdateView.as_view(**form, extra_context={"title": "Mitglied bearbeiten"}), name="edit"),
    path("admin/", admin.site.urls),
]
