<link rel="stylesheet" href="{{ asset('oriel/oriel.min.css') }}">
<script type="module" src="{{ asset('oriel/oriel.auto.js') }}"></script>
