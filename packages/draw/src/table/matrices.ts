import {
  type Action,
  type AnyProfile,
  type Game,
  type InnerNode,
  Kind,
  matrixAt,
  type Payoff,
  type Rule,
} from "@sse/model";
import { tableBehind } from "@sse/tables";
import { Fraction } from "fraction.js";
import { pair } from "../svg/numbers.js";
import { type Key, playerName } from "../svg/page.js";
import { shorten } from "../svg/text.js";
import { rulesInPlay } from "../view/equilibrium.js";
import { drawCell, type Drawing, drawGrids, type Grid, typeCaption } from "./grid.js";

/** In ems: the line of a cell that says where play goes on. */
const longestSequel = 14;

/** The hidden nodes at which a game opens: its root, or one for each outcome of a secret draw there. None if it opens otherwise. */
export function openingMatrices({
  arrays: { root, kind, secret, hidden, firstAction, target },
}: Game): number[] {
  const hasTypes = kind[root] === Kind.chance && secret[root] > 0;
  const nodes = hasTypes ? [...target.subarray(firstAction[root], firstAction[root + 1])] : [root];
  return nodes.every((node) => hidden[node]) ? nodes : [];
}

/** What an action pays if `after` follows it. */
function through({ reward, discount }: Action, after: Payoff): Payoff {
  const each = (player: keyof Payoff): Fraction =>
    after[player].mul(discount?.[player] ?? 1).add(reward?.[player] ?? 0);
  return { leader: each("leader"), follower: each("follower") };
}

/** What is paid at once from a node on, in expectation over one move of chance, and where play goes on. */
function outlook(game: Game, id: string, passesChance = true): { payoff: Payoff; next: string[] } {
  const node = game.node(id);
  if ("payoff" in node) return { payoff: node.payoff, next: [] };
  const payoff = { leader: new Fraction(0), follower: new Fraction(0) };
  if (node.player !== "chance" || !passesChance) return { payoff, next: [id] };
  const next = node.actions.map((action): string | undefined => {
    const after = outlook(game, action.to, false);
    const paid = through(action, after.payoff);
    for (const player of ["leader", "follower"] as const)
      payoff[player] = payoff[player].add(paid[player].mul(action.probability ?? 0));
    return after.next[0];
  });
  // A leaf is named only beside the ways on.
  const ways = [...new Set(next)];
  return { payoff, next: ways.some(Boolean) ? ways.map((way) => way ?? "end") : [] };
}

/** The cells that are played at a hidden node: the first time if it opens the game, and else only if that never varies. */
function oddsAt(
  game: Game,
  node: InnerNode,
  columns: readonly string[],
  profile: AnyProfile,
  rules: readonly Rule[],
  opens: boolean,
): Grid["odds"] {
  const own = rules.filter((rule) => rule.node === node.id);
  if (own.length === 0 || (!opens && own.length > 1)) return undefined;
  // The rules of a strategy come nearest first, and it may start with a public draw.
  const draw = opens ? profile.strategy?.find(({ memory }) => memory === profile.initial)?.draw : undefined;
  const first = opens && !profile.strategy ? profile.initial : own[0].memory;
  return (draw ?? [{ next: first, probability: new Fraction(1) }]).flatMap((start) =>
    (own.find(({ memory }) => memory === start.next)?.moves ?? []).flatMap((move) => {
      const row = node.actions.findIndex(({ name }) => name === move.action);
      const answers =
        rules.find((rule) => rule.memory === move.next && rule.node === node.actions[row]?.to)?.moves ?? [];
      return answers
        .map(({ action, probability }) => ({
          row,
          column: columns.indexOf(action),
          probability: probability.mul(move.probability).mul(start.probability),
        }))
        .filter(({ probability }) => probability.gt(0));
    }),
  );
}

/** The matrices at which a game opens, with their odds; for a table with states and no horizon, those of all its states. */
export function drawMatrices(game: Game, profile: AnyProfile | undefined): Drawing {
  const found = tableBehind(game);
  const table = found?.shape === "targets" ? undefined : found;
  const opening = openingMatrices(game);
  const hasStates = table !== undefined && table.states[0].name !== "";
  const showsAll = hasStates && table.periods === Infinity;
  const nodes = showsAll
    ? [...game.arrays.hidden.keys()].filter((node) => game.arrays.hidden[node])
    : opening;
  const rules = profile ? rulesInPlay(game, profile) : [];
  const root = game.node(game.root) as InnerNode;
  let goesOn = false;

  const grids = nodes.map((at, k): Grid => {
    const node = game.nodeAt(at) as InnerNode;
    const { columns } = matrixAt(game, at);
    const type = root.hidden ? undefined : root.actions[k];
    return {
      caption: hasStates ? node.id : type && typeCaption(type.name, type.probability as Fraction),
      rows: node.actions.map(({ name }) => name),
      columns,
      odds: profile && oddsAt(game, node, columns, profile, rules, opening.includes(at)),
      cell(i, j) {
        const row = node.actions[i];
        const answer = (game.node(row.to) as InnerNode).actions.find(
          ({ name }) => name === columns[j],
        ) as Action;
        const { payoff, next } = outlook(game, answer.to);
        goesOn ||= next.length > 0;
        const sequel =
          next.length > 0 && (hasStates || !table) ? [`→ ${shorten(next.join(" or "), longestSequel)}`] : [];
        return [pair(through(row, through(answer, payoff))), ...sequel];
      },
    };
  });
  const drawing = drawGrids(grids);
  const keys: Key[] = [
    { text: `rows: ${playerName(game, "leader")}` },
    { text: `columns: ${playerName(game, "follower")}` },
    { text: `payoffs${goesOn ? " of this round" : ""}: (leader, follower)` },
  ];
  const sample = drawCell({ x: -10, y: -7, width: 24, height: 14 }, true);
  if (profile) keys.push({ sample, text: "played, with the odds at the edges" });
  const later =
    showsAll && grids.some(({ odds }) => !odds)
      ? " A state without odds is not reached, or is played in several ways."
      : "";
  const notes =
    profile && goesOn
      ? [`The odds at the start are those of the first round; later ones may differ.${later}`]
      : [];
  return { ...drawing, keys, description: "A matrix of payoffs", notes: [...notes, ...drawing.notes] };
}
