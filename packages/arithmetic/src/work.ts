/** Is told of work as it is done, in units of about one short operation. It may throw to stop the work. */
export type Tick = (work?: number) => void;
