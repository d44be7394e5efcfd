import type { AnyProfile, Game } from "@sse/model";
import { contractPeriods } from "@sse/simulate";
import { MultiDirectedGraph } from "graphology";
import { drawFigure } from "../game/game.js";
import { shapeKey, shapeKeys } from "../game/legend.js";
import { type MachinePictureOptions, wholeNumber } from "../options.js";
import { shortNumber } from "../svg/numbers.js";
import { compose, type Key, valueLine } from "../svg/page.js";
import { bounded, count } from "../svg/text.js";
import { cyclesOfWhole } from "../view/cycles.js";
import type { ActionView, GraphView } from "../view/graph.js";
import { shortNames } from "../view/names.js";
import { diagramOfPeriods, diagramOfRules, diagramOfStrategy, rarestCourse } from "./diagrams.js";
import { type Diagram, type Leg, legsOf } from "./legs.js";

const strategyShapes = [
  ["leader", "the leader moves"],
  ["follower", "it waits to see a move"],
  ["chance", "it draws in public"],
] as const;

function viewLeg(game: Game, { steps, times }: Leg<unknown>): ActionView {
  const moves = steps.flatMap((step) => step.moves);
  const name = moves.flatMap(({ prefix, action }, k) => {
    const [first, ...rest] = shortNames(game)(action, 11, 1);
    return [[k > 0 && "then", prefix, first].filter(Boolean).join(" "), ...rest];
  });
  const [{ probability }] = steps;
  const notes = [
    ...(!probability || probability.equals(1)
      ? []
      : [shortNumber(probability, { fractions: probability.d < 1000n })]),
    ...(times > 1 ? [`${count(times)} times`] : []),
  ];
  const tooltip = bounded(moves.map(({ prefix, action }) => `${prefix} ${action}`.trim()).join(", "));
  return { name, notes, tooltip, played: true, threat: false };
}

/** The first states of a machine. Those with a leg that is not drawn are marked. */
function cutTo<State>(
  game: Game,
  diagram: Diagram<State>,
  most: number,
): { graph: GraphView; isCut: boolean } {
  const graph: GraphView = new MultiDirectedGraph();
  const keys = new Map<State, string>();
  function keyOf(state: State): string | undefined {
    if (!keys.has(state) && keys.size < most) keys.set(state, graph.addNode(keys.size, diagram.view(state)));
    return keys.get(state);
  }

  keyOf(diagram.start);
  const unfinished = new Set<string>();
  for (const leg of legsOf(diagram)) {
    const from = keys.get(leg.from);
    const to = from === undefined || graph.size >= 4 * most ? undefined : keyOf(leg.to);
    if (to !== undefined) graph.addEdgeWithKey(graph.size, from, to, viewLeg(game, leg));
    else if (from !== undefined) unfinished.add(from);
  }
  for (const key of unfinished) graph.updateNodeAttribute(key, "aside", (aside = []) => [...aside, "…"]);
  return { graph, isCut: unfinished.size > 0 };
}

function keysOf(game: Game, { strategy, concept }: AnyProfile, graph: GraphView, isContract: boolean): Key[] {
  if (isContract)
    return [
      { text: "each state: a period, what the follower is owed, and the first moves" },
      { text: `each arrow: how the period goes on, if its odds are ${rarestCourse} or more` },
    ];
  if (strategy) {
    const used = strategyShapes.filter(([shape]) => graph.someNode((_, node) => node.shape === shape));
    return [
      ...used.map(([shape, text]) => shapeKey(shape, text)),
      { text: "each state: what the leader remembers of what it has seen" },
    ];
  }
  const state =
    concept === "memoryless"
      ? "a node, with nothing to remember"
      : "a node, and what the follower is owed there";
  return [...shapeKeys(game, graph), { text: `each state: ${state}` }];
}

/**
 * A profile's machine as a standalone SVG file: its states, each a node with what is owed there, and the moves between
 * them. In a game with secrets a state is what the leader remembers, and changes with what it sees; a contract goes by
 * periods. Certain steps are joined, and runs of equal steps folded. A large machine is cut, and the picture says so.
 */
export function drawMachine(game: Game, profile: AnyProfile, options: MachinePictureOptions = {}): string {
  const periods = contractPeriods(game, profile);
  const isContract = periods.length > 0;
  // A period has many courses, so fewer of them fit.
  const { maxNodes = isContract ? 6 : 24, direction = "right" } = options;
  wholeNumber("maxNodes", maxNodes, 1, 500);
  const { graph, isCut } = isContract
    ? cutTo(game, diagramOfPeriods(game, periods), maxNodes)
    : profile.strategy
      ? cutTo(game, diagramOfStrategy(profile), maxNodes)
      : cutTo(game, diagramOfRules(game, profile), maxNodes);
  const rules = count((profile.strategy ?? profile.rules).length);
  const page = {
    ...drawFigure({ graph, root: "0", cycles: cyclesOfWhole(graph), informationSets: [] }, direction),
    title: game.info.title && bounded(game.info.title),
    subtitle: valueLine(profile),
    keys: keysOf(game, profile, graph, isContract),
    notes: isCut
      ? [
          `Cut to the first ${count(graph.order)} states of a machine with ${rules} rules. “…” marks where it goes on.`,
        ]
      : [],
  };
  return compose(page, options, direction === "right" ? 440 : 320);
}
