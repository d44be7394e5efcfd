import { explore } from "@sse/model";
import { anyNumber, wholeNumber, type Entry } from "../entry.js";
import { inPeriods, timeParameters } from "./periods.js";

/** What an attack on an unguarded target costs the defender and gains the attacker. */
const targets = [
  { name: "airport", loss: 10, gain: 6 },
  { name: "port", loss: 6, gain: 8 },
  { name: "station", loss: 7, gain: 4 },
  { name: "stadium", loss: 3, gain: 5 },
  { name: "museum", loss: 2, gain: 3 },
  { name: "park", loss: 1, gain: 1 },
];

/** One guard, several targets, one attack. */
export const security: Entry = {
  name: "security",
  title: "Security game",
  summary:
    "The attacker knows the odds of the guard's rota and not today's post, so the odds steer it to the cheapest target.",
  source:
    "After Kiekintveld and others, Computing optimal randomized resource allocations for massive security games, 2009",
  parameters: [
    wholeNumber("targets", "the number of targets", 4, [2, targets.length]),
    anyNumber("penalty", "what being caught costs the attacker", "4", [0, 1000]),
  ],
  build(values, setting) {
    const open = new Map(targets.slice(0, values.targets.valueOf()).map((target) => [target.name, target]));
    return explore({
      ...setting,
      players: { leader: "Defender", follower: "Attacker" },
      initial: "guard",
      key: (state) => state,
      describe: () => ({
        leader: [...open.keys()],
        follower: [...open.keys()].map((name) => `attack ${name}`),
        outcome(post, attack) {
          const { name, loss, gain } = open.get(attack.replace("attack ", "")) as (typeof targets)[number];
          return { payoff: post === name ? [1, values.penalty.neg()] : [-loss, gain] };
        },
      }),
    });
  },
};

/** With n days and m visits, its value is −C(n − 1, m) over the sum of C(n, i) for i up to m. */
export const inspection: Entry = {
  name: "inspection",
  title: "Dresher's inspection game",
  summary: "An inspector spreads a few visits over many days, against someone who may break the treaty once.",
  source: "Dresher, A sampling inspection problem in arms control agreements, 1962",
  parameters: [
    wholeNumber("days", "the number of days", 4, [1, 500]),
    wholeNumber("visits", "the inspector's visits", 2, [0, 100]),
  ],
  build: (values, setting) =>
    explore<{ days: number; visits: number } | "caught" | "missed">({
      ...setting,
      players: { leader: "Inspector", follower: "Inspectee" },
      initial: { days: values.days.valueOf(), visits: values.visits.valueOf() },
      key: (state) =>
        typeof state === "string"
          ? state
          : state.days === 0
            ? "peace"
            : `days=${state.days} visits=${state.visits}`,
      describe(state) {
        if (typeof state === "string")
          return { payoff: state === "caught" ? { leader: 1, follower: -1 } : { leader: -1, follower: 1 } };
        const { days, visits } = state;
        if (days === 0) return { payoff: { leader: 0, follower: 0 } };
        return {
          leader: visits > 0 ? ["visit", "wait"] : ["wait"],
          follower: ["comply", "violate"],
          outcome(inspector, inspectee) {
            if (inspectee === "violate") return { to: inspector === "visit" ? "caught" : "missed" };
            return { to: { days: days - 1, visits: visits - Number(inspector === "visit") } };
          },
        };
      },
    }),
};

const prisoners = { cooperate: { cooperate: 3, defect: 0 }, defect: { cooperate: 5, defect: 1 } };
type Plea = keyof typeof prisoners;

/** The usual payoffs: 5, 3, 1 and 0. */
export const dilemma: Entry = {
  name: "dilemma",
  title: "Repeated prisoner's dilemma",
  summary: "A prisoner who can commit cooperates just often enough to keep the other cooperating always.",
  source: "The payoffs are those of Axelrod, The Evolution of Cooperation, 1984",
  parameters: timeParameters(0, "0.9"),
  build: (values, setting) =>
    inPeriods(values, setting, "round", (_, { next }) => ({
      leader: Object.keys(prisoners),
      follower: Object.keys(prisoners),
      outcome: (mine, yours) => ({
        reward: [prisoners[mine as Plea][yours as Plea], prisoners[yours as Plea][mine as Plea]],
        ...next(),
      }),
    })),
};
