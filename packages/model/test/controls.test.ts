import { GameBuilder, readGame, readSolution, writeEfg, writeGame, writeSolution } from "@sse/model";
import { solve } from "@sse/solve";
import { expect, test } from "vitest";

test.each(["\x1b", "\x7f", "\x9b", "\u2028", "\u202e", "\u2066", "\ud800"])(
  "no writer leaves %j raw, and JSON reads it back",
  (control) => {
    const id = `é😀${control}`;
    const game = new GameBuilder({ title: id })
      .leader(id, [{ name: id, to: "end" }], id)
      .leaf("end", { leader: 0, follower: 0 })
      .build();
    const [json, solution] = [writeGame(game), writeSolution(solve(game))];
    expect(json + solution + writeEfg(game)).not.toContain(control);
    expect(json).toContain("é😀");
    expect([readGame(json).root, JSON.parse(json).title]).toEqual([id, id]);
    expect([...readSolution(solution).punishment]).toEqual([[id, id]]);
  },
);
