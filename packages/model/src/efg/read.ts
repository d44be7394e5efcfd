import type { Game } from "../game.js";
import type { Source } from "../source.js";
export function readEfg(source: Source, options: unknown): Game {
  return source.fail(`.efg is not read yet ${typeof options}`, 0, "unsupported");
}
