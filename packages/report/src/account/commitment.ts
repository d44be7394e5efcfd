import { Kind, ruleAt, type Game, type InnerNode, type Rule, type Answer } from "@sse/model";
import { phasesOf, repetitionsIn, type Phase } from "@sse/simulate";
import { groupBy } from "../text/groups.js";
import { andMore, opening, seeRules, wrap, type Line } from "../text/layout.js";
import { namesOf } from "../text/names.js";
import { worthTelling } from "../text/odds.js";
import { Teller } from "./teller.js";

/** What keeps the account of a huge machine to about a screen. */
const mostPassages = 10;
const ofLargeMachine = { first: 4, draws: 2 };
const mostPhases = 3;
const mostInPhases = 12;

/** Only so many rules are looked at for patterns. */
const mostRead = 50_000;
const mostStretches = 1000;

/** Rules that are told together. */
interface Passage {
  readonly rules: readonly Rule[];
  tell(): Line[];
}

/**
 * The rules at which a player has a choice, depth first from the root, the likeliest branch first. The answer to a hidden
 * move is told with that move. Each list is one stretch of play.
 */
function choices(game: Game, solution: Answer): Rule[][] {
  const seen = new Set<Rule | undefined>([undefined]);
  const found: Rule[][] = [[]];
  const stack: [Rule | undefined, isAnswer: boolean][] = [[ruleAt(solution, game.root), false]];
  for (let top = stack.pop(); top !== undefined; top = stack.pop()) {
    const [rule, isAnswer] = top;
    if (!rule || seen.has(rule)) {
      if (found[found.length - 1].length > 0) found.push([]);
      continue;
    }
    seen.add(rule);
    const { player, hidden = false, actions } = game.node(rule.node) as InnerNode;
    if (hidden || (player !== "chance" && actions.length > 1 && !isAnswer))
      found[found.length - 1].push(rule);
    const targets = new Map(actions.map((action) => [action.name, action.to]));
    for (const { action, next } of worthTelling(game, rule.moves).reverse())
      stack.push([ruleAt(solution, targets.get(action) as string, next), hidden]);
  }
  return found;
}

/** A play that ends is told in order, with what repeats folded. */
function inOrder(teller: Teller, rules: readonly Rule[]): Passage[] {
  const read = rules.slice(0, mostRead);
  return repetitionsIn(
    read.map((rule) => teller.signature(rule)),
    3,
  ).map(({ start, length, times }) => {
    const members = read.slice(start, start + length * times);
    const steps = Array.from({ length }, (_, step) => members.filter((__, k) => k % length === step));
    return { rules: members, tell: () => (times === 1 ? teller.one(members[0]) : teller.repeated(steps)) };
  });
}

/** All of a few passages; of many, the opening and the first draws, which are where the commitment is made. */
function select(passages: readonly Passage[]): readonly Passage[] {
  if (passages.length <= mostPassages) return passages;
  const { first, draws } = ofLargeMachine;
  const shown = new Set(passages.filter(({ rules }) => rules[0].moves.length > 1).slice(0, draws));
  for (let index = 0; shown.size < first + draws; index++) shown.add(passages[index]);
  return passages.filter((passage) => shown.has(passage));
}

/** Within a phase, the rules that do the same at a node are told as one, with the range of what is owed. */
function byNode(teller: Teller, rules: readonly Rule[]): Passage[] {
  // A hidden move at the start is the schedule that the reader came for, so it is told by itself.
  const signature = (rule: Rule): string => (teller.isOpeningSchedule(rule) ? "" : teller.signature(rule));
  return [...groupBy(rules.slice(0, mostRead), ({ node }) => node).values()].flatMap((here) =>
    Array.from(groupBy(here, signature).values(), (alike) => ({
      rules: alike,
      tell: () => teller.alike(alike),
    })),
  );
}

/** How long a phase lasts. Phases are numbered in the order in which they can come, but play may skip any. */
function duration({ isFinal, repeats, next, canEnd }: Phase, phases: readonly Phase[]): string {
  if (!repeats) return next.length > 0 ? "which play passes once" : "in which play ends";
  if (!isFinal)
    return `until play ${[next.length > 0 && "moves on for good", canEnd && "ends"].filter(Boolean).join(" or ")}`;
  const isCertain = phases.filter((phase) => phase.isFinal || phase.canEnd).length === 1;
  return isCertain ? "in which play settles for good" : "in which play may settle for good";
}

function inPhases(game: Game, teller: Teller, phases: readonly Phase[], all: readonly Rule[]): Passage[] {
  const isChoice = new Set(all);
  const threatsTold = new Set<string>();
  const telling = phases
    .map((phase) => ({ ...phase, rules: phase.rules.filter((rule) => isChoice.has(rule)) }))
    .filter(({ rules }) => rules.length > 0);
  // A schedule takes twice the lines of another rule.
  const share =
    mostInPhases /
    Math.max(Math.min(telling.length, mostPhases), 1.5) /
    (game.arrays.hidden.includes(1) ? 2 : 1);
  return telling.flatMap((phase, k) => {
    if (k >= mostPhases - 1 && k < telling.length - 1) return [];
    const title = {
      rules: [],
      tell: () =>
        telling.length > 1 ? wrap(`Phase ${k + 1} of ${telling.length}, ${duration(phase, phases)}:`, 1) : [],
    };
    // A recommendation that has not changed since the last phase is not news.
    const isNews = ({ rules: [rule] }: Passage): boolean =>
      game.arrays.kind[game.indexOf(rule.node)] !== Kind.follower ||
      threatsTold.size < threatsTold.add(`${teller.signature(rule)} ${rule.node}`).size;
    return [title, ...byNode(teller, phase.rules).filter(isNews).slice(0, share)];
  });
}

/** The leader's strategy in words. */
export function describeCommitment(game: Game, solution: Answer): Line[] {
  const stretches = choices(game, solution);
  const all = stretches.flat();
  if (all.length === 0) return ["Neither player has a choice to make in play."];
  const teller = new Teller(game, solution);
  const phases = game.arrays.effects.length > 1 || all.length > mostPassages ? phasesOf(game, solution) : [];
  const shown =
    phases.length > 0
      ? inPhases(game, teller, phases, all)
      : select(stretches.slice(0, mostStretches).flatMap((rules) => inOrder(teller, rules)));
  const untold = all.length - shown.reduce((sum, { rules }) => sum + rules.length, 0);
  const { player } = namesOf(game);
  const whose = `${opening(player("leader"))}'s commitment`;
  return [
    `${whose} (its memory is the payoff that it owes ${player("follower")})`,
    ...shown.flatMap((passage) => passage.tell()),
    ...andMore(untold, "such rule", `; ${seeRules}`),
  ];
}
