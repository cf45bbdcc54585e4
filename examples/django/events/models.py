from django.db import models
from django.urls import reverse


class Named(models.Model):
    name = models.CharField(max_length=80)

    class Meta:
        abstract = True
        ordering = ["pk"]

    def __str__(self):
        return self.name


class Venue(Named):
    pass


class Topic(Named):
    pass


class Guest(Named):
    seats = models.PositiveIntegerField(default=1)


class Event(models.Model):
    KINDS = [("meetup", "Meetup"), ("workshop", "Workshop"), ("conference", "Conference")]
    PLACES = [("online", "Online"), ("onsite", "On site")]

    title = models.CharField(max_length=80, help_text="As it appears on tickets.")
    email = models.EmailField("contact email")
    website = models.URLField(blank=True)
    description = models.TextField(blank=True)
    kind = models.CharField(max_length=20, choices=KINDS)
    place = models.CharField(max_length=20, choices=PLACES, default=None, help_text="You can change this later.")
    topics = models.ManyToManyField(Topic, blank=True)
    seats = models.PositiveIntegerField()
    day = models.DateField()
    poster = models.FileField(blank=True)
    published = models.BooleanField(default=False, help_text="Anyone can see a published event.")
    venue = models.ForeignKey(Venue, null=True, blank=True, on_delete=models.SET_NULL)

    class Meta:
        ordering = ["-pk"]

    def __str__(self):
        return self.title

    def get_absolute_url(self):
        return reverse("show", args=[self.pk])


class Talk(models.Model):
    event = models.ForeignKey(Event, related_name="talks", on_delete=models.CASCADE)
    subject = models.CharField(max_length=80)
    minutes = models.PositiveIntegerField(default=30)
