// One item's answer box: its text, and the preview of how that is read.

import { all, ask, isTouchScreen, one, reachOverflow, tell } from "./common.js";
import { paper } from "./notebook.js";

// A preview waits for a pause in the typing, which keeps a class's requests few.
const PAUSE_MS = 300;

export class Box {
  #timer;
  #previews = 0;

  constructor(form, previewUrl) {
    this.form = form;
    this.id = form.dataset.item;
    this.text = one("textarea", form);
    this.result = one(".outcome", form);
    this.preview = one(".preview", form);
    this.previewUrl = previewUrl;
    this.isForMarker = "forMarker" in form.dataset;
    this.text?.addEventListener("keydown", (event) => this.#checkOnEnter(event));
  }

  get answer() {
    return this.form.elements.answer.value;
  }

  set answer(answer) {
    if (this.text) this.text.value = answer;
    else for (const option of all("[name=answer]", this.form)) option.checked = option.value === answer;
    this.edited(0);
  }

  edited(pause = PAUSE_MS) {
    if (!this.text) return;
    this.text.style.height = "auto";
    this.text.style.height = `${this.text.scrollHeight + 2}px`;
    if (!this.preview) return;
    const turn = ++this.#previews;
    clearTimeout(this.#timer);
    if (this.answer.trim()) this.#timer = setTimeout(() => this.#showPreview(turn), pause);
    else this.preview.replaceChildren();
  }

  async #showPreview(turn) {
    try {
      const { html } = await ask(this.previewUrl, { seed: paper.seed, item: this.id, answer: this.answer });
      if (turn !== this.#previews) return;
      this.preview.innerHTML = html;
      reachOverflow(this.preview);
    } catch (refusal) {
      if (turn === this.#previews) tell(this.preview, refusal.message);
    }
  }

  // In prose, and on a touch screen with no Shift key, Enter starts a line.
  #checkOnEnter(event) {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    const startsLine = this.isForMarker || isTouchScreen();
    if (startsLine && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.form.requestSubmit();
  }
}
