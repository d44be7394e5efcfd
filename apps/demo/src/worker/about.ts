import { canDrawTable } from "@sse/draw";
import {
  type Game,
  type GameInfo,
  hasSecrets,
  indistinguishableNodes,
  type Problem,
  type Role,
} from "@sse/model";
import { unreachableNodes } from "@sse/model";
import { whoSeesWhat } from "@sse/report";
import { tableBehind } from "@sse/tables";
import { mayHaveGap } from "./source.js";

/** What the page knows of the game. */
export interface About {
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly players: GameInfo["players"];
  /** What to call the file's first and second player. */
  readonly sides: readonly [string, string];
  readonly root: string;
  /** The first few of the nodes that the root does not reach. */
  readonly unreachable: readonly string[];
  readonly unreachableCount: number;
  readonly nodes: number;
  readonly mayHaveGap: boolean;
  readonly hasSecrets: boolean;
  readonly canDrawTable: boolean;
  /** Empty unless the game was read from a table. */
  readonly tableParameters: readonly string[];
  readonly warnings: readonly Problem[];
}

/** Who sees what. */
export interface Sight {
  readonly sentence: string;
  /** The first few groups of nodes that a player cannot tell apart, each with its first few ids. */
  readonly groups: readonly {
    readonly player: Role;
    readonly nodes: readonly string[];
    readonly size: number;
  }[];
  readonly hasMore: boolean;
}

const mostListed = 8;
/** The form waits for this search, so it stays near the root of a large game. */
const maxSteps = 300_000;

/** The facts about a game. */
export function aboutGame(game: Game): Omit<About, "warnings" | "tableParameters"> {
  const { title, description, players } = game.info;
  const unreachable = unreachableNodes(game);
  const shape = tableBehind(game)?.shape;
  return {
    title,
    description,
    players,
    sides: !shape
      ? ["Player 1", "Player 2"]
      : shape === "targets"
        ? ["Defender", "Attacker"]
        : ["Rows", "Columns"],
    root: game.root,
    unreachable: unreachable.slice(0, mostListed),
    unreachableCount: unreachable.length,
    nodes: game.size,
    mayHaveGap: mayHaveGap(game),
    hasSecrets: hasSecrets(game),
    canDrawTable: canDrawTable(game),
  };
}

/** Who sees what, with the groups that hold this node first, and it first in them. */
export function sightAt(game: Game, id: string): Sight {
  const node = game.names.indexOf(id);
  const found = (["leader", "follower"] as const).map((player) => ({
    player,
    ...indistinguishableNodes(game, player, { maxSteps }),
  }));
  const all = found.flatMap(({ player, groups }) => groups.map((group) => ({ player, group })));
  const groups = all
    .toSorted((a, b) => Number(b.group.includes(node)) - Number(a.group.includes(node)))
    .slice(0, mostListed)
    .map(({ player, group }) => {
      const first = group.toSorted((a, b) => Number(b === node) - Number(a === node)).slice(0, mostListed);
      return { player, size: group.length, nodes: first.map((each) => game.names.id(each)) };
    });
  const hasMore = all.length > mostListed || found.some(({ isComplete }) => !isComplete);
  return { sentence: whoSeesWhat(game), groups, hasMore };
}
