export { catalogue, example } from "./catalogue.js";
export type { Example, Parameter } from "./entry.js";
export type { ExampleParameters } from "./parameters.js";
export { randomCyclic, randomDag, randomTree } from "./random/generators.js";
export type { RandomCyclicOptions, RandomDagOptions, RandomOptions } from "./random/generators.js";
