import { explore } from "@sse/model";
import type { Game, StateDescription } from "@sse/model";
import type { Fraction } from "fraction.js";
import type { Setting } from "../entry.js";

/** What the three patrol games differ in. */
export interface PatrolRules {
  readonly width: number;
  readonly height: number;
  /** The number of turns that the intruder has. Without it, the patrol may go on for ever. */
  readonly horizon?: number;
  /** The chance that an attack sets off the alarm, and that a step of the guard's fails. */
  readonly luck?: { readonly detection: Fraction; readonly slip: Fraction };
}

/** The guard's loss and the intruder's gain are not in proportion, which leaves room for a bargain. */
const payoffs = {
  vault: { leader: -5, follower: 6 },
  lab: { leader: -6, follower: 3 },
  shed: { leader: -1, follower: 2 },
  arrested: { leader: 1, follower: -2 },
  quiet: { leader: 0, follower: 0 },
};

const targets = ["vault", "lab", "shed"] as const;
type Target = (typeof targets)[number];

const steps = { north: [0, -1], east: [1, 0], south: [0, 1], west: [-1, 0] };

interface Post {
  readonly x: number;
  readonly y: number;
  /** Stays 0 without a horizon, so that states repeat and the graph has cycles. */
  readonly turn: number;
}

type State =
  | { readonly phase: "watch" | "walk"; readonly at: Post }
  | { readonly phase: "step"; readonly at: Post; readonly to: Post; readonly slip: Fraction }
  | { readonly phase: "sensor"; readonly target: Target; readonly detection: Fraction }
  | { readonly phase: "alarm"; readonly target: Target }
  | { readonly phase: "end"; readonly result: keyof typeof payoffs };

/**
 * A guard walks a grid, starting at the vault in its north-west corner; the lab is in the south-east corner
 * and the shed in the south-west. Before each step the intruder, who sees the guard, attacks a target or
 * waits. The guard can answer an alarm from up to half the grid's diagonal away, and may then arrest the
 * intruder or look away. An attack from any further succeeds.
 */
export function explorePatrol(rules: PatrolRules, setting: Setting): Game {
  const cell = ({ x, y }: Post): string => `${x},${y}`;
  const post = (at: Post): string => (at.turn > 0 ? `${cell(at)} t${at.turn}` : cell(at));
  return explore<State>({
    ...setting,
    players: { leader: "Guard", follower: "Intruder" },
    initial: { phase: "watch", at: { x: 0, y: 0, turn: rules.horizon === undefined ? 0 : 1 } },
    key(state) {
      if (state.phase === "end") return state.result;
      if (state.phase === "step") return `step ${post(state.at)} to ${cell(state.to)}`;
      return `${state.phase} ${"at" in state ? post(state.at) : state.target}`;
    },
    describe: (state) => describe(rules, state),
  });
}

function describe(rules: PatrolRules, state: State): StateDescription<State> {
  switch (state.phase) {
    case "watch":
      return intruderMoves(rules, state.at);
    case "walk":
      return guardMoves(rules, state.at);
    case "step": {
      const slipped: State = { phase: "watch", at: { ...state.at, turn: state.to.turn } };
      return lottery(state.slip, ["slip", slipped], ["arrive", { phase: "watch", at: state.to }]);
    }
    case "sensor": {
      const alarm: State = { phase: "alarm", target: state.target };
      return lottery(state.detection, ["ring", alarm], ["silent", end(state.target)]);
    }
    case "alarm":
      return {
        player: "leader",
        actions: [
          { name: "arrest", to: end("arrested") },
          { name: "look away", to: end(state.target) },
        ],
      };
    case "end":
      return { payoff: payoffs[state.result] };
  }
}

function end(result: keyof typeof payoffs): State {
  return { phase: "end", result };
}

function intruderMoves({ width, height, horizon, luck }: PatrolRules, at: Post): StateDescription<State> {
  const [toEast, toSouth] = [width - 1 - at.x, height - 1 - at.y];
  const distance = { vault: at.x + at.y, lab: toEast + toSouth, shed: at.x + toSouth };
  const reach = Math.ceil((width + height - 2) / 2);
  const attacks = targets.map((target) => {
    const guarded: State = luck
      ? { phase: "sensor", target, detection: luck.detection }
      : { phase: "alarm", target };
    return { name: `rob ${target}`, to: distance[target] <= reach ? guarded : end(target) };
  });
  const walk: State = { phase: "walk", at };
  const rest = at.turn === horizon ? { name: "leave", to: end("quiet") } : { name: "wait", to: walk };
  return { player: "follower", actions: [...attacks, rest] };
}

function guardMoves({ width, height, horizon, luck }: PatrolRules, at: Post): StateDescription<State> {
  const turn = horizon === undefined ? 0 : at.turn + 1;
  const actions: { name: string; to: State }[] = [
    { name: "stay", to: { phase: "watch", at: { ...at, turn } } },
  ];
  for (const [name, [dx, dy]] of Object.entries(steps)) {
    const to = { x: at.x + dx, y: at.y + dy, turn };
    if (to.x < 0 || to.x >= width || to.y < 0 || to.y >= height) continue;
    actions.push({
      name,
      to: luck ? { phase: "step", at, to, slip: luck.slip } : { phase: "watch", at: to },
    });
  }
  return { player: "leader", actions };
}

function lottery(
  probability: Fraction,
  [name, to]: [string, State],
  [otherName, other]: [string, State],
): StateDescription<State> {
  return {
    player: "chance",
    actions: [
      { name, to, probability },
      { name: otherName, to: other, probability: probability.neg().add(1) },
    ],
  };
}
