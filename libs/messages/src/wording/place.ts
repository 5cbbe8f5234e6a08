/** Where in a file a problem is. */
export type Place = { file: string; line: number };
/** A column of a file, by its header. */
export type Column = { file: string; column: string };
/** Two files that may hold the same motors. */
export type Files = { file: string; other: string };
/** A cell that could not be read. */
export type Cell = Place & { column: string; value: string };

export const at = ({ file, line }: Place): string => `${file}, line ${line}`;
export const atKo = ({ file, line }: Place): string => `${file} ${line}행`;
