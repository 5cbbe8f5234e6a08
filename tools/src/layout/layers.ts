import type { Import } from './cycles.ts';

/** Each application's top folders. One may import those after it, and nothing may stand beside them. */
const LAYERS: Readonly<Record<string, readonly string[]>> = {
  'apps/api/src/': ['app', 'features', 'schema', 'platform'],
  'apps/web/src/': ['app', 'features', 'shared'],
};

/** 0 for the top layer, −1 outside every layer, and undefined in a project that has none. */
function layerOf(file: string): number | undefined {
  const project = Object.entries(LAYERS).find(([root]) => file.startsWith(root));
  if (project === undefined) return undefined;
  const [root, layers] = project;
  return layers.findIndex((layer) => file.startsWith(`${root}${layer}/`));
}

export const filesOutsideLayers = (files: readonly string[]): string[] => files.filter((file) => layerOf(file) === -1);

export function upwardImports(imports: readonly Import[]): Import[] {
  return imports.filter(({ from, to }) => (layerOf(to) ?? Infinity) < (layerOf(from) ?? -Infinity));
}
