import { type ProgressOptions, reportReading } from "../progress.js";
import type { Move, Profile, Rule } from "../solution/profile.js";
import type { Draw, StrategyRule } from "../solution/strategy.js";
import { Fields } from "./fields.js";
import { placeholder, type SolutionValues, type Writable } from "./solution-values.js";
import { closeList } from "./syntax.js";

const ruleKeys = ["memory", "node", "moves"] as const;
const strategyKeys = ["memory"] as const;

const noMoves: readonly Move[] = Object.freeze([]);

/** Reads the list `rules` of a solution. */
export class RuleReader {
  private readonly values: SolutionValues;
  private readonly rule: Fields<"memory" | "node" | "moves" | "draw" | "sees" | "turn">;
  private readonly outcome: Fields<"probability" | "next">;
  private readonly move: Fields<"action" | "probability" | "next">;

  constructor(values: SolutionValues) {
    this.values = values;
    this.rule = new Fields(values.json, "a rule", ["memory", "node", "moves", "draw", "sees", "turn"]);
    this.outcome = new Fields(values.json, "an outcome of a draw", ["probability", "next"]);
    this.move = new Fields(values.json, "a move", ["action", "probability", "next"]);
  }

  /** In the third version, rules that name no node are a strategy. The first rule decides for all. */
  read(options: ProgressOptions): Pick<Profile, "rules" | "strategy"> {
    const { json, document } = this.values;
    const fields = this.rule;
    const { log } = json.source;
    const rules: (StrategyRule & Partial<Rule>)[] = [];
    let isStrategy = false;
    log.idOf = (index) => rules[index].node || undefined;
    for (let more = json.list('"rules"'); more; more = json.more(closeList)) {
      reportReading(options, rules.length, json.at, json.bytes.length);
      if (!fields.open()) continue;
      log.node = rules.length;
      const rule: Writable<(typeof rules)[number]> = { memory: "" };
      for (let key = fields.next(); key; key = fields.next()) {
        if (key === "memory") rule.memory = this.values.text('"memory"');
        else if (key === "node") rule.node = this.values.text('"node"');
        else if (key === "moves") rule.moves = this.moves('"moves"', this.move);
        else if (!document.knows(key, 3)) continue;
        else if (key === "draw") rule.draw = this.draw();
        else if (key === "turn") rule.turn = this.values.text('"turn"');
        else rule.sees = this.values.map('"sees"', () => this.values.text("a memory state"));
      }
      if (rules.length === 0) isStrategy = rule.node === undefined && document.version >= 3;
      fields.require(isStrategy ? strategyKeys : ruleKeys);
      if (isStrategy ? rule.node !== undefined : (rule.draw ?? rule.sees ?? rule.turn) !== undefined)
        log.add(
          'either every rule has a "node", or none has; "draw", "sees" and "turn" are for rules without',
          fields.at,
        );
      rules.push(rule);
      log.node = -1;
    }
    return isStrategy ? { rules: [], strategy: rules } : { rules: rules as Rule[] };
  }

  /** The outcomes of a draw are moves without an action. */
  private draw(): Draw[] {
    return this.moves('"draw"', this.outcome).map(({ probability, next }) => ({ probability, next }));
  }

  private moves(subject: string, fields: RuleReader["move" | "outcome"]): readonly Move[] {
    const { json } = this.values;
    let moves: Move[] | undefined;
    for (let more = json.list(subject); more; more = json.more(closeList)) {
      if (!fields.open()) continue;
      const move = { action: "", probability: placeholder, next: "" };
      for (let key = fields.next(); key; key = fields.next()) {
        if (key === "action") move.action = this.values.text('"action"');
        else if (key === "next") move.next = this.values.text('"next"');
        else move.probability = this.values.number("a probability");
      }
      fields.require();
      // Most rules have one move, and pushing onto an empty list would reserve room for many.
      if (moves) moves.push(move);
      else moves = [move];
    }
    return moves ?? noMoves;
  }
}
