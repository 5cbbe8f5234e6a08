import { planTest } from '@motorlife/analysis';
import { parsePlanSettings, parseSettings, type LifeRecord, type TargetResult } from '@motorlife/domain';
import type { Uniform } from '@motorlife/weibull';
import { complete, randomlySuspended, runTest, stoppedAtFailure, stoppedAtTime, type TestDesign } from './designs.ts';
import { highest, rowOf, type Section } from './section.ts';
import { anyShape, record, resultOf, shares, trueLife } from './trials.ts';

/** A verdict is one-sided, so its stated risk is 10 %. The rest allows for the error of the simulation. */
const MOST_WRONG = 0.12;

const verdictOn = (records: LifeRecord[], life: number, shape?: number): TargetResult =>
  resultOf(records, parseSettings({ target: `b10=${life}`, shape })).target!;

const boundReaches = ({ lower, life }: TargetResult): boolean => lower !== null && lower >= life;

const stoppedAt = (units: number, time: number): TestDesign => ({ name: '', units, removal: () => time });

const BENCH_TESTS = [complete(5), complete(10), stoppedAtFailure(10, 4), stoppedAtTime(12, 50), randomlySuspended(15)];

export function verdictRisks(tests: number): Section {
  const measured = BENCH_TESTS.map((design) =>
    shares(`verdict ${design.name}`, tests, (uniform) => {
      const shape = anyShape(uniform);
      const { records } = runTest(design, shape, uniform);
      const { verdict } = verdictOn(records, trueLife(shape, 0.1));
      const easy = verdictOn(records, trueLife(shape, 0.01));
      return [verdict === 'met', verdict === 'missed', boundReaches(easy), easy.verdict === 'met'];
    }),
  );
  return {
    title: 'Verdicts',
    text: `The first two columns are for a target that equals the true B10, where 10 % is right for each. The last two are for a good design, whose true B1 is the B10 asked for: their difference is what the [bars](methods.md#a-verdict-that-can-be-signed) cost. ${tests} tests for each row, with the shapes mixed.`,
    header: ['Test', 'Met', 'Missed', 'Good design: bound reaches the target', 'Good design: met'],
    rows: BENCH_TESTS.map(({ name }, i) => rowOf(name, measured[i]!)),
    goal: {
      claim: 'A design just on its target is called met, or missed',
      worst: Math.max(...highest(measured).slice(0, 2)),
      limit: MOST_WRONG,
      side: 'at most',
    },
  };
}

/** Each plan is a number of units, and of the failures that it allows. */
const PLANS = [
  [3, 0],
  [6, 0],
  [6, 1],
  [6, 3],
  [10, 2],
  [15, 5],
] as const;
/** The cumulative hazard to which a test runs, as a multiple of the plan's. */
const OVERRUNS = [1.25, 1.5, 2];

export function plannedTests(tests: number): Section {
  const measured = PLANS.map(([units, failures_allowed]) =>
    shares(`plan ${units} ${failures_allowed}`, tests, (uniform) => {
      const shape = anyShape(uniform);
      const life = trueLife(shape, 0.1);
      const { test_time } = planTest(parsePlanSettings({ target: `b10=${life}`, shape, units, failures_allowed }));
      const judge = (design: TestDesign) => {
        const { records } = runTest(design, shape, uniform);
        const failures = records.filter(({ status }) => status === 'failed').length;
        return { ...verdictOn(records, life, shape), failures };
      };
      const { verdict, failures, barred_by } = judge(stoppedAt(units, test_time));
      const others = [
        ...OVERRUNS.map((factor) => stoppedAt(units, test_time * factor ** (1 / shape))),
        stoppedAtFailure(units, failures_allowed + 1),
      ];
      const isBroken = failures <= failures_allowed && verdict !== 'met' && barred_by!.length === 0;
      return [isBroken, verdict === 'met', ...others.map((design) => judge(design).verdict === 'met')];
    }),
  );
  return {
    title: 'Planned tests',
    text: `A design just on its target, tested with its true β assumed; "met" is right in at most 10 %. The lower bound is then the higher of the χ² bound and the plan's, so it is also tried on tests that ran longer than planned (the worst of ${OVERRUNS.join(', ')} times the plan's cumulative hazard), or that stopped at the first failure too many. ${tests} tests for each row, with the shapes mixed.`,
    header: [
      'Plan',
      'Passed its plan, yet not met with no bar',
      'Met: as planned',
      'Ran longer',
      'Stopped at a failure',
    ],
    rows: PLANS.map(([units, allowed], i) => {
      const [broken, asPlanned, ...others] = measured[i]!;
      const cells = [broken!, asPlanned!, Math.max(...others.slice(0, -1)), others.at(-1)!];
      return rowOf(`${units} motors, failures allowed: ${allowed}`, cells);
    }),
    goal: {
      claim: 'A planned test passes a design just on its target',
      worst: Math.max(...highest(measured).slice(1)),
      limit: MOST_WRONG,
      side: 'at most',
    },
  };
}

