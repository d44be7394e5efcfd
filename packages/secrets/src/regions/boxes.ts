import type { Tick } from "@sse/arithmetic";
import type { Plan } from "../response.js";
import type { Space } from "../spaces/space.js";
import type { SequenceForm } from "../unfold/sequence-form.js";
import { levelAt, type Attack, type Side } from "./attack.js";
import { Narrowing, type Ranges } from "./narrowing.js";
import type { Candidate, Division, Partition, Region } from "./partition.js";
import { securityGameOf, type SecurityGame } from "./security.js";

/** The coverages within some ranges. */
interface Box extends Ranges, Region {
  /** Where to divide it, unless each type has one attack left. */
  readonly cut?: Cut;
}

/** A type's level is above or below this one; or else it makes this attack, or another. */
type Cut = { readonly type: number } & ({ readonly level: number } | { readonly attack: Attack });

/** A range of levels is not halved once it moves either player's payoff by less than this share of its stakes. */
const narrowest = 1e-7;
/** An attack that leads the next by little is still worth a cut, by this share of its lead over the worst. */
const shareOfSpread = 0.2;
/** Where payoffs are unrelated, ten types seldom take more divisions than this. */
const firstDivisions = 5000;
/** About what a box takes: in itself, for each type, and for each target. */
const bytes = { box: 400, type: 80, target: 8 };

/** The boxes of a game, if it is one of security. */
export function boxesOf(form: SequenceForm, space: Space): Partition | undefined {
  // Many plans tie against a pure defender, and those of one attacker are best listed.
  if (form.isPure && form.sets.length === 1) return undefined;
  const game = securityGameOf(form, space);
  return game && new Boxes(game);
}

/** What each type's best attack pays it is its level. The levels decide the coverage that matters, so they are searched. */
class Boxes implements Partition<Box> {
  readonly root: Box;
  readonly headStart: number;
  readonly bytes: number;
  /** The work of one division. */
  readonly #cost: number;
  readonly #game: SecurityGame;
  readonly #narrowing: Narrowing;

  constructor(game: SecurityGame) {
    const { byType, twins, columns } = game;
    this.#game = game;
    this.#narrowing = new Narrowing(game);
    this.#cost = 100 + 2 * byType.length * columns;
    this.headStart = firstDivisions * this.#cost;
    this.bytes = bytes.box + bytes.type * byType.length + bytes.target * columns;
    const highest = (attacks: readonly Attack[], coverage: number, side: Side): number =>
      attacks.reduce((most, attack) => Math.max(most, levelAt(attack, coverage, side)), -Infinity);
    const low = byType.map((attacks) => highest(attacks, 1, -1));
    const high = byType.map((attacks) => highest(attacks, 0, 1));
    const open = byType.map((attacks) => attacks.filter(({ column }) => !twins.has(column)));
    this.root = this.#narrowed({ low, high, open }, Infinity, -Infinity) as Box;
  }

  /** Dives through the more promising halves, and takes the best responses to the least coverage of the last. */
  guess(start: Box): Candidate {
    let box = start;
    for (let halves; box.cut && (halves = this.#halves(box, box.cut, -Infinity)).length > 0;)
      box = halves.reduce((a, b) => (b.bound > a.bound ? b : a));
    if (!box.cut) return { plan: planOf(box.open.flat()), bound: box.bound };
    const coverage = this.#narrowing.leastCoverage(box);
    const worth = (attack: Attack): number => levelAt(attack, coverage[attack.column], 1);
    const best = this.#game.byType.map((attacks) => attacks.reduce((a, b) => (worth(b) > worth(a) ? b : a)));
    return { plan: planOf(best), bound: start.bound };
  }

  divide(box: Box, least: number, tick: Tick): Division<Box> {
    tick(this.#cost);
    if (box.cut) return { parts: this.#halves(box, box.cut, least) };
    return { plans: [{ plan: planOf(box.open.flat()), bound: box.bound }] };
  }

  #halves({ low, high, open, bound }: Box, cut: Cut, least: number): Box[] {
    const [a, b] = [0, 1].map(() => ({ low: low.slice(), high: high.slice(), open: open.slice() }));
    if ("level" in cut) a.high[cut.type] = b.low[cut.type] = cut.level;
    else {
      a.open[cut.type] = [cut.attack];
      b.open[cut.type] = open[cut.type].filter((other) => other !== cut.attack);
    }
    return [a, b].map((half) => this.#narrowed(half, bound, least)).filter((half) => half !== undefined);
  }

  #narrowed(ranges: Ranges, outerBound: number, least: number): Box | undefined {
    const bound = Math.min(outerBound, this.#narrowing.narrow(ranges, least));
    if (bound <= least) return undefined;
    return { low: ranges.low, high: ranges.high, open: ranges.open, bound, cut: this.#cutOf(ranges) };
  }

  /** The cut that may lower the bound most, in ranges that have just been narrowed. */
  #cutOf(ranges: Ranges): Cut | undefined {
    const { open } = ranges;
    if (open.every(({ length }) => length === 1)) return undefined;
    let [cut, mostDrop]: [Cut | undefined, number] = [undefined, -1];
    for (let type = 0; type < open.length; type++) {
      let attack = open[type][0];
      let first = -Infinity;
      let second = -Infinity;
      let worst = Infinity;
      for (const other of open[type]) {
        const pay = this.#narrowing.pay(ranges, type, other, 1);
        second = Math.max(second, Math.min(first, pay));
        worst = Math.min(worst, pay);
        if (pay > first) attack = other;
        first = Math.max(first, pay);
      }
      const lead = open[type].length > 1 ? Math.max(first - second, shareOfSpread * (first - worst)) : -1;
      if (lead > mostDrop) [cut, mostDrop] = [{ type, attack }, lead];
      const swing = first - this.#narrowing.pay(ranges, type, attack, -1);
      if (swing <= Math.max(mostDrop, narrowest * Math.abs(attack.relief))) continue;
      const low = this.#narrowing.level(ranges, type, attack, -1);
      const high = this.#narrowing.level(ranges, type, attack, 1);
      if (high - low > narrowest * (Math.abs(attack.bare) + Math.abs(low)))
        [cut, mostDrop] = [{ type, level: (low + high) / 2 }, swing];
    }
    return cut;
  }
}

function planOf(attacks: readonly Attack[]): Plan {
  return [0, ...attacks.map(({ sequence }) => sequence)];
}
