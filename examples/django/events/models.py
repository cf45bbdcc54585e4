from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class Named(models.Model):
    name = models.CharField(_("name"), max_length=80)

    class Meta:
        abstract = True
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name


class Venue(Named):
    pass


class Topic(Named):
    pass


class Guest(Named):
    seats = models.PositiveIntegerField(_("seats"), default=1)


class Event(models.Model):
    KINDS = [("meetup", _("Meetup")), ("workshop", _("Workshop")), ("conference", _("Conference"))]
    PLACES = [("online", _("Online")), ("onsite", _("On site"))]
    FLOORS = [(floor, str(floor)) for floor in range(12)]

    title = models.CharField(_("title"), max_length=80, help_text=_("As it appears on tickets."))
    kind = models.CharField(_("kind"), max_length=20, choices=KINDS)
    email = models.EmailField(_("contact email"))
    website = models.URLField(_("website"), blank=True)
    description = models.TextField(_("description"), blank=True)
    day = models.DateField(_("day"))
    doors_open = models.TimeField(_("doors open"), null=True, blank=True)
    on_sale = models.DateTimeField(_("on sale from"), null=True, blank=True, default=timezone.now)
    length = models.DurationField(_("length"), null=True, blank=True)
    seats = models.PositiveIntegerField(_("seats"))
    price = models.DecimalField(_("price"), max_digits=8, decimal_places=2, null=True, blank=True)
    venue = models.ForeignKey(Venue, models.SET_NULL, null=True, blank=True, verbose_name=_("venue"))
    fallbacks = models.ManyToManyField(Venue, related_name="+", blank=True, verbose_name=_("in case of rain"))
    floor = models.PositiveIntegerField(_("floor"), choices=FLOORS, null=True, blank=True)
    step_free = models.BooleanField(_("step-free access"), null=True, blank=True)
    place = models.CharField(_("place"), max_length=20, choices=PLACES, default=None)
    topics = models.ManyToManyField(Topic, blank=True, verbose_name=_("topics"))
    poster = models.FileField(_("poster"), blank=True)
    published = models.BooleanField(_("published"), default=False, help_text=_("Anyone can see it then."))

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("show", args=[self.pk])


class Talk(models.Model):
    event = models.ForeignKey(Event, models.CASCADE, related_name="talks")
    subject = models.CharField(_("subject"), max_length=80)
    minutes = models.PositiveIntegerField(_("minutes"), default=30)
    slides_due = models.DateField(_("slides due"), null=True, blank=True)

    def __str__(self) -> str:
        return self.subject
