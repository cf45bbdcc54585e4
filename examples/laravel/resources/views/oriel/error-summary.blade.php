@if ($errors->any())
  <div class="ErrorSummary">
    <h2 class="ErrorSummary__title">Check these fields</h2>
    <ul class="ErrorSummary__list">
      @foreach ($errors->messages() as $name => $messages)
        @php($row = preg_match('/^(\w+)\.(\d+)\./', $name, $key) ? array_search($key[2], array_keys(old($key[1]))) + 1 : null)
        <li><a href="#{{ $name }}">{{ $row ? "Row $row: " : '' }}{{ $messages[0] }}</a></li>
      @endforeach
    </ul>
  </div>
@endif
