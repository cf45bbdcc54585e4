from typing import Any

from django.contrib import messages
from django.contrib.messages.views import SuccessMessageMixin
from django.db.models import QuerySet
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django.views.decorators.http import require_POST
from django.views.generic import DetailView, ListView, UpdateView

from oriel.views import ModalFormMixin, SortMixin

from .forms import EventForm, FilterForm, GuestFormSet, TalkFormSet
from .models import Event


class EventList(SortMixin, ListView):
    model = Event
    paginate_by = 8
    sort_fields = ["title", "day", "seats"]
    extra_context = {"title": gettext_lazy("Events")}

    def get_queryset(self) -> QuerySet:
        self.filter = FilterForm(self.request.GET)
        self.filter.is_valid()
        lookups = {"title": "title__icontains", "kind": "kind", "after": "day__gte"}
        wanted = {lookups[name]: value for name, value in self.filter.cleaned_data.items() if value}
        return super().get_queryset().filter(**wanted)

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return super().get_context_data(filter=self.filter, **kwargs)


class EventDetail(DetailView):
    model = Event


class Rename(ModalFormMixin, SuccessMessageMixin, UpdateView):
    model = Event
    fields = ["title"]
    template_name = "oriel/form_page.html"
    extra_context = {"title": gettext_lazy("Rename event")}
    success_message = gettext_lazy("Saved %(title)s.")


def posted(request: HttpRequest) -> tuple:
    return (request.POST, request.FILES) if request.method == "POST" else ()


def edit(request: HttpRequest, pk: int | None = None) -> HttpResponse:
    event = get_object_or_404(Event, pk=pk) if pk else Event()
    form = EventForm(*posted(request), instance=event)
    formset = TalkFormSet(*posted(request), instance=event)
    if form.is_valid() and formset.is_valid():
        form.save()
        formset.save()
        messages.success(request, _("Saved %(title)s.") % {"title": event})
        return redirect(event)
    title = _("Edit event") if pk else _("New event")
    return render(request, "events/event_form.html", {"title": title, "form": form, "formset": formset})


def guests(request: HttpRequest) -> HttpResponse:
    formset = GuestFormSet(*posted(request))
    if not formset.is_valid():
        return render(request, "oriel/form_page.html", {"title": _("Add guests"), "form": formset})
    added = [form.save() for form in formset if form.has_changed()]
    messages.info(request, _("Guests added: %(count)d.") % {"count": len(added)})
    return redirect("index")


def download(request: HttpRequest, name: str) -> FileResponse:
    return FileResponse(get_object_or_404(Event, poster=name).poster.open(), as_attachment=True)


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    event = get_object_or_404(Event, pk=pk)
    if event.published:
        messages.error(request, _("A published event cannot be deleted."))
        return redirect(event)
    event.delete()
    messages.success(request, _("Deleted %(title)s.") % {"title": event})
    return redirect("index")
