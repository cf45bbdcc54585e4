@if ($paginator->hasPages())
  <nav aria-label="Pages">
    <ul class="Pagination">
      @unless ($paginator->onFirstPage())
        <li><a class="Pagination__link" href="{{ $paginator->previousPageUrl() }}" rel="prev">Previous</a></li>
      @endunless
      @foreach ($elements as $links)
        @if (is_array($links))
          @foreach ($links as $number => $url)
            <li><a class="Pagination__link" href="{{ $url }}" @if ($number === $paginator->currentPage()) aria-current="page" @endif>{{ $number }}</a></li>
          @endforeach
        @else
          <li class="Pagination__link" aria-hidden="true">&hellip;</li>
        @endif
      @endforeach
      @if ($paginator->hasMorePages())
        <li><a class="Pagination__link" href="{{ $paginator->nextPageUrl() }}" rel="next">Next</a></li>
      @endif
    </ul>
  </nav>
@endif
