import { join } from 'node:path';
import { TestServer, until } from '@motorlife/testbed';
import type { Visitor } from './visitor.ts';

export interface View {
  readonly name: string;
  readonly path: string;
  /** What to do there before looking. */
  readonly act?: (visitor: Visitor) => Promise<void>;
}

export async function showView(visitor: Visitor, { path, act }: View): Promise<void> {
  await visitor.visit(path);
  await act?.(visitor);
}

interface Design {
  readonly id: string;
  readonly referenceDataset: {
    id: string;
    loggedMotors: { nodes: { serial: string; record: { status: string } }[] };
    failureRecords: { totalCount: number };
  };
  readonly currentFit: { id: string; status: string } | null;
  readonly arrhenius: { id: string } | null;
}

const DESIGNS = `{ designs(first: 3, orderBy: OLDEST, search: "simulated") { nodes { id currentFit { id status }
  referenceDataset { id loggedMotors(first: 10) { nodes { serial record { status } } } } } } }`;
const EXAMPLES = `{ designs { nodes { id currentFit { id } arrhenius: currentFit(kind: ARRHENIUS) { id }
  referenceDataset { id failureRecords(first: 0) { totalCount } } } } }`;

const VALIDATED = `{ design(name: "Production motor (simulated)") { id headlineFit { id } referenceDataset { id }
  requirements { mission { id } } } }`;

interface Validated {
  readonly id: string;
  readonly headlineFit: { id: string };
  readonly referenceDataset: { id: string };
  readonly requirements: { mission: { id: string } }[];
}

/** A draft of the analysis form that carries one stress to a steady level. */
const IN_SERVICE = {
  analysis: 'stress',
  stress: [{ column: 'winding_temp_c', relation: 'arrhenius', isGiven: true, coefficient: '0.9' }],
  mission: '',
  use: [{ column: 'winding_temp_c', level: '120' }],
  shape_range: '1.5..3.5',
};

/** A server with the demo data, and the link that signs in to it. */
export async function startDemo(): Promise<{ server: TestServer; link: string }> {
  const server = await new TestServer().start('--demo');
  const link = await until('the link', () => /\/sign-in#\S+/.exec(server.process!.output.stdout)?.[0]);
  return { server, link };
}

const click = (selector: string) => async (visitor: Visitor) => {
  await visitor.page.locator(selector).first().click();
  await visitor.settle();
};

async function chooseLogs(visitor: Visitor): Promise<void> {
  await visitor.page
    .locator('input[multiple]')
    .setInputFiles([1, 2, 3].map((number) => join('data', `test_00${number}.csv`)));
  await visitor.page.locator('.column-head').first().waitFor();
}

/** Every page of the client, and each tab of those that have them. */
export async function viewsOf(server: Pick<TestServer, 'ask'>): Promise<View[]> {
  const nodesOf = async (query: string) => (await server.ask<{ nodes: Design[] }>(query)).nodes;
  const generations = await nodesOf(DESIGNS);
  const all = await nodesOf(EXAMPLES);
  const { id, referenceDataset: logs } = generations.at(-1)!;
  const approved = generations.findLast(({ currentFit }) => currentFit?.status === 'APPROVED')!.currentFit!.id;
  const table = all.find(({ referenceDataset }) => referenceDataset.failureRecords.totalCount > 50)!.referenceDataset;
  const failed = logs.loggedMotors.nodes.find(({ record }) => record.status === 'FAILED')!;
  const validated = await server.ask<Validated>(VALIDATED);
  const validationForm = `/analysis?dataset=${validated.referenceDataset.id}`;
  const tabs = (name: string, path: string, keys: string[]) => [
    { name, path },
    ...keys.map((key) => ({ name: `${name}-${key}`, path: `${path}?tab=${key}` })),
  ];
  return [
    { name: 'overview', path: '/' },
    { name: 'import', path: '/import' },
    { name: 'import-preview', path: '/import', act: chooseLogs },
    ...tabs('dataset', `/datasets/${logs.id}`, ['events', 'runs', 'files', 'fits']),
    { name: 'motor', path: `/datasets/${logs.id}?motor=${encodeURIComponent(failed.serial)}` },
    { name: 'records', path: `/datasets/${table.id}` },
    { name: 'analysis', path: `/analysis?dataset=${logs.id}` },
    { name: 'analysis-modes', path: validationForm },
    { name: 'analysis-service', path: `${validationForm}&settings=${encodeURIComponent(JSON.stringify(IN_SERVICE))}` },
    ...tabs('result', `/results/${approved}`, ['remaining', 'simulation', 'trace', 'review']),
    { name: 'result-arrhenius', path: `/results/${all.find(({ arrhenius }) => arrhenius)!.arrhenius!.id}` },
    { name: 'history', path: `/designs/${id}` },
    { name: 'designs', path: '/designs' },
    { name: 'design-form', path: '/designs', act: click('tbody button') },
    { name: 'compare', path: `/compare?fits=${generations.map(({ currentFit }) => currentFit!.id).join()}` },
    { name: 'audit', path: '/audit?what=corrections', act: click('.entry > button') },
    { name: 'validation', path: `/designs/${validated.id}` },
    { name: 'result-validation', path: `/results/${validated.headlineFit.id}` },
    { name: 'missions', path: '/missions' },
    { name: 'mission', path: `/missions/${validated.requirements[0]!.mission.id}` },
    { name: 'planner', path: '/planner' },
    ...tabs('settings', '/settings', ['tokens', 'users', 'rules']),
  ];
}
