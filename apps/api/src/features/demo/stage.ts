import { readFile } from 'node:fs/promises';
import type { Scope } from '../../platform/access/scope.ts';
import { asOf } from '../../platform/process/clock.ts';
import { createDataset } from '../datasets/service.ts';
import type { DesignChangeInput } from '../designs/inputs.ts';
import { createDesign } from '../designs/service.ts';

export const SIMULATED = [{ name: 'Source', value: 'Simulated. No real motor was measured.' }];

export const hoursAgo = <T>(hours: number, body: () => Promise<T>): Promise<T> =>
  asOf(new Date(Date.now() - hours * 3600_000), body);

/** The package ships these beside dist/. */
export const shipped = (path: string): Promise<string> => readFile(new URL(`../${path}`, import.meta.url), 'utf8');

export interface Cast {
  readonly engineer: Scope;
  readonly approver: Scope;
}

export const addDesign = async (scope: Scope, input: DesignChangeInput): Promise<string> =>
  (await createDesign(scope, input)).id;
export const addDataset = async (scope: Scope, designId: string, name: string): Promise<string> =>
  (await createDataset(scope, { designId, name })).id;
