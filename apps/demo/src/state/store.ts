import { computed, signal } from "@preact/signals";
import type { AnyConcept, Problem } from "@sse/model";
import type { About } from "../worker/about.js";
import type { Compared } from "../worker/comparison.js";
import type { ShownAnswer } from "../worker/engine.js";
import type { View } from "../worker/pictures.js";
import type { Standing } from "../worker/play/standing.js";
import type { Source } from "../worker/source.js";
import { Lane, type Outcome } from "./lane.js";

/** Holds the game, and answers everything about the chosen concept. */
export const solver = new Lane();
/** Compares the concepts, so that a slow one never holds up the chosen one. */
export const comparer = new Lane();
/** Serves the forms. It is never stopped, so no edit is lost to a solve that starts or ends. */
export const editor = new Lane();

/** Where the game comes from. */
export const source = signal<Source>({ example: "memory", parameters: {} });
/** The concept that was asked for. Without one, the solver picks. */
export const concept = signal<AnyConcept | undefined>(undefined);
/** The gap allowed where there can be one, as typed. Empty asks for the default. */
export const epsilon = signal("");
/** The editor's text, or undefined if the game is too large for it. */
export const text = signal<string | undefined>("");

/** How far the source has come. A game that is `unsolved` was read, but the solver refused it. */
export const status = signal<"working" | "unread" | "unsolved" | "solved" | "cancelled">("working");
/** Whether the worker holds the game that the page shows, and is free to answer about it. */
export const ready = computed(() => status.value === "solved" || status.value === "unsolved");
/** Why the game is unread or unsolved. */
export const problems = signal<readonly Problem[]>([]);
/** The parameters that fit the source, if it is a table. */
export const tableParameters = signal<readonly string[]>([]);
/** The last game that could be read, and its source. */
export const lastRead = signal<Source | undefined>(undefined);
export const about = signal<About | undefined>(undefined);
/** The last answer. */
export const answer = signal<ShownAnswer | undefined>(undefined);
/** The concept that is shown. */
export const shownConcept = computed(() => concept.value ?? answer.value?.concept ?? "memory");
/** The concepts side by side, as far as they are known. */
export const compared = signal<Compared | undefined>(undefined);
/** How the comparison ended, once it has. */
export const comparison = signal<Outcome<Compared> | undefined>(undefined);

/** Counts the games opened. An edit does not open a new one. */
export const opened = signal(0);
/** Counts the changes to the game that did not come from the node's form. */
export const rewritten = signal(0);
/** The panel that is shown. */
export const tab = signal<"answer" | "rules" | "node" | "play" | "sweep" | "text">("answer");
/** Whether the form holds an edit that was rejected, so that the answer is not for what it shows. */
export const isStale = signal(false);
/** The pictures that this game and its answer have, the usual one first. */
export const views = computed(() => {
  const has = {
    table: about.value?.canDrawTable,
    graph: true,
    machine: answer.value,
    promises: answer.value?.isContract,
  };
  return (Object.keys(has) as View[]).filter((each) => has[each]);
});
/** The picture that was asked for, and the one that is shown. */
export const view = signal<View | undefined>(undefined);
export const shownView = computed(() => views.value.find((each) => each === view.value) ?? views.value[0]);
/** Whether the picture has more nodes than fit, and whether it fills the window. */
export const showsMore = signal(false);
export const isFullWindow = signal(false);
/** The selected node, or undefined for the root. */
export const selected = signal<string | undefined>(undefined);
/** The node that a cut picture is drawn around, or undefined for the root. */
export const around = signal<string | undefined>(undefined);
/** Where the visitor's play stands. */
export const standing = signal<Standing | undefined>(undefined);
/** A passing message. */
export const notice = signal<string | undefined>(undefined);
