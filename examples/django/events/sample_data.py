from datetime import date, datetime, time, timedelta, timezone
from decimal import Decimal

from django.contrib.auth.models import Permission, User
from django.core.files.base import ContentFile

from .models import Event, Topic, Venue


def fill_once() -> None:
    if User.objects.exists():
        return
    # No staff: the permissions alone let this user search the venues.
    user = User.objects.create_user("demo", password="demo")  # noqa: S106 -- the app listens on loopback only
    user.user_permissions.set(Permission.objects.filter(content_type__app_label="events"))

    topics = Topic.objects.bulk_create(Topic(name=name) for name in ["Design", "Code", "Research"])
    venues = Venue.objects.bulk_create(
        Venue(name=f"{building} {number}") for building in ["Hall", "Studio", "Library"] for number in range(1, 1001)
    )
    Event.objects.bulk_create(
        Event(
            title=f"{kind.capitalize()} {number}",
            kind=kind,
            email="team@example.com",
            place="online",
            seats=20 + number * 7 % 50,
            day=date(2030, 1, 7) + timedelta(weeks=number),
            on_sale=None,
        )
        for number, kind in enumerate(["meetup", "workshop"] * 30, start=1)
    )

    # One with every field filled.
    event = Event.objects.create(
        title='Spring "R&D" <days>',
        kind="conference",
        email="spring@example.com",
        website="https://example.com/spring?a=1&b=2",
        description="Two days of talks.\r\nLunch is included.",
        day=date(2031, 3, 4),
        doors_open=time(8, 30),
        on_sale=datetime(2030, 7, 1, 22, 15, 45, tzinfo=timezone.utc),
        length=timedelta(days=1, hours=8),
        seats=1200,
        price=Decimal("1234.50"),
        venue=venues[1499],
        floor=0,
        step_free=False,
        place="onsite",
        poster=ContentFile(b"Come", name="spring.txt"),
        published=True,
    )
    event.fallbacks.set([venues[6], venues[2500]])
    event.topics.set(topics[:2])
    event.talks.create(subject="Opening", minutes=15, slides_due=date(2031, 2, 1))
    event.talks.create(subject="Forms that last", minutes=45)
