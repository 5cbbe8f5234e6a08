/** Set by the build, from the root package.json. */
declare const MOTORLIFE_VERSION: string;

export const VERSION = MOTORLIFE_VERSION;
