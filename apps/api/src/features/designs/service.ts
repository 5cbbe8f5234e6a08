import { and, eq } from 'drizzle-orm';
import { rowLoader } from '../../platform/access/loaders.ts';
import { pageOf, type PageRequest } from '../../platform/access/pages.ts';
import type { Scope } from '../../platform/access/scope.ts';
import { loadFirst } from '../../platform/access/selections.ts';
import type { Writing } from '../../platform/audit/write.ts';
import { newId } from '../../platform/database/columns.ts';
import { lock } from '../../platform/database/database.ts';
import { contains, when } from '../../platform/database/filters.ts';
import { insertRow, selectRow } from '../../platform/database/rows.ts';
import { checkExpected } from '../../platform/errors/expected.ts';
import { refusalOf } from '../../platform/errors/faults.ts';
import { checkedName, normalName } from '../../platform/errors/input-checks.ts';
import { checkNameIsFree } from '../../platform/errors/like-names.ts';
import { attributeList, attributesFrom } from '../../platform/graphql/attributes.ts';
import { snakeCased } from '../../platform/graphql/key-case.ts';
import { changed } from '../../schema/changed.ts';
import { datasets } from '../../schema/datasets.ts';
import { designs, type DesignRow } from '../../schema/designs.ts';
import { checkedSettings } from '../settings/conversion.ts';
import type { DesignChangeInput } from './inputs.ts';
import { changeDesign, lockDesign, openDesign } from './open-design.ts';
import { checkedTarget, withTarget } from './requirement-list.ts';

export const findDesign = rowLoader(designs);

export const findDesignNamed = (scope: Scope, name: string) =>
  loadFirst(scope, designs, { where: eq(designs.name, normalName(name)) });

interface DesignFilter {
  readonly search: string | null;
  readonly includeArchived: boolean;
  readonly order: string;
}

export function listDesigns(scope: Scope, page: PageRequest, { search, includeArchived, order }: DesignFilter) {
  const where = and(
    when(search, (part) => contains(designs.name, part)),
    includeArchived ? undefined : eq(designs.isArchived, false),
  );
  const key = order === 'name' ? 'name' : 'sequence';
  return pageOf(scope, page, designs, { where, by: [key], isDescending: order === 'newest' });
}

async function checkPredecessor({ sql }: Writing, predecessorId: string, designId: string, field: string) {
  for (let id: string | null = predecessorId; id !== null;) {
    if (id === designId) throw refusalOf(field, 'predecessor_loop', {});
    const design: DesignRow | undefined = await selectRow(sql, designs, id);
    if (!design) throw refusalOf(field, 'not_found', { type: 'Design', id });
    id = design.predecessorId;
  }
}

/** The columns that an input sets. A field that is left out sets nothing, and null clears. */
async function columnsOf(
  writing: Writing,
  input: DesignChangeInput,
  at: string,
  design: Pick<DesignRow, 'id' | 'requirements'>,
): Promise<Partial<DesignRow>> {
  const designId = design.id;
  const { predecessorId, ratedEfficiency, defaultCriteria, target, attributes, referenceDatasetId } = input;
  const name = input.name === undefined ? undefined : checkedName(input.name ?? '', `${at}.name`);
  if (name !== undefined) {
    const all = await writing.sql.select({ id: designs.id, name: designs.name }).from(designs);
    checkNameIsFree(name, `${at}.name`, all, designId);
  }
  if (typeof predecessorId === 'string')
    await checkPredecessor(writing, predecessorId, designId, `${at}.predecessorId`);
  if (referenceDatasetId !== undefined) {
    const id = referenceDatasetId ?? '';
    const dataset = await selectRow(writing.sql, datasets, id);
    if (dataset?.designId !== designId) throw refusalOf(`${at}.referenceDatasetId`, 'not_of_design', { id });
  }
  const settings = checkedSettings(snakeCased({ ratedEfficiency, failureCriteria: defaultCriteria }), at);
  const columns = {
    name,
    predecessorId,
    referenceDatasetId,
    ratedEfficiency: ratedEfficiency && settings.rated_efficiency,
    defaultCriteria: defaultCriteria && settings.failure_criteria,
    requirements:
      target === undefined ? undefined : withTarget(design, target && checkedTarget(target, `${at}.target`)),
    attributes: attributes === undefined ? undefined : attributesFrom(attributes, `${at}.attributes`),
  };
  return Object.fromEntries(Object.entries(columns).filter(([, value]) => value !== undefined));
}

export function createDesign(scope: Scope, input: DesignChangeInput): Promise<DesignRow> {
  return scope.write(async (writing) => {
    await lock(writing, 'designs');
    const id = newId();
    const columns = await columnsOf(writing, input, 'input', { id, requirements: [] });
    const design = await insertRow(writing.sql, designs, { ...columns, id, name: columns.name! });
    writing.log('design.create', [changed('design', null, design)]);
    return design;
  });
}

export function updateDesign(
  scope: Scope,
  id: string,
  change: DesignChangeInput,
  expected?: unknown,
): Promise<DesignRow> {
  return scope.write(async (writing) => {
    // Two changes that each look harmless could together take one name, or close a loop of predecessors.
    await lock(writing, 'designs');
    const design = await openDesign(writing, id, 'id', 'no key update');
    const { name, predecessorId, referenceDatasetId, ratedEfficiency, defaultCriteria } = design;
    const attributes = attributeList(design.attributes);
    checkExpected(expected, { name, predecessorId, referenceDatasetId, ratedEfficiency, defaultCriteria, attributes });
    return changeDesign(writing, 'design.update', design, await columnsOf(writing, change, 'change', design));
  });
}

export function archiveDesign(scope: Scope, id: string, isArchived: boolean): Promise<DesignRow> {
  return scope.write(async (writing) => {
    const design = await lockDesign(writing, id, 'id', 'no key update');
    if (design.isArchived === isArchived) return design;
    return changeDesign(writing, isArchived ? 'design.archive' : 'design.unarchive', design, { isArchived });
  });
}
