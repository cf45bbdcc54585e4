@foreach (['informative', 'success', 'warning', 'danger'] as $tone)
  @if (session($tone))
    <div class="Toast Toast--{{ $tone }}" @if (in_array($tone, ['warning', 'danger'])) data-x-duration="0" @endif>{{ session($tone) }}</div>
  @endif
@endforeach
