<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Events in Laravel</title>
  @include('oriel.head')
</head>
<body>
  <header class="Navbar"><a class="Navbar__brand" href="/events">Events</a></header>
  <main class="Container Container--medium Stack py-6">
    @yield('main')
    @include('oriel.flashes')
  </main>
</body>
</html>
