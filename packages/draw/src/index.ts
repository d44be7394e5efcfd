export { drawDot } from "./game/dot.js";
export { drawFrontier } from "./frontier/frontier.js";
export { drawGame } from "./game/game.js";
export type { FrontierPictureOptions, GamePictureOptions, PictureOptions } from "./options.js";
