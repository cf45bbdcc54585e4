@foreach (['informative', 'success', 'warning', 'danger'] as $tone)
  @if (session($tone))
    <div class="Toast Toast--{{ $tone }}">{{ session($tone) }}</div>
  @endif
@endforeach
