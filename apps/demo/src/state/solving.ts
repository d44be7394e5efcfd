import { batch } from "@preact/signals";
import type { AnyConcept, Problem } from "@sse/model";
import { proxy } from "comlink";
import type { Compared } from "../worker/comparison.js";
import type { OwnSource } from "../worker/source.js";
import { shelve } from "./kept/shelving.js";
import * as store from "./store.js";
import { comparer, solver, source, status } from "./store.js";

function fail(at: "unread" | "unsolved", problems: readonly Problem[]): void {
  batch(() => {
    status.value = at;
    store.problems.value = problems;
    if (at === "unsolved") store.answer.value = undefined;
  });
}

let comparisons = 0;

async function compare(): Promise<void> {
  const mine = comparisons;
  // Early results come by a channel of their own, so one may arrive after the end, or after a change.
  const tell = proxy((known: Compared) => {
    if (mine === comparisons && !store.comparison.value) store.compared.value = known;
  });
  const outcome = await comparer.work("reading", (engine, hear) =>
    engine.compare(source.value, store.epsilon.value, hear, tell),
  );
  batch(() => {
    store.comparison.value = outcome;
    store.compared.value = outcome.value ?? store.compared.value;
  });
}

/** Reads the source, and gives the editor its text. Says whether it is a game. */
async function load(): Promise<boolean> {
  const given = source.value;
  const content = "content" in given ? given.content : undefined;
  if (content instanceof Blob)
    store.text.value = (await solver.work("opening", (engine) => engine.textOf(content))).value;
  const { value, problems } = await solver.work("reading", (engine, hear) => engine.load(given, hear));
  if (problems) {
    // A table may lack nothing but a parameter, so its fields must show.
    const fitting = await solver.call((engine) => engine.tableParameters(given));
    store.tableParameters.value = fitting.value ?? store.tableParameters.value;
    fail("unread", problems);
    const isNew = "id" in given && given.id !== (store.lastRead.value as OwnSource | undefined)?.id;
    if (isNew && store.text.value !== undefined) store.tab.value = "text";
    return false;
  }
  if ("id" in given) shelve(given, value.title, store.text.value);
  else {
    const written = (await solver.work<string | Blob>("writing", (engine) => engine.content())).value;
    store.text.value = typeof written === "string" ? written : undefined;
  }
  for (const node of [store.selected, store.around]) {
    const id = node.value;
    const isGone = id !== undefined && !(await solver.call((engine) => engine.has(id))).value;
    if (isGone && node.value === id) node.value = undefined;
  }
  batch(() => {
    store.about.value = value;
    store.tableParameters.value = value.tableParameters;
    store.lastRead.value = source.value;
  });
  return (solver.loaded = true);
}

/** Brings the answer up to date with the source and the concept, dropping whatever work is under way. */
async function update(): Promise<void> {
  if (solver.busy) solver.stop();
  batch(() => {
    status.value = "working";
    store.standing.value = undefined;
  });
  if (!solver.loaded && !(await load())) return;
  if (!store.comparison.value && !comparer.busy) void compare();
  const { value, problems } = await solver.work("solving", (engine, hear) =>
    engine.solve(store.concept.value, store.epsilon.value, hear),
  );
  if (problems) return fail("unsolved", problems);
  batch(() => {
    store.answer.value = value;
    store.problems.value = [];
    status.value = "solved";
  });
}

/** Solves and compares from the start. */
export function solveAgain(): void {
  if (comparer.busy) comparer.stop();
  comparisons++;
  batch(() => {
    store.comparison.value = store.compared.value = undefined;
    void update();
  });
}

/** Shows another concept. */
export function choose(concept: AnyConcept): void {
  store.concept.value = concept;
  void update();
}

/** Solves again with another gap. */
export function setEpsilon(typed: string): void {
  store.epsilon.value = typed.trim();
  solveAgain();
}

/** Ends the solving early, and keeps the best answers so far. */
export function stopEarly(): void {
  for (const lane of [solver, comparer]) lane.hurry();
}

/** Drops all work. If only the comparison was still running, the answer stays. */
export function cancel(): void {
  if (comparer.busy) comparer.stop();
  if (!solver.busy) return;
  solver.stop();
  status.value = "cancelled";
}
