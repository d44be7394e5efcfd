import { add, compare, fromFraction, one, zero, type Rational } from "@sse/arithmetic";
import { quote, type AnyProfile, type Draw, type StrategyRule } from "@sse/model";
import { spell, type Problems } from "../machine/problems.js";

/** One branch of a draw or of a lottery. */
export interface Branch {
  /** The action, or in a draw the state that is drawn. */
  readonly name: string;
  readonly weight: Rational;
  readonly next: number;
}

/** What the leader does in one memory state, with numbers for states. */
export interface MemoryState {
  readonly name: string;
  readonly draw: readonly Branch[] | undefined;
  readonly sees: ReadonlyMap<string, number>;
  readonly turn: number | undefined;
  readonly moves: readonly Branch[] | undefined;
}

/** The leader's strategy in a game with secrets: a machine that reads what the leader sees. */
export interface Strategy {
  readonly initial: number;
  readonly states: readonly MemoryState[];
}

/** Numbers the states and checks each by itself. Gives `undefined` if any cannot be played. */
export function readStrategy(profile: AnyProfile, problems: Problems): Strategy | undefined {
  const rules = profile.strategy ?? [];
  const before = problems.count;
  const numbers = new Map(rules.map(({ memory }, index) => [memory, index]));

  function readRule({ memory, draw, sees, turn, moves }: StrategyRule, index: number): MemoryState {
    const fault = (cause: string): void => problems.add(`in memory state ${quote(memory)}, ${cause}`);
    function numberOf(next: string): number {
      if (!numbers.has(next)) fault(`the next state ${quote(next)} has no rule; add one`);
      return numbers.get(next) ?? -1;
    }
    function branches(listed: readonly (Draw & { readonly action?: string })[]): Branch[] {
      const read = listed.map(({ probability, next, action }) => ({
        name: action ?? next,
        weight: fromFraction(probability),
        next: numberOf(next),
      }));
      const total = read.reduce((sum, { weight }) => add(sum, weight), zero);
      const idle = read.find(({ weight }) => weight.n <= 0n);
      if (idle)
        fault(`${quote(idle.name)} has probability ${spell(idle.weight)}; list only positive probabilities`);
      if (compare(total, one) !== 0) fault(`the probabilities sum to ${spell(total)}, not 1`);
      return read;
    }

    if (numbers.get(memory) !== index) fault("there is more than one rule; keep one");
    if (draw && (moves?.length || sees?.size || turn !== undefined))
      fault("a rule that draws does nothing else; move the rest to the states drawn");
    if (turn !== undefined && moves?.length)
      fault('"turn" hands the move to another state, so the rule can have no "moves"');
    const twice = draw?.find(({ next }) => rules[numbers.get(next) ?? -1]?.draw);
    if (twice) fault(`the draw leads to ${quote(twice.next)}, which draws again; make the two draws one`);
    const named = new Set<string>();
    const repeated = moves?.find(({ action }) => named.size === named.add(action).size);
    if (repeated) fault(`more than one move plays ${quote(repeated.action)}; keep one`);
    return {
      name: memory,
      draw: draw && branches(draw),
      turn: turn === undefined ? undefined : numberOf(turn),
      sees: new Map(Array.from(sees ?? [], ([seen, next]) => [seen, numberOf(next)])),
      moves: moves?.length ? branches(moves) : undefined,
    };
  }

  const states = rules.map(readRule);
  const initial = numbers.get(profile.initial) ?? -1;
  if (initial < 0) problems.add(`the initial memory state ${quote(profile.initial)} has no rule; add one`);
  if (profile.rules.length > 0 || profile.punishment.size > 0 || profile.punishmentLotteries?.size)
    problems.add("a strategy for a game with secrets has no rules by node and no punishment; remove them");
  return problems.count > before ? undefined : { initial, states };
}
