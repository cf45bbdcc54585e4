from django.contrib import messages
from django.core.paginator import Paginator
from django.http import FileResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from .forms import EventForm, GuestFormSet, RenameForm, TalkFormSet, VenueForm
from .models import Event


def posted(request):
    return (request.POST, request.FILES) if request.method == "POST" else ()


def saved(request, event):
    messages.success(request, f"Saved {event}.")
    return redirect(event)


def index(request):
    page = Paginator(Event.objects.all(), 5).get_page(request.GET.get("page"))
    pages = page.paginator.get_elided_page_range(page.number, on_each_side=1, on_ends=1)
    return render(request, "events/index.html", {"page": page, "pages": pages})


def show(request, pk):
    """The event, with a modal that renames it. The form has a copy, since validating changes its instance."""
    event = get_object_or_404(Event, pk=pk)
    form = RenameForm(*posted(request), instance=Event.objects.get(pk=pk))
    if form.is_valid():
        return saved(request, form.save())
    return render(request, "events/show.html", {"event": event, "form": form})


def edit(request, pk=None):
    event = get_object_or_404(Event, pk=pk) if pk else Event()
    form = EventForm(*posted(request), instance=event)
    formset = TalkFormSet(*posted(request), instance=event)
    if form.is_valid() and formset.is_valid():
        form.save()
        formset.save()
        return saved(request, event)
    return render(request, "events/edit.html", {"event": event, "form": form, "formset": formset})


def plain(request, layout):
    form = EventForm(*posted(request))
    if form.is_valid():
        return saved(request, form.save())
    return render(request, f"plain/{layout}.html", {"form": form})


def guests(request):
    formset = GuestFormSet(*posted(request))
    if formset.is_valid():
        added = [form.save() for form in formset if form.has_changed()]
        messages.info(request, f"Guests added: {len(added)}.")
        return redirect("index")
    return render(request, "events/guests.html", {"formset": formset})


def choose_venue(request, pk):
    form = VenueForm(*posted(request), instance=get_object_or_404(Event, pk=pk))
    if form.is_valid():
        return saved(request, form.save())
    return render(request, "events/venue.html", {"event": form.instance, "form": form})


def download(request, name):
    return FileResponse(get_object_or_404(Event, poster=name).poster.open(), as_attachment=True)


@require_POST
def delete(request, pk):
    event = get_object_or_404(Event, pk=pk)
    event.delete()
    messages.success(request, f"Deleted {event}.")
    return redirect("index")
