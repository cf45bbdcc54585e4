import json
import re

from django import forms
from django.contrib import admin
from django.contrib.auth.models import AnonymousUser, Permission, User
from django.core.exceptions import PermissionDenied
from django.forms.renderers import get_default_renderer
from django.test import RequestFactory, TestCase, override_settings
from django.urls import path

from club.models import Member
from config import urls
from oriel.views import SearchView
from oriel.widgets import SearchSelect, SearchSelectMultiple

search = SearchView.as_view(model=Member, search_fields=["name", "sponsors__city"])


class SponsorInline(admin.TabularInline):
    model = Member.sponsors.through
    fk_name = "from_member"


site = admin.AdminSite(name="club")
site.register(
    Member, inlines=[SponsorInline], exclude=["sponsors"], list_editable=["joined"], list_display=["name", "joined"]
)
urlpatterns = [path("search", search, name="search"), path("club/", site.urls), *urls.urlpatterns]


class ChoiceForm(forms.Form):
    one = forms.ModelChoiceField(Member.objects.exclude(name="Gast 3"), widget=SearchSelect("search"))
    many = forms.ModelMultipleChoiceField(Member.objects.all(), widget=SearchSelectMultiple("search"))


@override_settings(ROOT_URLCONF=__name__)
class PageTests(TestCase):
    @classmethod
    def setUpTestData(cls) -> None:
        Member.objects.bulk_create(
            Member(pk=n, name=f"Gast {n}", city="Bern", joined="2020-01-02") for n in range(1, 42)
        )
        Member.objects.get(pk=1).sponsors.set([2, 3])
        cls.viewer = User.objects.create_user("viewer")
        cls.viewer.user_permissions.add(Permission.objects.get(codename="view_member"))

    def ask(self, user: object = None, **query: str) -> tuple[list[str], bool]:
        request = RequestFactory().get("/search", query)
        request.user = user or self.viewer
        answer = json.loads(search(request).content)
        return [item["id"] for item in answer["results"]], answer["pagination"]["more"]

    def test_a_search_needs_the_permission_and_no_staff(self) -> None:
        for user in [AnonymousUser(), User.objects.create_user("other", is_staff=True)]:
            with self.assertRaises(PermissionDenied):
                self.ask(user)
        self.assertEqual(self.ask(q="41 gast"), (["41"], False))
        self.assertEqual(self.ask(q="bern"), (["1"], False))

    def test_a_search_comes_in_pages_whatever_is_asked(self) -> None:
        first = self.ask()
        self.assertEqual(first, ([str(n) for n in range(1, 21)], True))
        with self.assertNumQueries(1):
            self.assertEqual(self.ask(page="3"), (["41"], False))
        for query in [{"page": "x"}, {"page": "-1"}, {"q": "\x00"}, {"q": "gast " * 5000}]:
            self.assertEqual(self.ask(**query), first)
        self.assertEqual(self.ask(page="9" * 30), ([], False))

    def test_a_search_select_prints_only_what_is_chosen_and_allowed(self) -> None:
        def labels(form: forms.Form) -> list[str]:
            return re.findall(r"<option[^>]*>(Gast \d+)", str(form))

        with self.assertNumQueries(0):
            self.assertEqual(labels(ChoiceForm()), [])
        self.assertEqual(labels(ChoiceForm(initial={"one": 7, "many": [8, 9]})), ["Gast 7", "Gast 8", "Gast 9"])
        self.assertEqual(labels(ChoiceForm({"one": "3", "many": ["x", "5", "9" * 30, "\x00", ""]})), ["Gast 5"])

    def test_links_keep_the_query_and_only_listed_fields_sort(self) -> None:
        response = self.client.get("/?tag=a&tag=%22b&sort=-name&page=2")
        self.assertContains(response, 'href="?tag=a&amp;tag=%22b&amp;sort=-name&amp;page=3" rel="next"')
        self.assertContains(response, '"descending"><a class="Table__sort" href="?tag=a&amp;tag=%22b&amp;sort=name"')
        self.assertEqual(self.client.get("/?sort=-name").context["page_obj"][0].name, "Gast 9")
        self.assertEqual(self.client.get("/?sort=-pk").context["page_obj"][0].name, "Gast 1")
        Member.objects.filter(pk__gt=20).delete()
        self.assertNotContains(self.client.get("/"), "Pagination")

    @override_settings(ORIEL_CONFIG={"toast": {"duration": 9000}})
    def test_the_script_gets_the_settings(self) -> None:
        config = '{"toast": {"duration": 9000}}'
        self.assertContains(self.client.get("/"), config.replace('"', "&quot;"))

    def test_the_admin_stays_as_it_is(self) -> None:
        self.client.force_login(User.objects.create_superuser("admin"))

        def pages() -> list[str]:
            get_default_renderer.cache_clear()
            addresses = ["/club/club/member/", "/club/club/member/1/change/", "/admin/auth/user/add/"]
            answers = [*map(self.client.get, addresses), *(self.client.post(address) for address in addresses[1:])]
            self.assertEqual({answer.status_code for answer in answers}, {200})
            return [re.sub(r'\s+|token" value="\w+', "", answer.text) for answer in answers]

        without = {"FORM_RENDERER": "django.forms.renderers.DjangoTemplates"}
        with self.modify_settings(INSTALLED_APPS={"remove": "oriel"}), self.settings(**without):
            expected = pages()
        self.assertEqual(pages(), expected)
