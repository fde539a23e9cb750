"use strict";
// The table is whole without this script, which only sorts and hides its rows.
const table = document.querySelector(".heat");
const headings = [...table.tHead.rows[0].cells];
const search = document.getElementById("search");
const group = document.getElementById("group");

// Without case and accents, so that "c" finds "Č".
const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

const rows = [...table.tBodies[0].rows].map((element) => {
  const name = element.querySelector("bdi").textContent;
  return {
    element,
    name,
    words: fold(`${name} ${element.dataset.id}`),
    groups: element.dataset.groups.split(" "),
    values: headings.map((_, column) => Number(element.cells[column]?.dataset.value)),
  };
});

function filter() {
  const wanted = fold(search.value).split(/\s+/);
  let shown = 0;
  for (const { element, words, groups } of rows) {
    element.hidden = !wanted.every((word) => words.includes(word)) || (group.value !== "" && !groups.includes(group.value));
    if (!element.hidden) shown++;
  }
  document.getElementById("shown").value = `${shown} of ${rows.length} shown`;
}

const collator = new Intl.Collator(undefined, { numeric: true });

function sortBy(column) {
  const sign = headings[column].getAttribute("aria-sort") === "ascending" ? -1 : 1;
  for (const heading of headings) heading.removeAttribute("aria-sort");
  headings[column].setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");

  const byName = (a, b) => sign * collator.compare(a.name, b.name);
  const byValue = ({ values: a }, { values: b }) =>
    isNaN(a[column]) - isNaN(b[column]) || sign * (a[column] - b[column]) || 0; // rows with no score go last
  table.tBodies[0].replaceChildren(...[...rows].sort(column === 0 ? byName : byValue).map((row) => row.element));
}

headings.forEach((heading, column) => heading.addEventListener("click", () => sortBy(column)));
search.addEventListener("input", filter);
group.addEventListener("change", filter);
for (const link of document.querySelectorAll("[data-show]")) {
  link.addEventListener("click", () => {
    search.value = "";
    group.value = link.dataset.show;
    filter();
  });
}
document.querySelector(".controls").hidden = false;
filter();
