import { renumbered } from "../draft/renumbered.js";
import { findRoundings } from "../rounding/review.js";
import { Game } from "./game.js";

/**
 * The game with each number that looks rounded or noisy replaced by the simple one that was meant. Where there is a choice,
 * use the option `simplify` instead: it acts before probabilities are rescaled to a sum of 1, which hides their noise.
 */
export function simplified({ info, arrays, names }: Game): Game {
  return new Game(info, renumbered(arrays, names, findRoundings(arrays.numbers)), names);
}
