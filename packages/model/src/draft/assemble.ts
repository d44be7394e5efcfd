import { Game, type GameArrays, type GameInfo } from "../game/game.js";
import type { ProblemLog, WarningOptions } from "../problems/log.js";
import { didYouMean } from "../problems/suggest.js";
import { quote } from "../problems/text.js";
import { checkSecrets } from "../secrets/check.js";
import type { Draft } from "./draft.js";
import { noText } from "./fields.js";
import { checkHiddenMoves } from "./hidden.js";
import { Names } from "./names.js";
import { renumbered } from "./renumbered.js";

/** How many ids are compared with misspelt ones, in all. It bounds the cost of advice on a huge file. */
const suggestionBudget = 3_000_000;

/** What a game needs besides its nodes. */
export interface Heading {
  readonly info: GameInfo;
  /** The number of the root's id in the draft's texts, or `noText` for the first node. */
  readonly root: number;
  /** Where the input names the root. */
  readonly rootAt: number;
}

/** Links a draft's nodes into a game, or throws with every mistake found. The draft can go on growing. */
export function assemble(draft: Draft, { info, root, rootAt }: Heading, options: WarningOptions): Game {
  const { nodes, actions, nodeOfText, size } = draft;
  const log = draft.log.fork();
  const unknown = describeUnknown(draft);
  const firstAction = nodes.firstAction.view();

  const rootNode = root > 0 ? nodeOfText.get(root) - 1 : 0;
  if (size === 0 && !log.failed) log.add("a game needs at least one node", rootAt);
  if (size > 0 && root !== noText && rootNode < 0) log.add(() => `the root is ${unknown(root)}`, rootAt);

  const arrays: GameArrays = {
    root: rootNode,
    kind: new Uint8Array(nodes.kind.view()),
    firstAction,
    target: linkActions(draft, firstAction, log, unknown),
    probability: actions.probability.copy(actions.to.length),
    effect: actions.effect.copy(actions.to.length),
    effects: draft.effects.values.slice(),
    hidden: new Uint8Array(size),
    secret: new Uint8Array(size),
    leaderPayoff: nodes.leader.view(),
    followerPayoff: nodes.follower.view(),
    numbers: draft.numbers.values.slice(),
  };
  arrays.hidden.set(nodes.hidden.view());
  arrays.secret.set(nodes.secret.view());
  if (options.onWarning) draft.decimals.warn(arrays.numbers, log);
  if (log.failed) log.settle(options);
  const names = new Names(draft, arrays);
  checkHiddenMoves(arrays, names, draft, log);
  const game = new Game(info, renumbered(arrays, names, draft.decimals.changes(arrays.numbers)), names);
  if (!log.failed && nodes.secret.length + nodes.infoset.length > 0) checkSecrets(game, log, nodes.at);
  warnOfUnreachable(arrays, draft, log);
  log.settle(options);
  return game;
}

function linkActions(
  { actions, nodeOfText }: Draft,
  firstAction: Int32Array,
  log: ProblemLog,
  unknown: (id: number) => string,
): Int32Array {
  const target = actions.to.copy();
  const report = (id: number, action: number, node: number): void => {
    log.node = node;
    log.add(() => `an action leads to ${unknown(id)}`, actions.at.get(action));
  };
  for (let node = 0, action = 0; action < target.length; action++) {
    while (action >= firstAction[node + 1]) node++;
    const id = target[action];
    if (id > 0 && (target[action] = nodeOfText.get(id) - 1) < 0) report(id, action, node);
  }
  return target;
}

/** Words for an id that no node has. Ids that nothing leads to are offered first: a slip leaves one behind. */
function describeUnknown({ nodes, actions, texts }: Draft): (id: number) => string {
  let budget = suggestionBudget;
  let isTarget: Uint8Array | undefined;
  function* candidates(): Generator<string> {
    if (!isTarget) {
      isTarget = new Uint8Array(texts.size);
      for (let action = 0; action < actions.to.length; action++) isTarget[actions.to.values[action]] = 1;
    }
    for (const wanted of [0, 1]) {
      for (let node = 0; node < nodes.id.length && (wanted === 0 || budget > 0); node++) {
        const id = nodes.id.values[node];
        if (id > 0 && isTarget[id] === wanted && budget-- > -suggestionBudget) yield texts.text(id);
      }
    }
  }
  return (id) =>
    `${quote(texts.text(id))}, which is not the id of a node${didYouMean(texts.text(id), candidates())}`;
}

function warnOfUnreachable(
  { root, kind, firstAction, target }: GameArrays,
  draft: Draft,
  log: ProblemLog,
): void {
  const reached = new Uint8Array(kind.length);
  const queue = new Int32Array(kind.length);
  let length = 0;
  reached[(queue[length++] = root)] = 1;
  for (let next = 0; next < length; next++) {
    const node = queue[next];
    for (let action = firstAction[node]; action < firstAction[node + 1]; action++) {
      if (!reached[target[action]]) reached[(queue[length++] = target[action])] = 1;
    }
  }
  for (let node = reached.indexOf(0); node >= 0; node = reached.indexOf(0, node + 1)) {
    log.node = node;
    log.warn(
      "unreachable",
      "this node is unreachable from the root, and plays no part",
      draft.nodes.at.get(node),
    );
  }
}
