import { systemPredictionTable, systemReliabilityTable, type ModesAnalysis } from '@motorlife/analysis';
import { fittedPartsOf, groupBy, modeIn, summaryOf } from '@motorlife/domain';
import { formatList, type Audience, type Language, type Message } from '@motorlife/messages';
import { methodLabels, reportLabels } from '@motorlife/messages/labels';
import { basisOf, countsText, methodText } from '../content/basis.ts';
import { answer, type Block, type Fact } from '../content/blocks.ts';
import { cautionBlocks } from '../content/cautions.ts';
import { forecastAnswer } from '../content/forecast.ts';
import { missionName } from '../content/mission.ts';
import { banner, bannerLife, type Story } from '../content/story.ts';
import { targetAnswers } from '../content/target.ts';
import { Voice } from '../content/voice.ts';
import type { KindExport } from './kind.ts';
import { isOnlyDefective, modesAnswers } from './modes-answers.ts';
import { modesSections } from './modes-sections.ts';

function leadOf(analysis: ModesAnalysis, voice: Voice): Block[] {
  const { result } = analysis;
  const { forecast } = summaryOf(result);
  const isOfModeAlone = ({ code }: Message) => !result.warnings.some((warning) => warning.code === code);
  return [
    ...cautionBlocks(result.warnings, voice.messages),
    ...fittedPartsOf(result).flatMap((mode) =>
      cautionBlocks(mode.result.warnings.filter(isOfModeAlone), voice.messages, modeIn(voice.language, mode.label)),
    ),
    ...[...targetAnswers(analysis, voice), ...modesAnswers(analysis, voice)].map((text) => answer(text)),
    ...(forecast[0] ? [answer(forecastAnswer(forecast[0], voice))] : []),
  ];
}

/** Where the modes are fitted differently, each method is named by its mode. */
function basisOfModes({ result, sample }: ModesAnalysis, voice: Voice): Fact[] {
  const fits = fittedPartsOf(result);
  const basis = basisOf(
    countsText(result.sample, sample, voice),
    fits.map((mode) => mode.result),
    voice,
  );
  const byMethod = groupBy(fits, (mode) => methodText(mode.result, voice));
  if (byMethod.size === 1) return basis;
  const methods = [...byMethod].map(
    ([method, alike]) => `${formatList(alike.map(({ label }) => modeIn(voice.language, label)))}: ${method}`,
  );
  return basis.map(([name, value]) => [name, name === voice.words.method ? methods.join('; ') : value]);
}

function story(analysis: ModesAnalysis, language: Language, audience: Audience): Story {
  const { result } = analysis;
  const {
    b10,
    equivalent,
    worstTarget,
    conditions: { mission },
  } = summaryOf(result);
  const distribution = isOnlyDefective(result) ? 'defective' : undefined;
  const stress = mission ? { mission } : undefined;
  const voice = new Voice({ ...result, equivalent, target: worstTarget, distribution, stress }, language, audience);
  const { modes: combination, leastTested } = methodLabels[language];
  return {
    voice,
    title: reportLabels[language].titles.modes,
    headline: banner('Failure Mode Analysis Result', [
      `Modes: ${formatList(result.modes.map(({ label }) => label))}`,
      `First Mode: ${result.system.first_mode}`,
      `B10 Life: ${bannerLife(b10, result.time_unit, distribution && 'does not exist')}`,
      ...(mission ? [`Mission: ${missionName(result)}`] : []),
    ]),
    lead: leadOf(analysis, voice),
    basis: basisOfModes(analysis, voice),
    sections: modesSections(analysis, voice),
    methods: { combination: result.sample.failures > 0 ? combination : leastTested },
  };
}

export const modes: KindExport<ModesAnalysis> = {
  story,
  lifeTables: (analysis) => [
    {
      result: analysis.result,
      reliability: systemReliabilityTable(analysis),
      prediction: systemPredictionTable(analysis),
    },
  ],
};
