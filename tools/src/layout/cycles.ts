import { posix } from 'node:path';

/** One file's import of another. Both paths start at the root of the repository, and use `/`. */
export interface Import {
  readonly from: string;
  readonly to: string;
}

/** A part of a folder that imports another, with the imports that make it so. */
export interface Dependency {
  readonly from: string;
  readonly to: string;
  readonly imports: readonly Import[];
}

/**
 * The two parts that an import joins, in the deepest folder that holds both its files. A part is a subfolder with all
 * that is below it, or the folder's own files taken together, written `folder/*`. Between two of those files, it is the file.
 */
function partsJoinedBy({ from, to }: Import): Import {
  if (posix.dirname(from) === posix.dirname(to)) return { from, to };
  const fromSteps = from.split('/');
  const toSteps = to.split('/');
  const depth = fromSteps.findIndex((step, index) => step !== toSteps[index]);
  const partOf = (steps: string[]) =>
    posix.join(...steps.slice(0, depth), depth < steps.length - 1 ? steps[depth]! : '*');
  return { from: partOf(fromSteps), to: partOf(toSteps) };
}

function dependenciesOf(imports: readonly Import[]): Dependency[] {
  const dependencies = new Map<string, Dependency & { imports: Import[] }>();
  for (const one of imports) {
    const { from, to } = partsJoinedBy(one);
    const key = `${from} ${to}`;
    const dependency = dependencies.get(key) ?? { from, to, imports: [] };
    dependency.imports.push(one);
    dependencies.set(key, dependency);
  }
  return [...dependencies.values()];
}

/** Every dependency that lies on a cycle, among folders at any depth or among the files of one folder. */
export function dependenciesInCycles(imports: readonly Import[]): Dependency[] {
  const dependencies = dependenciesOf(imports);
  const importedBy = new Map<string, string[]>();
  for (const { from, to } of dependencies) importedBy.set(from, [...(importedBy.get(from) ?? []), to]);

  function leadsTo(start: string, goal: string): boolean {
    const reached = new Set([start]);
    // A set's iterator also visits what is added on the way.
    for (const part of reached) {
      for (const next of importedBy.get(part) ?? []) reached.add(next);
    }
    return reached.has(goal);
  }
  return dependencies.filter(({ from, to }) => leadsTo(to, from));
}
