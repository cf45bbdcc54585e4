from django.db import models

CITIES = "Berlin Bern Bonn Bremen Dresden Graz Hamburg Kiel Köln Leipzig Wien Zürich"


class Member(models.Model):
    name = models.CharField("Name", max_length=80)
    email = models.EmailField("E-Mail", help_text="Für die Einladungen.")
    city = models.CharField("Stadt", max_length=20, choices={city: city for city in CITIES.split()})
    joined = models.DateField("Eintritt")
    sponsors = models.ManyToManyField("self", verbose_name="Bürgen", symmetrical=False, blank=True)
    fee = models.DecimalField("Beitrag", max_digits=6, decimal_places=2, default=60)
    photo = models.FileField("Foto", blank=True)
    active = models.BooleanField("Aktiv", default=True)

    def __str__(self) -> str:
        return self.name
