@extends('layout')
{{-- A refused form that sent an empty list must not fall back to the stored one. --}}
@php($list = fn ($name) => old() ? old($name, []) : $event[$name] ?? [])
@php($record = $event)
@section('main')
<h1>{{ $event->exists ? 'Edit' : 'New' }} event</h1>
<form class="Form Form--columns" method="post" action="{{ url('events', $event->id) }}" enctype="multipart/form-data" novalidate data-x-enhance data-x-submit-once data-x-confirm-leave>
  @csrf
  @method($event->exists ? 'PUT' : 'POST')
  @include('oriel.error-summary')
  @include('oriel.input', ['name' => 'title', 'label' => 'Title'])
  @include('oriel.input', ['name' => 'email', 'label' => 'Contact email', 'type' => 'email'])
  @include('oriel.input', ['name' => 'website', 'label' => 'Website', 'type' => 'url'])
  <div>
    <label for="description">Description</label>
    <textarea id="description" name="description" rows="3">{{ old('description', $event->description) }}</textarea>
  </div>
  <div>
    <label for="kind">Kind</label>
    <select id="kind" name="kind">
      <option value="">Choose one</option>
      @foreach (App\Event::KINDS as $value => $label)
        <option value="{{ $value }}" @if (old('kind', $event->kind) === $value) selected @endif>{{ $label }}</option>
      @endforeach
    </select>
    @error('kind') <p class="Field__error">{{ $message }}</p> @enderror
  </div>
  <fieldset id="place">
    <legend>Place</legend>
    @foreach (App\Event::PLACES as $value => $label)
      <label><input type="radio" name="place" value="{{ $value }}" @if (old('place', $event->place) === $value) checked @endif> {{ $label }}</label>
    @endforeach
    @error('place') <p class="Field__error">{{ $message }}</p> @enderror
  </fieldset>
  <fieldset>
    <legend>Topics</legend>
    @foreach (App\Event::TOPICS as $topic)
      <label><input type="checkbox" name="topics[]" value="{{ $topic }}" @if (in_array($topic, $list('topics'))) checked @endif> {{ $topic }}</label>
    @endforeach
  </fieldset>
  @include('oriel.input', ['name' => 'seats', 'label' => 'Seats', 'type' => 'number'])
  @include('oriel.input', ['name' => 'day', 'label' => 'Day', 'type' => 'date'])
  @include('oriel.input', ['name' => 'doors_open', 'label' => 'Doors open', 'type' => 'time'])
  @include('oriel.input', ['name' => 'on_sale', 'label' => 'On sale', 'type' => 'datetime-local'])
  @include('oriel.input', ['name' => 'price', 'label' => 'Price', 'type' => 'number', 'step' => '0.01'])
  <div>
    <label for="floor">Floor</label>
    <select id="floor" name="floor">
      <option value="">None</option>
      @foreach (range(0, 11) as $floor)
        <option @if ((string) old('floor', $event->floor) === "$floor") selected @endif>{{ $floor }}</option>
      @endforeach
    </select>
  </div>
  <div>
    <label for="languages">Languages</label>
    <select id="languages" name="languages[]" multiple>
      @foreach (App\Event::LANGUAGES as $language)
        <option @if (in_array($language, $list('languages'))) selected @endif>{{ $language }}</option>
      @endforeach
    </select>
  </div>
  @include('oriel.input', ['name' => 'access_code', 'label' => 'Access code', 'type' => 'password'])
  <div>
    <label for="poster">Poster</label>
    <input id="poster" type="file" name="poster" accept=".txt,.pdf,image/*" data-x-max-size="1 MB">
    @error('poster') <p class="Field__error">{{ $message }}</p> @enderror
  </div>
  <label><input type="checkbox" name="published" @if (old() ? old('published') : $event->published) checked @endif> Published</label>
  <fieldset>
    <legend>Talks</legend>
    <div id="talks" data-x-max="5">
      @foreach (old() ? old('talks', []) : $event->talks as $index => $talk)
        @include('events.talk')
      @endforeach
      <template>@include('events.talk', ['index' => '__prefix__', 'talk' => ['minutes' => 30]])</template>
    </div>
    <button type="button" data-x-toggle="repeater" data-x-target="#talks">Add a talk</button>
  </fieldset>
  <button type="submit">Save</button>
</form>
@endsection
