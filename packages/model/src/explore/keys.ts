import { formatProblem, type Problem } from "../problems/errors.js";
import { ProblemLog, type WarningOptions } from "../problems/log.js";
import { misplaced, type Misplacement } from "../problems/misplaced.js";
import { didYouMean } from "../problems/suggest.js";
import { fold, quote } from "../problems/text.js";

const optionKeys = ["initial", "key", "describe", "maxNodes", "simplify", "onProgress", "onWarning"];

/** The objects that rules are made of: their keys, and the remedies for keys that belong elsewhere. */
const shapes = {
  "the options": { keys: [...optionKeys, "title", "description", "players"], remedies: misplaced.game },
  "a state": {
    keys: ["player", "actions", "payoff", "label", "hidden", "secretFrom", "infoset"],
    remedies: misplaced.node,
  },
  "a simultaneous move": {
    keys: ["leader", "follower", "outcome", "label", "secretFrom"],
    remedies: misplaced.node,
  },
  "an action": { keys: ["to", "name", "probability", "reward", "discount"], remedies: misplaced.action },
  'an outcome with "to"': { keys: ["to", "reward", "discount"], remedies: misplaced.action },
  'an outcome with a "payoff"': { keys: ["payoff"], remedies: new Map<string, Misplacement>() },
};

/** Finds the keys that `explore` would drop. They are warnings and not errors, since programs that work have them. */
export class KeyCheck {
  private readonly log = new ProblemLog("invalid-game");
  private readonly ids: string[] = [];
  private readonly topics = new Set<string>();

  constructor() {
    this.log.idOf = (index) => this.ids[index];
  }

  /** Notes the unknown keys of an object, which belongs to the node with this id. */
  check(object: object, subject: keyof typeof shapes, id?: string): void {
    const { keys, remedies } = shapes[subject];
    for (const key in object) {
      if (keys.includes(key) || object[key as keyof object] === undefined) continue;
      const topic = `${subject} ${key}`;
      this.log.node = id === undefined || this.topics.has(topic) ? -1 : this.ids.push(id) - 1;
      this.topics.add(topic);
      const doubt = (): string => {
        const known = remedies.get(fold(key));
        const remedy = known ? `; ${known.remedy}` : didYouMean(key, keys);
        return `the unknown key ${quote(key)} in ${subject} is ignored${remedy}`;
      };
      this.log.warn(topic, doubt, 0);
    }
  }

  /** Hands over the warnings. With nobody to take them they go to the console: the answer may be to another game. */
  report({ onWarning = toConsole }: WarningOptions): void {
    this.log.settle({ onWarning });
  }
}

function toConsole(warning: Problem): void {
  console.warn(`explore: ${formatProblem(warning)}`);
}
