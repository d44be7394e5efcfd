import { concepts } from "@sse/model";
import { verify } from "@sse/simulate";
import { solve } from "@sse/solve";
import { describe, expect, test } from "vitest";
import { gameOf, paperGame } from "./fixtures.js";

const offer = { offer: "L kind greedy", kind: [0, 4], greedy: [4, 0] };
const games = {
  "the paper's game": paperGame,
  "a cycle": gameOf({ ask: "F draw out", draw: "L ask offer", out: [0, 1], ...offer }),
  chance: gameOf({
    ask: "F coin out",
    coin: "C offer:1/3 again:2/3",
    again: "L offer out",
    out: [0, 1],
    ...offer,
  }),
};

/** Every profile in which one rule of the leader plays one fixed action, going on in any of the memory states. */
function* withOneRuleChanged(game, profile) {
  for (const [index, rule] of profile.rules.entries()) {
    const { player, actions } = game.node(rule.node);
    if (player !== "leader") continue;
    const probability = rule.moves.map((move) => move.probability).reduce((sum, odds) => sum.add(odds));
    for (const { name } of actions) {
      for (const { next } of rule.moves) {
        yield {
          ...profile,
          rules: profile.rules.with(index, { ...rule, moves: [{ action: name, probability, next }] }),
        };
      }
    }
  }
}

describe.each(Object.keys(games).flatMap((name) => concepts.map((concept) => [name, concept])))(
  "the solution of %s under %s",
  (name, concept) => {
    const game = games[name];
    function solved() {
      const { value, upperBound, initial, rules, promises, punishment } = solve(game, {
        concept,
        epsilon: 0,
      });
      return { concept, value, upperBound, initial, rules, promises, punishment };
    }

    test("verifies, but not without any one of its rules or threats", () => {
      const profile = solved();
      expect(verify(game, profile).problems).toEqual([]);
      for (const index of profile.rules.keys()) {
        expect(verify(game, { ...profile, rules: profile.rules.toSpliced(index, 1) }).ok).toBe(false);
      }
      for (const node of profile.punishment.keys()) {
        const punishment = new Map([...profile.punishment].filter(([id]) => id !== node));
        expect(verify(game, { ...profile, punishment }).ok).toBe(false);
      }
    });

    // Otherwise the changed profile would be a better commitment than the optimum.
    test("invites a deviation after any change that pays the leader more", () => {
      const profile = solved();
      const greedier = [...withOneRuleChanged(game, profile)]
        .map((changed) => verify(game, changed))
        .filter(({ value }) => value?.leader.gt(profile.value.leader));
      expect(greedier.filter(({ deviation }) => deviation === undefined)).toEqual([]);
      expect(greedier.length).toBeGreaterThan(0);
    });
  },
);
