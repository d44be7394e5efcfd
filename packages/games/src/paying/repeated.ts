import { anyNumber, type Entry } from "../entry.js";
import { inPeriods, timeParameters } from "./periods.js";

const chainStore: Entry = {
  name: "chain-store",
  title: "Chain store",
  summary:
    "Fighting cannot make entry unprofitable, so the store buys years of monopoly with the promise to share later.",
  source: "After Selten, The chain store paradox, 1978, with one lasting rival",
  parameters: [
    ...timeParameters(12, "1"),
    anyNumber("fought", "what the rival earns in a period when it is fought", "1/2", [-100, 2]),
  ],
  build: (values, setting) =>
    inPeriods(
      values,
      { ...setting, players: { leader: "Store", follower: "Rival" } },
      "market",
      (stage, { now, next }) =>
        stage === "market"
          ? {
              player: "follower",
              actions: [
                { name: "stay out", reward: { leader: 5 }, ...next() },
                { name: "enter", ...now("entry") },
              ],
            }
          : {
              player: "leader",
              actions: [
                { name: "share", reward: [2, 2], ...next() },
                { name: "fight", reward: [0, values.fought], ...next() },
              ],
            },
    ),
};

const regulation: Entry = {
  name: "regulation",
  title: "Regulation with imperfect audits",
  summary:
    "Fines alone are too small to stop pollution, so the regulator pays for clean periods with a blind eye in others.",
  source: "This project, after Harrington, Enforcement leverage when penalties are restricted, 1988",
  parameters: [
    ...timeParameters(0, "0.9"),
    anyNumber("fine", "what a firm pays when it is caught", "8", [0, 1000]),
    anyNumber("detection", "the probability that an audit finds pollution", "0.6", [0, 1]),
  ],
  build: (values, setting) =>
    inPeriods(
      values,
      { ...setting, players: { leader: "Regulator", follower: "Firm" } },
      "plant",
      (stage, { now, next }) => {
        const { fine, detection } = values;
        if (stage === "plant") {
          const clean = { name: "clean up", reward: { leader: 4, follower: -7 }, ...next() };
          return { player: "follower", actions: [clean, { name: "pollute", ...now("smoke") }] };
        }
        if (stage === "smoke") {
          const audit = { name: "audit", reward: { leader: -1 }, ...now("audit") };
          return { player: "leader", actions: [{ name: "look away", ...next() }, audit] };
        }
        const caught = {
          name: "caught",
          probability: detection,
          reward: { follower: fine.neg() },
          ...next(),
        };
        return {
          player: "chance",
          actions: [caught, { name: "missed", probability: detection.neg().add(1), ...next() }],
        };
      },
    ),
};

const tantrums: Entry = {
  name: "tantrums",
  title: "Tantrums, paid as they come",
  summary:
    "Giving in costs more than one tantrum, yet the threat of tantrums ever after gets the child its way for a while.",
  source: "After Ling, Kolter and Fang, AAAI 2023",
  parameters: [
    ...timeParameters(25, "1"),
    anyNumber("cost", "what giving in costs the parent", "3/2", [0, 1000]),
  ],
  build: (values, setting) =>
    inPeriods(
      values,
      { ...setting, players: { leader: "Child", follower: "Parent" } },
      "demand",
      (stage, { now, next }) =>
        stage === "demand"
          ? {
              player: "follower",
              actions: [
                { name: "give in", reward: [1, values.cost.neg()], ...next() },
                { name: "refuse", ...now("refusal") },
              ],
            }
          : {
              player: "leader",
              actions: [
                { name: "calm", ...next() },
                { name: "tantrum", reward: [-1, -1], ...next() },
              ],
            },
    ),
};

/** Models in which the follower moves first in every period. */
export const repeatedModels: readonly Entry[] = [regulation, chainStore, tantrums];
