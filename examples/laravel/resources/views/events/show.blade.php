@extends('layout')
@section('main')
<h1>{{ $event->title }}</h1>
<p>{{ $event->day->toFormattedDateString() }}, {{ $event->seats }} seats</p>
<div class="Flex Flex--gap1">
  <a class="Button" href="/events/{{ $event->id }}/edit">Edit</a>
  <button type="button" class="Button" data-x-toggle="modal" data-x-target="#rename">Rename</button>
  <form method="post" action="/events/{{ $event->id }}" data-x-confirm="Delete {{ $event->title }}?" data-x-confirm-danger>
    @csrf @method('DELETE')
    <button type="submit" class="Button Button--danger">Delete</button>
  </form>
</div>
@component('oriel.modal-form', ['id' => 'rename', 'title' => 'Rename event', 'action' => "/events/$event->id/rename"])
  @method('PATCH')
  @include('oriel.input', ['record' => $event, 'name' => 'title', 'label' => 'Title', 'bag' => 'rename'])
@endcomponent
@endsection
