// A student's work, which is kept in their browser and nowhere else.

import { storage } from "./common.js";

const browser = storage("localStorage");
export const paper = JSON.parse(document.body.dataset.paper);

// Answers belong to the numbers that they were written for. A question without any keeps its answers.
const nameOf = (question) => [paper.id, question, paper.questions[question].varies ? paper.seed : ""];

export const workKey = (question) => browser.key(nameOf(question));

// `stages` has how much help each checked item shows; `ticks` the key points that the student claims.
export const workOn = (question) => ({ answers: {}, stages: {}, ticks: {}, ...browser.read(nameOf(question), {}) });

export const keepWork = (question, work) => browser.write(nameOf(question), work);

// The answers to items that the paper still has.
export function answersTo(question, work = workOn(question)) {
  const { items } = paper.questions[question];
  return Object.fromEntries(Object.entries(work.answers).filter(([item, text]) => items.includes(item) && text));
}

export const remembered = (name, otherwise) => browser.read([paper.id, name], otherwise);
export const remember = (name, value) => browser.write([paper.id, name], value);
