import type { Fraction } from "fraction.js";
import { type Draft, faulty } from "../draft/draft.js";
import { parseNumber } from "../numbers/parse.js";
import type { Tokens } from "./tokens.js";

/** The number that stands for chance beside the players 1 and 2. */
export const chance = 0;

/** The actions at a node. Only chance has probabilities, as indices in the draft's numbers. */
export interface Choices {
  readonly names: readonly string[];
  readonly probabilities: readonly number[];
}

/** Reads information sets and outcomes, which are described where they first occur and may recur by number. */
export class Definitions {
  private readonly tokens: Tokens;
  private readonly draft: Draft;
  private readonly outcomes = new Map<number, readonly Fraction[]>();
  private readonly lotteries = new Map<number, Choices>();
  /** By player: where each information set was met. */
  private readonly sets = [new Map<number, number>(), new Map<number, number>()];

  constructor(tokens: Tokens, draft: Draft) {
    this.tokens = tokens;
    this.draft = draft;
  }

  /** Reads the information set of the node that starts at `at`. */
  informationSet(player: number, at: number): Choices {
    const { tokens } = this;
    const set = tokens.index("the number of an information set");
    if (player !== chance) this.checkSingleton(player, set, at);
    tokens.optionalString();
    const earlier = player === chance ? this.lotteries.get(set) : undefined;
    if (!tokens.take("{")) return earlier ?? tokens.unexpected("a list of actions in braces");

    const names: string[] = [];
    const probabilities: number[] = [];
    do {
      names.push(tokens.string(names.length > 0 ? 'an action in quotes, or "}"' : "an action in quotes"));
      if (player === chance) probabilities.push(this.probability());
    } while (!tokens.take("}"));
    if (earlier && earlier.probabilities.join() !== probabilities.join()) {
      this.draft.log.add(
        `chance's set ${set} had other probabilities before; give this one its own number`,
        at,
      );
    }
    if (player === chance && !earlier) this.lotteries.set(set, { names, probabilities });
    return { names, probabilities };
  }

  /** Reads a node's outcome: a payoff for each player, or `undefined` for none. */
  outcome(): readonly Fraction[] | undefined {
    const { tokens } = this;
    const { log } = this.draft;
    const { at } = tokens;
    const outcome = tokens.index("the number of an outcome, or 0 for none");
    const earlier = this.outcomes.get(outcome);
    tokens.optionalString();
    if (!tokens.take("{")) {
      if (outcome > 0 && !earlier) log.add(`outcome ${outcome} needs its payoffs where it is first used`, at);
      return earlier;
    }
    const payoffs = this.payoffs(at);
    if (earlier?.some((payoff, player) => !payoff.equals(payoffs[player]))) {
      log.add(`outcome ${outcome} had other payoffs before; give this one its own number`, at);
    }
    if (outcome > 0 && !earlier) this.outcomes.set(outcome, payoffs);
    return payoffs;
  }

  private checkSingleton(player: number, set: number, at: number): void {
    const earlier = this.sets[player - 1].get(set);
    if (earlier === undefined) return void this.sets[player - 1].set(set, at);
    const cause = `player ${player}'s information set ${set} holds this node and the one on line ${this.draft.log.locate(earlier).line}`;
    this.tokens.source.fail(`${cause}; only games of perfect information can be solved`, at, "unsupported");
  }

  private probability(): number {
    const { at } = this.tokens;
    const word = this.tokens.word("a probability");
    try {
      return this.draft.numbers.add(word);
    } catch (error) {
      this.draft.log.caught(error, "a probability", at);
      return faulty;
    }
  }

  /** Always two: a wrong or missing one is noted, and taken as 0 so that reading goes on. */
  private payoffs(start: number): Fraction[] {
    const { tokens } = this;
    const { log } = this.draft;
    const payoffs = [zero, zero];
    let found = 0;
    for (; !tokens.take("}"); found++) {
      const { at } = tokens;
      const word = tokens.word('a payoff, or "}"');
      tokens.take(",");
      try {
        if (found < 2) payoffs[found] = parseNumber(word);
      } catch (error) {
        log.caught(error, "a payoff", at);
      }
    }
    const remedy = found > 2 ? "; a comma parts two payoffs, so write decimals with a point" : "";
    if (found !== 2)
      log.add(`an outcome needs 2 payoffs, one for each player, but has ${found}${remedy}`, start);
    return payoffs;
  }
}

/** The payoff where no outcome gives one. */
export const zero = parseNumber(0);
