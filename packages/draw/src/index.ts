export { drawDot } from "./dot.js";
export { drawFrontier } from "./frontier.js";
export { drawGame } from "./game.js";
export type { FrontierPictureOptions, GamePictureOptions, PictureOptions } from "./options.js";
