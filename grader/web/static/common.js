// What students' and markers' pages share.

export const one = (selector, within = document) => within.querySelector(selector);
export const all = (selector, within = document) => [...within.querySelectorAll(selector)];

export class Refusal extends Error {
  constructor(message, status = 0, details = {}) {
    super(message);
    this.status = status;
    this.details = details;
  }
}

// Sends JSON and gives the response. Any failure is a Refusal, whose message is fit to show.
export async function post(url, message) {
  // Half a surrogate pair, which a cut-off paste can leave, is not valid text.
  const wellFormed = (_, value) => value?.toWellFormed?.() ?? value;
  let response;
  try {
    response = await fetch(url, {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(message, wellFormed),
    });
  } catch {
    throw new Refusal("The server cannot be reached. What you typed is still here; try again in a moment.");
  }
  if (response.ok) return response;
  const details = await response.json().catch(() => ({}));
  throw new Refusal(details.error ?? `The server refused this (${response.status}).`, response.status, details);
}

export const ask = async (url, message) => (await post(url, message)).json();

// JSON in localStorage or sessionStorage, either of which a browser may refuse or fill.
export function storage(kind) {
  const prefix = "grader/1/";
  return {
    key: (name) => prefix + JSON.stringify(name),
    read(name, otherwise) {
      try {
        return JSON.parse(window[kind].getItem(this.key(name))) ?? otherwise;
      } catch {
        return otherwise;
      }
    },
    // Says whether it was kept. Null removes the entry.
    write(name, value) {
      try {
        if (value === null) window[kind].removeItem(this.key(name));
        else window[kind].setItem(this.key(name), JSON.stringify(value));
        return true;
      } catch {
        return false;
      }
    },
  };
}

export function tell(element, text) {
  element.textContent = text;
}

export const isTouchScreen = () => matchMedia("(pointer: coarse)").matches;

export const figure = (marks) => String(Math.round(marks * 100) / 100);

// A formula or table that is wider than the screen must be scrollable from the keyboard.
export function reachOverflow(within = document) {
  for (const element of all("math, pre, div, span, p", within)) {
    const overflows = element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight;
    if (overflows && getComputedStyle(element).overflowX === "auto") element.tabIndex = 0;
  }
}
