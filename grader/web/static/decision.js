// The form that settles one answer: tick boxes, mark, comment, and what to do about a rival's decision.

import { all, ask, figure, isTouchScreen, one, storage, tell } from "./common.js";
import { exclusively, go, rememberDecision } from "./marker.js";

const form = one("#decision");
const facts = JSON.parse(form.dataset.facts);
const boxes = all("[name=point]", form);
const { marks, comment } = form.elements;
const tab = storage("sessionStorage");
// A draft belongs to the answer as it stood, so it never hides a decision made since.
const DRAFT = [document.body.dataset.markbook, "draft", facts.item, facts.scripts[0], facts.standing];

const ticked = () => boxes.flatMap((box, place) => (box.checked ? [place] : []));
const tick = (places) => boxes.forEach((box, place) => (box.checked = places.includes(place)));

function keepDraft() {
  tab.write(DRAFT, { points: ticked(), marks: marks.value, comment: comment.value });
  tell(one("#problem"), "");
}

function restoreDraft() {
  const draft = tab.read(DRAFT, null);
  if (!draft) return;
  tick(draft.points);
  marks.value = draft.marks;
  comment.value = draft.comment;
}

function addUp() {
  const sum = ticked().reduce((total, place) => total + Number(boxes[place].value), 0);
  marks.value = figure(Math.min(sum, facts.outOf));
}

function reuse({ dataset }) {
  // A comment brings its mark along, unless this answer has been given one.
  if (marks.value === "") {
    marks.value = dataset.marks;
    tick(JSON.parse(dataset.points));
  }
  if (!comment.value.includes(dataset.comment)) comment.value = `${comment.value} ${dataset.comment}`.trim();
}

function typedMarks() {
  const text = marks.value.trim().replace(",", ".");
  return /^(\d+\.?\d*|\.\d+)$/.test(text) && Number(text) <= facts.outOf ? Number(text) : null;
}

function save(seen) {
  if (typedMarks() === null) {
    tell(one("#problem"), `Give a mark from 0 to ${facts.outOf}.`);
    marks.focus();
    return;
  }
  const { item, scripts } = facts;
  const decision = { item, scripts, seen, marks: typedMarks(), comment: comment.value, points: ticked() };
  exclusively(async () => {
    try {
      const saved = await ask(form.action, decision);
      rememberDecision(saved.revision);
      tab.write(DRAFT, null);
      go(saved.next, saved.said);
      return true;
    } catch (refusal) {
      if (refusal.status === 409) showConflict(refusal.details);
      else tell(one("#problem"), refusal.message);
      return false;
    }
  });
}

function showConflict({ changes, seen }) {
  const dialog = one("#conflict");
  const lines = changes.map((text) => Object.assign(document.createElement("li"), { textContent: text }));
  one("ul", dialog).replaceChildren(...lines);
  one("#insist").hidden = one("#move-on").hidden = seen === null;
  one("#insist").onclick = () => {
    dialog.close();
    save(seen);
  };
  dialog.showModal();
}

function onClick(selector, act) {
  for (const button of all(selector, form)) {
    button.addEventListener("click", (event) => {
      act(button);
      keepDraft();
      // After a click with the mouse, Enter should save rather than press this again.
      if (event.detail) button.blur();
    });
  }
}

onClick("[name=point]", addUp);
onClick("[data-comment]", reuse);
onClick("[data-give]", ({ dataset }) => {
  marks.value = dataset.give;
  if (dataset.give === "0") tick([]);
  else if (boxes.reduce((total, box) => total + Number(box.value), 0) <= facts.outOf) tick([...boxes.keys()]);
});
marks.addEventListener("focus", () => marks.select());
form.addEventListener("input", keepDraft);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  save(facts.seen);
});
document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || one("dialog[open]")) return;
  const startsLine = event.target === comment && (event.shiftKey || isTouchScreen());
  const hasOwnUse = startsLine || event.target.closest("a, button, summary, header");
  if (hasOwnUse && !event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  if (!event.repeat) form.requestSubmit();
});
restoreDraft();

const here = one(".groups [aria-current]");
if (here) here.closest(".groups").scrollTop = here.offsetTop - here.closest(".groups").clientHeight / 3;