const SILENT_SHARE = 0.6;
/** A log that ends before this share of the longest makes its motor a suspect. */
const EARLY = 0.9;

/** Some of the failures before `until`, a share of the longest log, only stop logging. */
function withSilentFailures(records: readonly LifeRecord[], until: number, uniform: Uniform): LifeRecord[] {
  const longest = Math.max(...records.map(({ time }) => time));
  return records.map((unit, index) => {
    const hours = unit.time;
    if (unit.status !== 'failed' || hours > until * longest || uniform() >= SILENT_SHARE) return unit;
    const worst = { code: 'ended_early', status: 'failed', hours, mode: null } as const;
    const logged = {
      hours,
      worst: hours < EARLY * longest ? worst : null,
      best: null,
      operatingTemperature: null,
      clock: null,
    };
    return record(hours, 'suspended', { motor: `M${index}`, logged });
  });
}

export function silentFailures(tests: number): Section {
  const study = (until: number, when: string) =>
    [complete(10), stoppedAtTime(12, 50), stoppedAtFailure(15, 8)].map((design) => {
      const name = `${design.name}; silent ${when}`;
      const measured = shares(name, tests, (uniform) => {
        const shape = anyShape(uniform);
        const records = withSilentFailures(runTest(design, shape, uniform).records, until, uniform);
        const targets = [undefined, shape].map((assumed) => verdictOn(records, trueLife(shape, 0.1), assumed));
        return targets.flatMap((target) => [boundReaches(target), target.verdict === 'met']);
      });
      return { name, measured };
    });
  const suspected = study(EARLY, 'before the last tenth');
  const anyTime = study(1, 'at any time');
  const [, estimated, , known] = highest(suspected.map(({ measured }) => measured));
  return {
    title: 'Failures that only stop logging',
    text: `A design just on its target, ${100 * SILENT_SHARE} % of whose failures cross no threshold and pass for suspensions. The bound alone would pass it far too often, but the verdict must also hold with each suspect as a failure. The goal is for the first three rows. The others show a limit: a log that ends in the last tenth of the longest cannot be told from one of a survivor. ${tests} tests for each row, with the shapes mixed.`,
    header: ['Test', 'Bound reaches the target', 'Met', 'Known β: bound reaches it', 'Known β: met'],
    rows: [...suspected, ...anyTime].map(({ name, measured }) => rowOf(name, measured)),
    goal: {
      claim: 'Suspects have failed, and a design just on its target is met',
      worst: Math.max(estimated!, known!),
      limit: MOST_WRONG,
      side: 'at most',
    },
  };
}

/** A share of the units have a flaw, and fail between 50 and 100 h. The others wear out far later. */
const flawed = (units: number, share: number, uniform: Uniform): LifeRecord[] =>
  Array.from({ length: units }, () =>
    record(uniform() < share ? 100 * (0.5 + uniform() / 2) : trueLife(6, uniform()), 'failed'),
  );

export function wrongModels(tests: number): Section {
  type Trial = (uniform: Uniform) => TargetResult;
  const assuming = (design: TestDesign, shape: number, assumed: number): [string, Trial] => [
    `${design.name}; β is ${shape}, and ${assumed} is assumed`,
    (uniform) => verdictOn(runTest(design, shape, uniform).records, trueLife(shape, 0.1), assumed),
  ];
  const cases: [string, Trial][] = [
    assuming(complete(5), 1, 3),
    assuming(complete(10), 1, 3),
    assuming(stoppedAtTime(12, 50), 1, 3),
    assuming(complete(10), 2, 3),
    ...[10, 50].map((units): [string, Trial] => [
      `${units} motors, all failed; 15 % have a flaw and fail early`,
      (uniform) => verdictOn(flawed(units, 0.15, uniform), 100),
    ]),
  ];
  const rows = cases.map(([name, trial]) => {
    const measured = shares(name, tests, (uniform) => {
      const target = trial(uniform);
      return [boundReaches(target), target.verdict === 'met'];
    });
    return rowOf(name, measured);
  });
  return {
    title: 'When the model is wrong',
    text: `Designs that are at best just on their target, fitted with a wrong β or with one line through two populations. No bound keeps its risk then. The bars take away the passes that the failures themselves speak against, and no more: a small test cannot show that a β is somewhat off. ${tests} tests for each row.`,
    header: ['Test', 'Bound reaches the target', 'Met'],
    rows,
  };
}
