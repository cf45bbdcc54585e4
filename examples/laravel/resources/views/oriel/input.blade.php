@php
  $type ??= 'text';
  $bag ??= 'default';
  $id = $bag === 'default' ? $name : "$bag-$name";
  $value = $errors->getBag($bag)->any() ? old($name) : $record[$name];
  // A browser empties a date or time input whose value is not spelled its way.
  if ($value instanceof DateTimeInterface) {
      $time = $value->format('s') === '00' ? 'H:i' : 'H:i:s';
      $value = $value->format(['date' => 'Y-m-d', 'time' => $time][$type] ?? "Y-m-d\T$time");
  }
@endphp
<div>
  <label for="{{ $id }}">{{ $label }}</label>
  <input id="{{ $id }}" name="{{ $name }}" type="{{ $type }}" value="{{ $type === 'password' ? '' : $value }}" @isset($step) step="{{ $step }}" @endisset>
  @error($name, $bag) <p class="Field__error">{{ $message }}</p> @enderror
</div>
