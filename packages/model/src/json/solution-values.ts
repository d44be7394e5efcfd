import { Fraction } from "fraction.js";
import { faulty } from "../draft/fields.js";
import { NumberTable } from "../draft/number-table.js";
import { TextTable } from "../draft/text-table.js";
import type { Source } from "../files/source.js";
import type { Payoff } from "../game/game.js";
import { limits } from "../limits.js";
import { didYouMean } from "../problems/suggest.js";
import { fold, quote } from "../problems/text.js";
import { allConcepts, type AnyConcept, type Profile } from "../solution/profile.js";
import { Document } from "./document.js";
import { Fields } from "./fields.js";
import { closeObject, openObject, quoteMark } from "./syntax.js";
import { Values } from "./values.js";

/** What is being read. */
export type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** Stands in for a number that is missing or wrong. Such a solution is never returned. */
export const placeholder = new Fraction(0n);

/** Reads the values of a solution, other than its rules. */
export class SolutionValues {
  readonly json: Values;
  readonly document: Document;
  private readonly texts = new TextTable();
  private readonly numbers = new NumberTable(limits.solutionDigits);
  /** By text: its one string, which all its mentions share. */
  private readonly strings = [""];

  constructor(source: Source) {
    this.json = new Values(source, this.texts, this.numbers);
    this.document = new Document(this.json, "solution");
  }

  text(subject: string): string {
    const text = this.json.text(subject);
    if (text === this.strings.length) this.strings.push(this.texts.text(text));
    return text === faulty ? "" : this.strings[text];
  }

  number(subject: string): Fraction {
    const index = this.json.number(subject);
    return index === faulty ? placeholder : this.numbers.values[index];
  }

  concept(): AnyConcept | undefined {
    const { at, source } = this.json;
    if (this.json.peek() !== quoteMark) return void this.json.mismatch('"concept"', "text");
    const word = this.json.string();
    const concept = allConcepts.find((known) => known === fold(word));
    const remedy = didYouMean(word, allConcepts) || '; write "pure", "memoryless", "memory" or "correlated"';
    if (!concept) source.log.add(`unknown concept ${quote(word)}${remedy}`, at);
    if (concept === "memoryless" && this.document.version < 3)
      source.log.add(`for a memoryless solution, ${this.document.upgrade(3)}`, at);
    return concept;
  }

  value(): Payoff {
    const value = { leader: placeholder, follower: placeholder };
    const fields = new Fields(this.json, '"value"', ["leader", "follower"]);
    if (!fields.open()) return value;
    for (let key = fields.next(); key; key = fields.next()) value[key] = this.number(`the ${key}'s value`);
    fields.require();
    return value;
  }

  punishment(): Pick<Profile, "punishment" | "punishmentLotteries"> {
    const { json, document } = this;
    const entries = this.map('"punishment"', () => {
      if (json.peek() !== openObject) return this.text("a punishing action");
      if (document.version < 2)
        json.source.log.add(`to punish with a lottery, ${document.upgrade(2)}`, json.at);
      return this.map("a lottery", () => this.number("a probability"));
    });
    const lotteries = new Map<string, Map<string, Fraction>>();
    for (const [node, entry] of entries) if (typeof entry !== "string") lotteries.set(node, entry);
    for (const node of lotteries.keys()) entries.delete(node);
    return {
      punishment: entries as Map<string, string>,
      ...(lotteries.size > 0 && { punishmentLotteries: lotteries }),
    };
  }

  /** An object whose keys are any text. */
  map<Value>(subject: string, readValue: () => Value): Map<string, Value> {
    const { json } = this;
    const map = new Map<string, Value>();
    if (json.peek() !== openObject) {
      json.mismatch(subject, "an object");
      return map;
    }
    for (let more = json.enter(closeObject); more; more = json.more(closeObject)) {
      json.expectKey();
      const { at } = json;
      const { size } = map;
      if (size === limits.nodes)
        json.source.fail(`${subject} has more entries than a game has nodes`, at, "limit");
      const key = this.text(subject);
      json.passColon();
      if (map.set(key, readValue()).size > size) continue;
      json.source.log.add(`${subject} has the key ${quote(key)} twice; keep one`, at);
    }
    return map;
  }
}
