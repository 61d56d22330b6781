// A question's page: keeping the answers, checking them, and giving help a stage at a time.

import { Box } from "./box.js";
import { all, ask, figure, one, reachOverflow, tell } from "./common.js";
import { answersTo, keepWork, paper, workKey, workOn } from "./notebook.js";

const { question, checkUrl, previewUrl } = one("#answers").dataset;
const boxes = all("form[data-item]").map((form) => new Box(form, previewUrl));
const results = new Map();
let work;
let checks = 0;

function keep() {
  one("#unkept").hidden = keepWork(question, work);
}

function load() {
  work = workOn(question);
  for (const box of boxes) {
    box.answer = work.answers[box.id] ?? "";
    show(box, null);
  }
  if (boxes.some((box) => box.id in work.stages)) check([]);
  showTally();
}

// Every box that has been checked is checked again, because its mark may follow from another's answer.
async function check(asked, stage) {
  for (const box of asked) work.stages[box.id] = stage ?? work.stages[box.id] ?? "marks";
  if (asked.length) keep();
  const checked = boxes.filter((box) => box.id in work.stages);
  const stages = Object.fromEntries(checked.map((box) => [box.id, work.stages[box.id]]));
  const answers = answersTo(question, work);
  const turn = ++checks;
  const place = asked.length === 1 ? one(".problem", asked[0].form) : one("#check-problem");
  for (const problem of all("#answers .problem")) tell(problem, "");
  try {
    const { items } = await ask(checkUrl, { seed: paper.seed, answers, stages });
    if (turn !== checks) return;
    for (const box of checked) if (box.id in work.stages) show(box, items[box.id]);
    const changed = boxes.find((box) => (work.answers[box.id] ?? "") !== (answers[box.id] ?? ""));
    if (changed) outdateAfter(changed);
    showTally();
  } catch (refusal) {
    tell(place, refusal.message);
  }
}

function show(box, result) {
  box.form.classList.remove("outdated");
  if (results.get(box)?.html !== result?.html) {
    box.result.innerHTML = result?.html ?? "";
    reachOverflow(box.result);
    showClaims(box);
  }
  if (result) results.set(box, result);
  else results.delete(box);
}

function outdateAfter(box) {
  if (box.isForMarker) return;
  for (const later of boxes.slice(boxes.indexOf(box) + 1)) {
    later.form.classList.toggle("outdated", results.has(later) && !later.isForMarker);
  }
}

// The key points that the student says their own prose or sketch makes.
function showClaims(box) {
  const points = all("[name=point]", box.result);
  if (!points.length) return;
  points.forEach((point, place) => (point.checked = Boolean(work.ticks[box.id]?.includes(place))));
  const sum = points.reduce((total, point) => total + point.checked * point.value, 0);
  const outOf = Number(box.form.dataset.outOf);
  tell(one("output", box.result), `By your own reckoning: ${figure(Math.min(sum, outOf))} of ${outOf}`);
}

function showTally() {
  const sum = (part) => figure([...results.values()].reduce((total, result) => total + part(result), 0));
  const pending = sum(({ marks, out_of }) => (marks === null ? out_of : 0));
  const { outOf } = one("#tally").dataset;
  const scope = results.size < boxes.length ? " so far" : "";
  const rest = pending === "0" ? "" : `, and ${pending} for a marker to judge`;
  tell(one("#tally"), results.size ? `${sum(({ marks }) => marks ?? 0)} of ${outOf}${scope}${rest}` : "");
}

function onInput(box, { target }) {
  if (target.name === "point") {
    work.ticks[box.id] = all("[name=point]", box.result).flatMap((point, place) => (point.checked ? [place] : []));
    showClaims(box);
  } else {
    work.answers[box.id] = box.answer;
    box.edited();
    // Key points stay in view while the student improves their prose.
    if (!one("[name=point]", box.result)) {
      delete work.stages[box.id];
      show(box, null);
    }
    outdateAfter(box);
    showTally();
  }
  keep();
}

async function onClick(box, { target }) {
  const stage = target.closest("[data-stage]")?.dataset.stage;
  if (!stage) return;
  await check([box], stage);
  // The button that had the focus has gone, so the focus moves to what it brought.
  one(`[data-shows=${stage}]`, box.result)?.focus();
}

for (const box of boxes) {
  box.form.addEventListener("input", (event) => onInput(box, event));
  box.form.addEventListener("click", (event) => onClick(box, event));
  box.form.addEventListener("submit", (event) => {
    event.preventDefault();
    check([box], box.form.dataset.firstStage);
  });
}
one("#check-all").addEventListener("click", () => check(boxes));
one("#clear").addEventListener("click", () => {
  if (!confirm("Clear your answers to this question?")) return;
  keepWork(question, null);
  load();
});
addEventListener("storage", ({ key }) => key === workKey(question) && load());
addEventListener("pageshow", ({ persisted }) => persisted && load());
load();
