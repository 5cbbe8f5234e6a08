import { MOST_REQUIREMENTS } from '@motorlife/domain';
import type { Scope } from '../../platform/access/scope.ts';
import type { Writing } from '../../platform/audit/write.ts';
import { lock } from '../../platform/database/database.ts';
import { selectRow } from '../../platform/database/rows.ts';
import { checkExpected } from '../../platform/errors/expected.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { demand, optionalName } from '../../platform/errors/input-checks.ts';
import { designs, type DesignRow, type Requirement } from '../../schema/designs.ts';
import { changeDesign, openDesign } from '../designs/open-design.ts';
import { checkedTarget, newRequirement } from '../designs/requirement-list.ts';
import { missionNamed } from '../missions/pinning.ts';
import type { RequirementChangeInput } from './inputs.ts';

type Terms = Omit<Requirement, 'id'>;

export const reliabilityOf = ({ percent }: Pick<Requirement, 'percent'>): number =>
  Number((1 - percent / 100).toFixed(12));

/** What `terms` become under an input. A field that is left out stays, and null clears a mode or a reference. */
function changedTerms(terms: Terms, input: RequirementChangeInput, at: string): Terms {
  const { reliability, life = terms.life, unit = terms.unit, confidence = terms.confidence } = input;
  // 0.1 is far more likely the share that may fail than a reliability that anyone asks for.
  const isReliability =
    reliability === undefined || (reliability !== null && reliability >= 0.5 && reliability <= 0.99999999);
  demand(isReliability, `${at}.reliability`, reliability, '0.5 … 0.99999999');
  demand(confidence !== null && confidence >= 0.5 && confidence <= 0.99, `${at}.confidence`, confidence, '0.50 … 0.99');
  const percent = reliability ? Number((100 - 100 * reliability).toFixed(10)) : terms.percent;
  return {
    ...checkedTarget({ percent, life: life ?? NaN, unit: unit ?? '' }, at),
    confidence: confidence!,
    mode: input.mode === undefined ? terms.mode : optionalName(input.mode, `${at}.mode`),
    reference: input.reference === undefined ? terms.reference : optionalName(input.reference, `${at}.reference`),
  };
}

/** The same with its mission. A new one is pinned under the lock `designs`, so that no revision passes it by. */
async function changedRequirement(writing: Writing, before: Requirement, input: RequirementChangeInput, at: string) {
  const requirement: Requirement = { id: before.id, ...changedTerms(before, input, at) };
  const named = input.mission?.trim();
  const kept = input.mission === undefined ? before.mission : undefined;
  const mission = named ? await missionNamed(writing.sql, named, `${at}.mission`) : kept;
  return mission ? { ...requirement, mission } : requirement;
}

async function openRequirement(writing: Writing, id: string, expected: unknown) {
  await lock(writing, 'designs');
  const [designId = ''] = id.split('.');
  const found = await selectRow(writing.sql, designs, designId);
  const design = found && (await openDesign(writing, designId, 'id', 'no key update'));
  const requirement = design?.requirements.find((other) => other.id === id);
  if (!design || !requirement) throw refusalOf('id', 'not_found', { type: 'Requirement', id });
  const mission = requirement.mission?.name ?? null;
  checkExpected(expected, { ...requirement, reliability: reliabilityOf(requirement), mission });
  return { design, requirement };
}

const isSame = (first: Terms, second: Terms): boolean =>
  first.mission?.id === second.mission?.id &&
  (['percent', 'life', 'unit', 'confidence', 'mode', 'reference'] as const).every((key) => first[key] === second[key]);

/** One that the design has already is given back, so that a retry adds no second. */
export function createRequirement(scope: Scope, designId: string, input: RequirementChangeInput) {
  return scope.write(async (writing) => {
    await lock(writing, 'designs');
    const design = await openDesign(writing, designId, 'designId', 'no key update');
    const blank = newRequirement(designId, { percent: NaN, life: NaN, unit: '' });
    const requirement = await changedRequirement(writing, blank, input, 'input');
    const twin = design.requirements.find((other) => isSame(other, requirement));
    if (twin) return { design, requirement: twin };
    if (design.requirements.length >= MOST_REQUIREMENTS)
      throw refusalOf('designId', 'too_many_requirements', { most: MOST_REQUIREMENTS });
    const requirements = [...design.requirements, requirement];
    return { design: await changeDesign(writing, 'requirement.create', design, { requirements }), requirement };
  });
}

export function updateRequirement(
  scope: Scope,
  id: string,
  change: RequirementChangeInput,
  reason?: string | null,
  expected?: unknown,
) {
  return scope.write(async (writing) => {
    const { design, requirement: before } = await openRequirement(writing, id, expected);
    const requirement = await changedRequirement(writing, before, change, 'change');
    if (isSame(before, requirement)) return { design, requirement };
    const requirements = design.requirements.map((other) => (other === before ? requirement : other));
    return { design: await changeDesign(writing, 'requirement.update', design, { requirements }, reason), requirement };
  });
}

export function removeRequirement(
  scope: Scope,
  id: string,
  reason?: string | null,
  expected?: unknown,
): Promise<DesignRow> {
  return scope.write(async (writing) => {
    const { design, requirement } = await openRequirement(writing, id, expected);
    const others = design.requirements.filter((other) => other !== requirement);
    return changeDesign(writing, 'requirement.remove', design, { requirements: others }, reason);
  });
}
