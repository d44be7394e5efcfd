import { SseError } from "@sse/model";
import { anyNumber, wholeNumber } from "../entry.js";
import type { Entry, Values } from "../entry.js";
import { explorePatrol } from "./patrol-rules.js";
import type { PatrolRules } from "./patrol-rules.js";

/** Keeps every patrol game within about a million nodes. */
const mostPosts = 400_000;

const source = "This project";

const grid = [
  wholeNumber("width", "the grid's columns", 2, [2, 600]),
  wholeNumber("height", "the grid's rows", 2, [2, 600]),
];

const horizon = wholeNumber(
  "horizon",
  "the number of turns in which the intruder can attack",
  2,
  [1, 100_000],
);

function timedGrid(values: Values): PatrolRules {
  const [width, height, turns] = [values.width, values.height, values.horizon].map(Number);
  const posts = width * height * turns;
  if (posts > mostPosts) {
    const cause = `width × height × horizon is ${posts}, and a patrol game may have at most ${mostPosts}`;
    throw new SseError("limit", `${cause}; choose a smaller grid or a shorter horizon`);
  }
  return { width, height, horizon: turns };
}

const timed: Entry = {
  name: "patrol",
  title: "Patrol",
  summary: "A guard who cannot cover every target walks at random, and steers the intruder to cheaper ones.",
  source,
  parameters: [...grid, horizon],
  build: (values, setting) => explorePatrol(timedGrid(values), setting),
};

const cyclic: Entry = {
  name: "patrol-cyclic",
  title: "Patrol without end",
  summary: "The patrol with no horizon: the guard may walk, and the intruder wait, for ever.",
  source,
  parameters: grid,
  build: ({ width, height }, setting) =>
    explorePatrol({ width: width.valueOf(), height: height.valueOf() }, setting),
};

const withChance: Entry = {
  name: "patrol-chance",
  title: "Patrol with chance",
  summary: "The patrol with alarms that may stay silent and steps that may fail.",
  source,
  parameters: [
    ...grid,
    horizon,
    anyNumber("detection", "the chance that an attack sets off the alarm", "9/10", [0, 1]),
    anyNumber("slip", "the chance that a step leaves the guard in place", "1/3", [0, 1]),
  ],
  build: (values, setting) =>
    explorePatrol(
      { ...timedGrid(values), luck: { detection: values.detection, slip: values.slip } },
      setting,
    ),
};

/** The patrol on a grid: with a horizon, without one, and with chance. */
export const patrols = [timed, cyclic, withChance];
