import { FieldResolver, Resolver, Root } from 'type-graphql';
import type { FitRow } from '../../schema/fits.ts';
import { Fit } from '../fits/types.ts';

@Resolver(() => Fit)
export class FitEvidenceResolver {
  @FieldResolver(() => String, {
    description: 'The path of its evidence bundle. It takes `?language=ko`, and `?sources=all` or `hashes`.',
  })
  evidenceUrl(@Root() { id }: FitRow) {
    return `/fits/${id}/evidence.zip`;
  }
}
