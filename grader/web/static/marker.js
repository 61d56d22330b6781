// Every marker's page: the settings, the last thing done, undoing it, and the keys.

import { all, ask, one, reachOverflow, storage, tell } from "./common.js";

const tab = storage("sessionStorage");
const { markbook, undoUrl } = document.body.dataset;
const MINE = [markbook, "my decisions"];
const SAID = [markbook, "said"];
const YEAR = 365 * 24 * 3600;

export function go(url, said) {
  tab.write(SAID, said);
  location.assign(url);
}

export function rememberDecision(revision) {
  tab.write(MINE, [...tab.read(MINE, []), revision]);
}

let busy = false;

// One change at a time, and none more once the page is being left.
export async function exclusively(change) {
  if (busy) return;
  busy = true;
  busy = await change();
}

function undo(revision, script) {
  const forget = () => tab.write(MINE, tab.read(MINE, []).filter((mine) => mine !== revision));
  return exclusively(async () => {
    try {
      const { next, said } = await ask(undoUrl, { revision, script });
      if (!script) forget();
      go(next, said);
      return true;
    } catch (refusal) {
      if ([400, 409].includes(refusal.status)) forget();
      tell(one("#said"), [refusal.message, ...(refusal.details.changes ?? [])].join(" "));
      one("#said").classList.add("trouble");
      offerUndo();
      return false;
    }
  });
}

function offerUndo() {
  one("#undo").disabled = !tab.read(MINE, []).length;
}

function setCookie(name, value) {
  document.cookie = `${name}=${encodeURIComponent(value)}; path=/; max-age=${YEAR}; samesite=lax`;
}

function watchSettings() {
  one("#marker-name").addEventListener("input", ({ target }) => setCookie("grader-name", target.value));
  one("#hide-ids").addEventListener("change", ({ target }) => {
    setCookie("grader-hide-ids", target.checked ? "yes" : "no");
    location.reload();
  });
}

const isForTyping = (element) => element.matches("textarea, input:not([type=checkbox])");

function watchKeys() {
  const browser = storage("localStorage");
  const wanted = one("#use-keys");
  if (wanted) {
    wanted.checked = browser.read("keys", true);
    wanted.addEventListener("change", () => browser.write("keys", wanted.checked));
  }
  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.repeat || one("dialog[open]")) return;
    // A letter is no part of a mark, so it keeps its meaning in the mark's box.
    const isLetterInMark = event.target.id === "marks" && /^[a-z]$/i.test(event.key);
    if (isForTyping(event.target) && !isLetterInMark) {
      if (event.key === "Escape") event.target.blur();
      return;
    }
    if (!browser.read("keys", true)) return;
    // With no key points to tick, figures are typed into the mark.
    if (/^[\d.,]$/.test(event.key) && !one("[name=point]")) one("#marks")?.focus();
    const control = all("[data-key]").find(({ dataset }) => dataset.key === event.key.toLowerCase());
    if (!control) return;
    event.preventDefault();
    if (isForTyping(control)) control.focus();
    else control.click();
  });
}

tell(one("#said"), tab.read(SAID, ""));
tab.write(SAID, null);
offerUndo();
one("#undo").addEventListener("click", () => undo(tab.read(MINE, []).at(-1)));
for (const button of all("[data-undo]")) {
  const { undo: revision, script } = button.dataset;
  button.addEventListener("click", () => undo(Number(revision), script ? Number(script) : undefined));
}
// The browser's Back button must not bring back marks as they once were.
addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
watchSettings();
watchKeys();
reachOverflow();
