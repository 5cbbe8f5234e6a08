import type { ModesAnalysis } from '@motorlife/analysis';
import { fittedPartsOf, modeIn, summaryOf, type ModesResult } from '@motorlife/domain';
import { formatList } from '@motorlife/messages';
import { carriageLabels, modeLabels } from '@motorlife/messages/labels';
import { assumptionAnswers } from '../content/assumptions.ts';
import { missionPhrase } from '../content/mission.ts';
import { rangeSentence } from '../content/target.ts';
import type { Voice } from '../content/voice.ts';

const areAllFitted = ({ parts, result }: ModesAnalysis): boolean => parts.length === result.modes.length;

export const hasOwnModels = ({ provenance: { settings } }: ModesResult): boolean =>
  (settings.modes ?? settings.stress) !== undefined;

/** Names the mode with the shortest B10, and any whose interval overlaps its own. False where none has a B10. */
function firstModeAnswer(analysis: ModesAnalysis, voice: Voice): string | false {
  const words = modeLabels[voice.language];
  const lives = analysis.parts.map(({ label, analysis: { model } }) => ({
    label,
    ...model.withConfidence({ sides: 'two' }).bLife(10),
  }));
  const first = lives.find(({ label }) => label === analysis.result.system.first_mode)!;
  if (first.estimate === null) return false;
  const [life] = voice.lifeWithBounds(first);
  const name = modeIn(voice.language, first.label);
  const closeModes = lives
    .filter(
      (other) =>
        other !== first &&
        (other.lower ?? (other.estimate === null ? Infinity : 0)) <= (first.upper ?? Number.MAX_VALUE),
    )
    .map(({ label }) => `"${modeIn(voice.language, label)}"`);
  // The mode that limits the design has been named already.
  const isNamed = limitAnswer(analysis, voice) !== false && analysis.result.system.limited_by?.mode === first.label;
  if (closeModes.length === 0 && isNamed) return false;
  if (closeModes.length === 0) return (areAllFitted(analysis) ? words.first : words.shortest)(name, life);
  const sentence = words.probablyFirst(name, life, formatList(closeModes, 5));
  return areAllFitted(analysis) ? sentence : words.ofFitted(sentence);
}

/** Where all modes are fitted alike, it is said only if it adds to which strikes first. */
function limitAnswer(analysis: ModesAnalysis, voice: Voice): string | false {
  const { result } = analysis;
  const { limited_by, first_mode } = result.system;
  if (limited_by === undefined || result.modes.length === 1 || !areAllFitted(analysis)) return false;
  if (!hasOwnModels(result) && limited_by.mode === first_mode) return false;
  const words = carriageLabels[voice.language];
  return (limited_by.reason === 'least_tested' ? words.leastTested : words.limiting)(
    modeIn(voice.language, limited_by.mode),
  );
}

function b10Answer(analysis: ModesAnalysis, voice: Voice): string {
  const { language } = voice;
  const { result } = analysis;
  const words = modeLabels[language];
  const { b10 } = summaryOf(result);
  const where = missionPhrase(result, language);
  if (b10.estimate !== null) {
    const life = voice.lifeWithBounds(b10);
    if (!areAllFitted(analysis)) return words.partialAnswer(...life);
    return where === null ? words.answer(...life) : carriageLabels[language].motorAnswer(where, ...life);
  }
  if (voice.isNeverReached(b10)) return words.neverSoMany;
  const bounds = voice.bounds(voice.shownLife(b10), voice.lifeInBoth);
  if (result.sample.failures > 0 || b10.lower === null) return voice.words.answerWithoutEstimate(bounds);
  const { noFailure, boundAlone, motorBound } = carriageLabels[language];
  if (voice.isJudged) return noFailure;
  return where === null ? motorBound(bounds) : boundAlone(where, bounds);
}

/** Whether the motor's lives can be beyond reach, since every mode that has failed strikes only a fraction. */
export function isOnlyDefective(result: ModesResult): boolean {
  const failed = fittedPartsOf(result).filter((mode) => mode.result.sample.failures > 0);
  return failed.length > 0 && failed.every((mode) => mode.result.distribution === 'defective');
}

/** What follows the verdicts: the mode that matters, the motor's B10, and what those rest on. */
export function modesAnswers(analysis: ModesAnalysis, voice: Voice): string[] {
  const { result } = analysis;
  const range = rangeSentence(10, summaryOf(result).b10Range, voice);
  const answers = [
    limitAnswer(analysis, voice),
    firstModeAnswer(analysis, voice),
    [b10Answer(analysis, voice), range].filter(Boolean).join(' '),
    voice.mission !== null && carriageLabels[voice.language].timeBaseOfModes,
    ...(hasOwnModels(result) ? assumptionAnswers(result, voice.language) : []),
  ];
  return answers.filter((text) => text !== false);
}
