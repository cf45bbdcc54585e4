@extends('layout')
{{-- A refused form that sent no topics or talks must not fall back to the stored ones. --}}
@php($list = fn ($name) => old() ? old($name, []) : $event[$name] ?? [])
@php($record = $event)
@section('main')
<h1>{{ $event->exists ? 'Edit' : 'New' }} event</h1>
<form class="Form" method="post" action="{{ url('events', $event->id) }}" enctype="multipart/form-data" novalidate data-x-submit-once data-x-confirm-leave>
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
  <div>
    <label for="poster">Poster</label>
    <div class="FileDrop" data-x-max-size="1 MB">
      <input id="poster" type="file" name="poster" accept=".txt,.pdf,image/*">
      <p class="FileDrop__prompt">Choose a file or drop it here</p>
    </div>
    @error('poster') <p class="Field__error">{{ $message }}</p> @enderror
  </div>
  <label><input type="checkbox" name="published" @if (old() ? old('published') : $event->published) checked @endif> Published</label>
  <fieldset>
    <legend>Talks</legend>
    <div id="talks" data-x-max="5">
      @foreach ($list('talks') as $index => $talk)
        @include('events.talk')
      @endforeach
      <template>@include('events.talk', ['index' => '__prefix__', 'talk' => ['minutes' => 30]])</template>
    </div>
    <button type="button" data-x-toggle="repeater" data-x-target="#talks">Add a talk</button>
  </fieldset>
  <button type="submit">Save</button>
</form>
@endsection
