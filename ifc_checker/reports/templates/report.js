"use strict";
const PAGE = 100;
const one = (selector) => document.querySelector(selector);
const all = (selector) => [...document.querySelectorAll(selector)];

// Persian is typed with either form of its letters and digits, and shown with direction marks.
function fold(text) {
  return text
    .toLowerCase()
    .replace(/[\u200e\u200f]/g, "")
    .replace(/\u200c/g, " ")
    .replace(/ي/g, "ی")
    .replace(/ك/g, "ک")
    .replace(/[۰-۹٠-٩]/g, (digit) => digit.charCodeAt(0) % 16);
}
const words = (input) => fold(input.value).split(/\s+/).filter(Boolean);

const issueForm = one("#issue-filter");
const issues = all(".issue").map((card) => ({ card, text: fold(card.textContent) }));

function filterIssues() {
  const { search, urgency, state, owner, rule } = issueForm.elements;
  const wanted = words(search);
  let shown = 0;
  for (const { card, text } of issues) {
    const chosen = [urgency, state, owner, rule].every(
      (list) => !list.value || card.dataset[list.name].split(" ").includes(list.value),
    );
    card.hidden = !(chosen && wanted.every((word) => text.includes(word)));
    shown += !card.hidden;
  }
  one("#issues-shown").textContent = `${shown} / ${issues.length}`;
}

const resultForm = one("#result-filter");
const { judgements, places, rows, texts } = JSON.parse(one("#result-data").textContent);
let folded = null;
let matches = [];

function filterResults() {
  const { search, kind, issue } = resultForm.elements;
  const [wantedKind, wantedIssue] = [kind.value, Number(issue.value)];
  const tests = words(search).map((word) => {
    folded ??= texts.map(fold);
    const has = folded.map((text) => text.includes(word));
    return [judgements, places].map((table) => table.map((entry) => entry.some((text) => has[text])));
  });
  matches = [];
  for (let row = 0; row < rows.length; row += 3) {
    if (wantedKind && judgements[rows[row]][0] !== wantedKind) continue;
    if (wantedIssue && rows[row + 2] !== wantedIssue) continue;
    if (tests.every(([judged, placed]) => judged[rows[row]] || placed[rows[row + 1]])) matches.push(row);
  }
  one("#result-rows").replaceChildren();
  showMore();
}

function showMore() {
  const body = one("#result-rows");
  for (const row of matches.slice(body.children.length, body.children.length + PAGE)) {
    const [kind, ...said] = judgements[rows[row]];
    const line = one("#result-row").content.cloneNode(true);
    const slots = line.querySelectorAll("[data-text]");
    const own = [...said, ...places[rows[row + 1]]];
    slots.forEach((slot) => (slot.textContent = texts[own[slot.dataset.text]]));
    slots.forEach((slot) => (slot.hidden = !slot.textContent));
    const tag = line.querySelector(".tag");
    tag.classList.add(kind);
    tag.textContent = resultForm.querySelector(`option[value="${kind}"]`).textContent;
    const link = line.querySelector("a");
    Object.assign(link, { href: `#issue-${rows[row + 2]}`, textContent: rows[row + 2], hidden: !rows[row + 2] });
    body.append(line);
  }
  one("#results-shown").textContent = `${body.children.length} / ${matches.length}`;
  one("#more").hidden = body.children.length >= matches.length;
}

for (const [form, filter] of [[issueForm, filterIssues], [resultForm, filterResults]]) {
  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  filter();
}
one("#more").addEventListener("click", showMore);

document.addEventListener("click", (event) => {
  const link = event.target.closest("a");
  const target = link?.getAttribute("href") ?? "";
  if (target.startsWith("#issue-") && one(target).hidden) {
    issueForm.reset();
    filterIssues();
  }
  if (link?.dataset.results) {
    resultForm.reset();
    resultForm.elements.issue.value = link.dataset.results;
    filterResults();
  }
});

for (const plan of all(".plan")) {
  const light = (event) => {
    const target = event.type === "pointerleave" ? null : event.target.closest("a")?.getAttribute("href");
    for (const mark of plan.querySelectorAll(".mark")) {
      mark.classList.toggle("lit", mark.parentNode.getAttribute("href") === target);
    }
  };
  for (const type of ["pointerover", "pointerleave", "focusin"]) plan.addEventListener(type, light);
}
