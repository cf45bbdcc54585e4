@if ($errors->any())
  <div class="ErrorSummary">
    <h2 class="ErrorSummary__title">Check these fields</h2>
    <ul class="ErrorSummary__list">
      @foreach ($errors->messages() as $name => $messages)
        <li><a href="#{{ $name }}">{{ $messages[0] }}</a></li>
      @endforeach
    </ul>
  </div>
@endif
