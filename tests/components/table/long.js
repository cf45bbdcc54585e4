const row = (index) =>
  `<tr><td><input type="checkbox" aria-label="Select"></td><td>Row ${index}.</td><td>Paid</td></tr>`;

export const LONG = `<div class="TableWrapper">
  <table class="Table Table--long Table--stickyHeader" style="--table-columns: 4rem 10rem 1fr">
  <thead><tr><th><input type="checkbox" data-x-toggle="selectAll" aria-label="All"></th><th>Name</th><th>Status</th></tr></thead>
  <tbody>${Array.from({ length: 200 }, (_, index) => row(index)).join('')}</tbody></table></div>`;
