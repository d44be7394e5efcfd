export type {
  ChartOptions,
  SweepPictureOptions,
  SweepPoint,
  TimelineOptions,
  TimeSeries,
} from "./chart/options.js";
export { drawPromises } from "./chart/promises.js";
export { drawSweep } from "./chart/sweep.js";
export { drawTimeline } from "./chart/timeline.js";
export { drawFrontier } from "./frontier/frontier.js";
export { drawDot } from "./game/dot.js";
export { drawGame } from "./game/game.js";
export { drawMachine } from "./machine/machine.js";
export type {
  FrontierPictureOptions,
  GamePictureOptions,
  MachinePictureOptions,
  PictureOptions,
  PromisesPictureOptions,
} from "./options.js";
export { canDrawTable, drawTable } from "./table/table.js";
export type { TablePictureOptions } from "./table/table.js";
