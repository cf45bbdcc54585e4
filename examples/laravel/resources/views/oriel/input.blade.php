<div>
  <label for="{{ $name }}">{{ $label }}</label>
  <input id="{{ $name }}" name="{{ $name }}" type="{{ $type ?? 'text' }}" value="{{ old($name, $record[$name]) }}">
  @error($name) <p class="Field__error">{{ $message }}</p> @enderror
</div>
