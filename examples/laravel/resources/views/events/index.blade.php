@extends('layout')
@section('main')
<div class="Flex Flex--justifyBetween Flex--alignCenter">
  <h1 class="mb-0">Events</h1>
  <a class="Button Button--primary" href="/events/create">New event</a>
</div>
<table class="Table">
  <thead><tr><th scope="col">Title</th><th scope="col">Day</th></tr></thead>
  <tbody>
    @foreach ($events as $event)
      <tr><td><a href="/events/{{ $event->id }}">{{ $event->title }}</a></td><td>{{ $event->day->toFormattedDateString() }}</td></tr>
    @endforeach
  </tbody>
</table>
{{ $events->withQueryString()->links() }}
@endsection
