import type { ModesResult, Result } from '@motorlife/domain';
import type { FitRow } from '../../schema/fits.ts';

export const wholeOf = (result: Result | ModesResult) => ('system' in result ? result.system : result);

export const singleOf = ({ result }: FitRow) => ('system' in result ? undefined : result);
