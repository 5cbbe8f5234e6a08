import { modeIn, valueIn, type PlanResult, type PlannedMode, type PlannedStress } from '@motorlife/domain';
import { formatCount, formatLife, formatStress, type Language } from '@motorlife/messages';
import { planLabels } from '@motorlife/messages/labels';
import { answer, caution, facts, paragraph, section, table, type Block, type Section } from './blocks.ts';
import { targetName } from './bound.ts';
import { givenTermText } from './assumptions.ts';
import { formatChance, formatGiven, formatLifeUp, formatShape, NOTHING } from './numbers.ts';
import { Voice } from './voice.ts';

/** Accelerated tests of motors seldom go beyond this, while a level in the wrong unit soon does. */
const STEEP_ACCELERATION = 100;

function stressesIn({ modes, stress }: PlanResult): PlannedStress[] {
  return (modes ?? [{ stress }]).flatMap((part) => part.stress ?? []);
}

/** Such as "temperature_c = 190 °C, speed = 9000". A column that several modes take is named once. */
function levelsText(stresses: readonly PlannedStress[], levelsOf: (stress: PlannedStress) => PlannedStress['test_at']) {
  const texts = stresses.flatMap((stress) =>
    Object.entries(levelsOf(stress)).map(
      ([column, level]) => `${column}\u00a0=\u00a0${formatStress(level, valueIn(stress.units, column))}`,
    ),
  );
  return [...new Set(texts)].join(', ');
}

function answerOf(plan: PlanResult, voice: Voice): Block[] {
  const words = planLabels[voice.language];
  const { units, stress, modes, limited_by, failures_allowed: failures } = plan;
  const stresses = stressesIn(plan);
  const factors = stresses.map(({ acceleration_factor }) => acceleration_factor);
  const steepest = Math.max(...factors);
  const sentence = words.answer({
    target: targetName(plan.target, voice),
    level: voice.level,
    shape: modes ? null : formatGiven(plan.shape),
    conditions: stresses.length === 0 ? null : levelsText(stresses, ({ test_at }) => test_at),
    units,
    time: voice.life(plan.test_time, formatLifeUp),
    failures,
  });
  const blocks = [answer(sentence)];
  if (limited_by !== undefined && modes!.length > 1)
    blocks.push(answer(words.limitedBy(modeIn(voice.language, limited_by))));
  if (stress && !modes) {
    blocks.push(answer(words.standsFor(voice.life(1, formatGiven), voice.lifeInBoth(stress.acceleration_factor))));
  }
  if (steepest > STEEP_ACCELERATION) blocks.push(caution(words.steep(formatLife(steepest))));
  if (stress && stress.acceleration_factor < 0.99) blocks.push(paragraph(words.mild));
  return blocks;
}

function basisSections(plan: PlanResult, voice: Voice): Section[] {
  const words = planLabels[voice.language];
  const stresses = stressesIn(plan);
  if (stresses.length === 0) return [];
  const service = [stresses[0]!.mission?.name, levelsText(stresses, ({ use }) => use)].filter(Boolean).join(', ');
  const terms = stresses.flatMap((stress) => stress.terms.map((term) => givenTermText(term, voice.language)));
  return [
    section(
      words.basis,
      facts([
        [words.service, service],
        [words.stresses, terms.join('; ')],
      ]),
    ),
  ];
}

/** The cell for what the plan works out: the units or the time. */
function sizeCell(size: { units: number | null; test_time: number | null }, { sized }: PlanResult, voice: Voice) {
  const value = size[sized];
  if (value === null) return NOTHING;
  return sized === 'units' ? formatCount(value) : voice.life(value, formatLifeUp);
}

function modesSection(plan: PlanResult, modes: readonly PlannedMode[], voice: Voice): Section {
  const words = planLabels[voice.language];
  const rows = modes.map((mode) => [
    modeIn(voice.language, mode.mode),
    formatGiven(mode.shape),
    voice.lifeInBoth(mode.stress?.acceleration_factor ?? 1),
    sizeCell(mode, plan, voice),
  ]);
  const head = [words.mode, 'β', words.benchUnit(voice.life(1, formatGiven)), words.size[plan.sized]];
  return section(words.modes, table(head, rows));
}

function passingSection(plan: PlanResult, voice: Voice): Section {
  const words = planLabels[voice.language];
  const { target, modes } = plan;
  const rows = plan.chance_of_passing.map(({ margin }, index) => [
    voice.lifeInBoth(margin * target.life),
    formatGiven(margin),
    ...(modes ?? [plan]).map(({ chance_of_passing }) => formatChance(chance_of_passing[index]!.probability)),
  ]);
  const chanceHeads = modes?.map(({ mode }) => `${words.chance}: ${modeIn(voice.language, mode)}`) ?? [words.chance];
  const head = [words.trueLife(`B${target.percent}`), words.margin, ...chanceHeads];
  return section(words.passing, table(head, rows, []), (modes?.length ?? 0) > 1 && paragraph(words.chanceByMode));
}

function shapesSection({ other_shapes, modes }: PlanResult, { language }: Voice): Section {
  const words = planLabels[language];
  const rows = other_shapes.map(({ mode, shape, confidence_level }) => [
    ...(modes ? [modeIn(language, mode!)] : []),
    formatShape(shape),
    formatChance(confidence_level),
  ]);
  const head = [...(modes ? [words.mode] : []), words.trueShape, words.confidence];
  return section(words.otherShapes, table(head, rows, modes ? [0] : []));
}

function coefficientSections(plan: PlanResult, voice: Voice): Section[] {
  const words = planLabels[voice.language];
  const rows = plan.other_coefficients?.map((other) => [
    givenTermText(other, voice.language),
    sizeCell(other, plan, voice),
  ]);
  return rows ? [section(words.otherCoefficients, table([words.coefficient, words.size[plan.sized]], rows))] : [];
}

/** A test plan in a sentence, then the chance of passing it, then what a wrong assumption would do. */
export function planSections(plan: PlanResult, language: Language): Section[] {
  const voice = new Voice({ ...plan, stress: undefined }, language);
  return [
    section(null, ...answerOf(plan, voice)),
    ...(plan.modes ? [modesSection(plan, plan.modes, voice)] : []),
    ...basisSections(plan, voice),
    passingSection(plan, voice),
    shapesSection(plan, voice),
    ...coefficientSections(plan, voice),
  ];
}
