import { field, Float, inputType, optional } from '../../platform/graphql/declare.ts';

const RELIABILITY = 'The share that must still work at `life`, from 0.5: 0.9 for R90, which is B10.';
const UNIT = 'Such as h or km. A fit is judged if its time unit, or its equivalent, converts to it.';

@inputType('RequirementChangeInput', 'A field that is left out stays as it is. Null clears `mode` and `reference`.')
export class RequirementChangeInput {
  @optional(() => Float, RELIABILITY) reliability?: number | null;
  @optional(() => Float, 'In `unit`.') life?: number | null;
  @optional(() => String, UNIT) unit?: string | null;
  @optional(() => Float, 'With which it must be shown, one-sided: 0.50 to 0.99. At first 0.90.')
  confidence?: number | null;
  @optional(() => String, 'Only failures of this mode count. Without it, all do.') mode?: string | null;
  @optional(() => String, 'Where the customer states it, such as a clause.') reference?: string | null;
}

@inputType('RequirementInput', 'A new requirement.')
export class RequirementInput extends RequirementChangeInput {
  @field(() => Float, RELIABILITY) override reliability?: number;
  @field(() => Float, 'In `unit`.') override life?: number;
  @field(() => String, UNIT) override unit?: string;
}
