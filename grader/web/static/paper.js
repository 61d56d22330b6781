// What concerns the whole paper: the set of numbers, progress through the questions, and downloads.

import { all, ask, one, post, reachOverflow, tell } from "./common.js";
import { answersTo, paper, remember, remembered } from "./notebook.js";

const MOST_SETS = 30;

const useNumbers = (seed) => location.replace(`${location.pathname}?${new URLSearchParams({ seed })}`);

function offerNumbers() {
  const sets = [...new Set([...remembered("sets", []), paper.seed])].filter(Boolean).slice(-MOST_SETS);
  remember("sets", sets);
  remember("seed", paper.seed);
  const choice = one("#numbers");
  if (!choice) return;
  choice.replaceChildren(choice.options[0], ...sets.map((seed) => new Option(`Set ${seed}`, seed)));
  choice.value = paper.seed;
  choice.addEventListener("change", () => useNumbers(choice.value));
  one("#new-numbers").addEventListener("click", async ({ currentTarget }) => {
    try {
      useNumbers((await ask(currentTarget.dataset.url, { seed: paper.seed })).seed);
    } catch (refusal) {
      tell(one("#numbers-problem"), refusal.message);
    }
  });
}

function showProgress() {
  for (const place of all("[data-progress]")) {
    const answered = Object.keys(answersTo(place.dataset.progress)).length;
    const { items } = paper.questions[place.dataset.progress];
    tell(place, answered ? `${answered} of ${items.length} answered` : "Not started");
  }
}

async function download({ url, name }) {
  const answers = Object.assign({}, ...Object.keys(paper.questions).map((question) => answersTo(question)));
  const student = one("#student").value.trim();
  tell(one("#download-state"), "Preparing your file…");
  try {
    const response = await post(url, { seed: paper.seed, student, answers });
    const href = URL.createObjectURL(await response.blob());
    const file = [paper.id, student, name].filter(Boolean).join("-");
    Object.assign(document.createElement("a"), { href, download: file }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    tell(one("#download-state"), "");
  } catch (refusal) {
    tell(one("#download-state"), refusal.message);
  }
}

function offerDownloads() {
  one("#student").value = remembered("student", "");
  one("#student").addEventListener("input", ({ target }) => remember("student", target.value));
  for (const button of all("[data-name]")) button.addEventListener("click", () => download(button.dataset));
}

// An address that names no numbers means those last used.
const isUnsaid = Object.values(paper.questions).some(({ varies }) => varies) && !location.search.includes("seed=");
if (isUnsaid && remembered("seed", "")) useNumbers(remembered("seed"));
else offerNumbers();
offerDownloads();
addEventListener("pageshow", showProgress);
reachOverflow();
