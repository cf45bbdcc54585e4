"""Prints values through Django's templates, in every language that it has."""

import datetime
import json

import django
from django.conf import settings
from django.template import Context, Engine
from django.utils import translation

settings.configure(USE_L10N=True, USE_THOUSAND_SEPARATOR=True)
django.setup()

days = [datetime.date(2027, 3, 4), datetime.date(2027, 11, 14)]
moment = datetime.datetime(2027, 9, 4, 14, 5)
values = {
    "day": days[0],
    "days": days,
    "moment": moment,
    "moments": [datetime.datetime.combine(day, moment.time(), datetime.timezone.utc) for day in days],
    "weekdays": (6, 7),
    "number": 10000,
    "bytes": 2621440,
}
sources = [
    ("day", "{{ day }}"),
    ("day", "{{ day|date:'c' }}"),
    ("moment", "{{ moment }}"),
    ("moment", "{{ moment|date:'c' }}"),
    ("days", "{{ days }}"),
    ("days", "{{ moments }}"),
    ("days", "{% for day in days %}{{ day }}, {% endfor %}"),
    ("weekdays", "{{ weekdays }}"),
    ("number", "{{ number }}"),
    ("bytes", "{{ bytes }}"),
    ("size", "{{ bytes|filesizeformat }}"),
]

prints = []
for language, _ in settings.LANGUAGES:
    with translation.override(language):
        for kind, source in sources:
            prints.append([language, kind, Engine().from_string(source).render(Context(values, autoescape=False))])
print(json.dumps(prints))
