import { Fraction } from "@sse/model";
import { anyNumber, type Entry } from "../entry.js";
import { inPeriods, timeParameters } from "./periods.js";

/** The places, with what a theft there is worth and the length of each road from there. */
const town: Readonly<
  Record<string, { readonly loot: number; readonly roads: Readonly<Record<string, number>> }>
> = {
  depot: { loot: 2, roads: { bank: 1, market: 1 } },
  bank: { loot: 6, roads: { depot: 1, market: 2 } },
  market: { loot: 3, roads: { depot: 1, bank: 2, harbour: 1 } },
  harbour: { loot: 1, roads: { market: 1 } },
};

const places = Object.keys(town);
const players = { leader: "Guard", follower: "Thief" };
const penalty = 20;

const fuel = anyNumber("fuel", "what a unit of road costs the guard", "1/4", [0, 100]);

/** Each night the guard moves in plain sight, and then the thief may strike. A theft is detected less often far from the guard. */
export const roadPatrol: Entry = {
  name: "road-patrol",
  title: "Patrol on a road graph",
  summary:
    "A guard who is seen cannot cover every place, and buys quiet nights by the promise of an easy theft later.",
  source: "This project",
  parameters: [
    ...timeParameters(0, "0.9"),
    fuel,
    anyNumber("detection", "the probability of a catch next to the guard", "0.2", [0, 1]),
  ],
  build: (values, setting) =>
    inPeriods(values, { ...setting, players }, "guard at depot", (stage, { now, next }) => {
      const [step, , here] = stage.split(" ");
      const { roads } = town[here];
      if (step === "guard") {
        const drives = Object.entries(roads).map(([to, length]) => ({
          name: `drive to ${to}`,
          reward: { leader: values.fuel.mul(-length) },
          ...now(`watch at ${to}`),
        }));
        return { player: "leader", actions: [{ name: "stay", ...now(`watch at ${here}`) }, ...drives] };
      }
      const onward = next(`guard at ${here}`);
      if (step === "watch") {
        const thefts = places
          .filter((place) => place !== here)
          .map((place) => ({ name: `rob ${place}`, ...now(`${place} from ${here}`) }));
        return { player: "follower", actions: [{ name: "lie low", ...onward }, ...thefts] };
      }
      const { loot } = town[step];
      const odds = step in roads ? values.detection : values.detection.div(2);
      return {
        player: "chance",
        actions: [
          { name: "caught", probability: odds, reward: { follower: -penalty }, ...onward },
          {
            name: "escaped",
            probability: odds.neg().add(1),
            reward: { leader: -2 * loot, follower: loot },
            ...onward,
          },
        ],
      };
    }),
};

/** The thief knows where the guard is, and not where it goes next. */
export const hiddenPatrol: Entry = {
  name: "hidden-patrol",
  title: "Patrol with a hidden next step",
  summary:
    "The thief sees where the guard is but not where it goes, so the schedule gives odds for each next step.",
  source: "This project",
  parameters: [
    ...timeParameters(0, "0.9"),
    fuel,
    anyNumber("detection", "the probability of a catch where the guard is", "0.8", [0, 1]),
  ],
  build: (values, setting) =>
    inPeriods(values, { ...setting, players }, "depot", (here, { next }) => ({
      leader: [here, ...Object.keys(town[here].roads)],
      follower: ["lie low", ...places.map((place) => `rob ${place}`)],
      outcome(to, plan) {
        const target = plan.replace("rob ", "");
        const loot = plan === "lie low" ? 0 : town[target].loot;
        const caught = target === to ? values.detection : new Fraction(0);
        const stolen = caught.neg().add(1).mul(loot);
        const drive = values.fuel.mul(town[here].roads[to] ?? 0);
        return {
          reward: { leader: stolen.mul(-2).sub(drive), follower: stolen.sub(caught.mul(penalty)) },
          ...next(to),
        };
      },
    })),
};
