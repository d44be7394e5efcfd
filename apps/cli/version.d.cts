/** The version of the command line. */
export const version: string;
