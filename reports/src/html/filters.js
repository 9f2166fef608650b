"use strict";
const form = document.getElementById("filters");
const rows = [...document.querySelectorAll("#clause-table tr[data-spec]")];

function filter() {
  const wanted = Object.fromEntries(new FormData(form));
  for (const row of rows) {
    const fits = ["verdict", "spec", "level"].every((key) => !wanted[key] || row.dataset[key] === wanted[key]);
    row.hidden = !(fits && row.textContent.toLowerCase().includes(wanted.text.toLowerCase()));
  }
  form.querySelector("output").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
}

// A link to a case unfolds it.
function unfold() {
  document.getElementById(location.hash.slice(1))?.setAttribute("open", "");
}

form.hidden = false;
form.addEventListener("input", filter);
form.addEventListener("submit", (event) => event.preventDefault());
addEventListener("hashchange", unfold);
filter();
unfold();
