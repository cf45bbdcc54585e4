<div class="RepeaterRow">
  @foreach (['subject' => 'Subject', 'minutes' => 'Minutes'] as $name => $label)
    <div>
      <label for="talks.{{ $index }}.{{ $name }}">{{ $label }}</label>
      <input id="talks.{{ $index }}.{{ $name }}" name="talks[{{ $index }}][{{ $name }}]" value="{{ $talk[$name] ?? '' }}">
      @error("talks.$index.$name") <p class="Field__error">{{ $message }}</p> @enderror
    </div>
  @endforeach
  <button type="button" data-x-dismiss="repeater">Remove</button>
</div>
