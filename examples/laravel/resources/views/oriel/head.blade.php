<link rel="stylesheet" href="{{ asset('oriel/oriel.min.css') }}">
<script src="{{ asset('oriel/oriel.min.js') }}" defer></script>
