import { Kind, SseError, type Concept, type Game } from "@sse/model";
import { doublesOf, type Pair } from "./doubles.js";
import { unfold } from "./history.js";
import { addTerm, Program, type Row } from "./program.js";

/** An information set: the sequence of its player that leads to it, and those that its actions make. */
interface InformationSet {
  readonly parent: number;
  readonly sequences: readonly number[];
}

/** One player's part of the sequence form. Sequence 0 is the empty one. */
class Side {
  readonly sets: InformationSet[] = [];
  /** By sequence: the sets that come straight after it. */
  readonly after: InformationSet[][] = [[]];

  addSet(parent: number, actions: number): InformationSet {
    const set = { parent, sequences: Array.from({ length: actions }, () => this.after.push([]) - 1) };
    this.sets.push(set);
    this.after[parent].push(set);
    return set;
  }
}

interface History {
  readonly node: number;
  readonly leader: number;
  readonly follower: number;
  /** Chance's odds and the discounts on the way. */
  readonly weight: Pair;
  /** After a hidden move: the follower's set, and the names of its actions. */
  readonly shared?: { readonly set: InformationSet; readonly names: readonly string[] };
}

/** What is paid once both players have played these sequences. */
interface Payment {
  readonly leader: number;
  readonly follower: number;
  readonly amount: Pair;
}

const mostPairs = 200_000;

/**
 * The sequence-form program, over a probability for each pair of sequences. It knows nothing of frontiers or threats.
 * As it stands it is `correlated`; whole probabilities for the follower's sequences make it `memory`, and for both
 * players' `pure`.
 */
export function sequenceForm(game: Game, concept: Concept): { program: Program; nodes: number } {
  const { leader, follower, payments, nodes } = unfoldSequences(game);
  if (leader.after.length * follower.after.length > mostPairs)
    throw new SseError("limit", `the sequence form has more than ${mostPairs} pairs of sequences`);
  const program = new Program();
  const isWhole = (l: number, f: number): boolean =>
    (l === 0 && concept !== "correlated") || (f === 0 && concept === "pure");
  const pair = leader.after.map((_, l) =>
    follower.after.map((__, f) => program.variable(l + f === 0 ? 1 : 0, 1, isWhole(l, f))),
  );
  const conserve = (whole: number, parts: readonly number[]): Row =>
    program.constraint(0, 0, [[whole, -1], ...parts.map((part): [number, number] => [part, 1])]);
  for (const { parent, sequences } of leader.sets)
    follower.after.forEach((_, f) =>
      conserve(
        pair[parent][f],
        sequences.map((l) => pair[l][f]),
      ),
    );
  for (const { parent, sequences } of follower.sets)
    for (const row of pair)
      conserve(
        row[parent],
        sequences.map((f) => row[f]),
      );

  const paidAt = follower.after.map((): Payment[] => []);
  for (const payment of payments) {
    program.cost[pair[payment.leader][payment.follower]] += payment.amount.leader;
    paidAt[payment.follower].push(payment);
  }
  const free = (): number => program.variable(-Infinity, Infinity);

  /** Subtracts from a row what the follower is paid at one sequence, in the plays in which it was told another. */
  function subtractPayments(row: Row, played: number, told: number): void {
    for (const payment of paidAt[played]) addTerm(row, pair[payment.leader][told], -payment.amount.follower);
  }

  const obeying = follower.after.map(free);
  follower.after.forEach((sets, sequence) => {
    const row = conserve(
      obeying[sequence],
      sets.flatMap(({ sequences }) => sequences.map((next) => obeying[next])),
    );
    for (const payment of paidAt[sequence])
      addTerm(row, pair[payment.leader][sequence], payment.amount.follower);
  });
  for (const set of follower.sets) {
    for (const told of set.sequences) {
      // Each variable is at least what the follower can make of a set, having heard `told` and nothing later.
      const pending: [InformationSet, number][] = [[set, obeying[told]]];
      for (const [{ sequences }, best] of pending) {
        for (const played of sequences) {
          const row = program.constraint(0, Infinity, [[best, 1]]);
          subtractPayments(row, played, told);
          for (const next of follower.after[played])
            addTerm(row, pending[pending.push([next, free()]) - 1][1], -1);
        }
      }
    }
  }
  return { program, nodes };
}

function unfoldSequences(game: Game): { leader: Side; follower: Side; payments: Payment[]; nodes: number } {
  const { root, kind, firstAction, hidden } = game.arrays;
  const doubles = doublesOf(game);
  const [leader, follower] = [new Side(), new Side()];
  const payments: Payment[] = [];
  const times = (a: Pair, b: Pair, odds = 1): Pair => ({
    leader: a.leader * b.leader * odds,
    follower: a.follower * b.follower * odds,
  });
  const namesAt = (node: number): string[] =>
    doubles.steps(node).map((_, k) => game.names.actionName(firstAction[node] + k));

  function childrenOf(history: History): History[] {
    const { node, weight, shared } = history;
    const steps = doubles.steps(node);
    if (kind[node] === Kind.leaf) payments.push({ ...history, amount: times(weight, doubles.payoff(node)) });
    const mover =
      kind[node] === Kind.leader ? "leader" : kind[node] === Kind.follower ? "follower" : undefined;
    const set = mover && (shared?.set ?? { leader, follower }[mover].addSet(history[mover], steps.length));
    const names = hidden[node] ? namesAt(steps[0].to) : undefined;
    const unseen = names && { set: follower.addSet(history.follower, names.length), names };
    return steps.map(({ to, odds, reward, discount }, k) => {
      const place = shared ? shared.names.indexOf(namesAt(node)[k]) : k;
      const sequences = {
        leader: history.leader,
        follower: history.follower,
        ...(mover && { [mover]: set?.sequences[place] }),
      };
      payments.push({ ...sequences, amount: times(weight, reward, odds) });
      return { ...sequences, node: to, weight: times(weight, discount, odds), shared: unseen };
    });
  }

  const nodes = unfold<History>(
    { node: root, leader: 0, follower: 0, weight: { leader: 1, follower: 1 } },
    childrenOf,
  );
  return { leader, follower, payments, nodes };
}
