from django.contrib.auth import login
from django.contrib.auth.models import User


def sign_in(get_response):
    """Signs every visitor in as staff, which the admin's search needs. For this demo only: never deploy it."""

    def middleware(request):
        if not request.path.startswith("/static/") and not request.user.is_authenticated:
            login(request, User.objects.get(username="visitor"))
        return get_response(request)

    return middleware
