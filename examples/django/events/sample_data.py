from django.contrib.auth.models import Permission, User

from .models import Event, Topic, Venue


def fill_once():
    if User.objects.exists():
        return
    visitor = User.objects.create_user("visitor", is_staff=True)
    visitor.user_permissions.set(Permission.objects.filter(content_type__app_label="events"))
    Topic.objects.bulk_create(Topic(name=name) for name in ["Design", "Code", "Research"])
    Venue.objects.bulk_create(
        Venue(name=f"{building} {number}") for building in ["Hall", "Studio", "Library"] for number in range(1, 1001)
    )
    details = {"email": "team@example.com", "kind": "meetup", "place": "online", "seats": 40, "day": "2030-05-01"}
    Event.objects.bulk_create(Event(title=f"Meetup {number}", **details) for number in range(1, 61))
