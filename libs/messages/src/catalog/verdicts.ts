import { hinted, markKo, marks } from '../wording/controls.ts';
import { DISTRIBUTION_NAMES, type DistributionName } from '../wording/distributions.ts';
import { formatCount, formatList, formatPValue, lifeWithUnit, tidy } from '../wording/format.ts';
import { conditionName, modeName, modeNames } from '../wording/names.ts';
import { warning, type Voice } from '../wording/wording.ts';
import { ofMode } from './stress-warnings.ts';

type Doubts = { question: string } & Record<'suspects' | 'counters' | 'spikes' | 'modes', readonly string[]> & {
    undeclared?: readonly string[];
  };
/** `setting` is what assumed the β, where that is not `shape`, and `mode` whose own it is. */
type Shapes = { shape: number; estimate: number; p_value: number; setting?: string; mode?: string };

const CONDITIONS_KO = { speed: '회전수', load: '부하' };

const nameList = (items: readonly string[]): string => formatList(items, 30);
const sentences = (...parts: (string | false)[]): string => parts.filter(Boolean).join(' ');
const percent = (share: number): string => (share < 0.001 ? '<0.1%' : `${(100 * share).toFixed(1)}%`);
const unitCount = (count: number): string => formatCount(Math.round(count));

const THRESHOLD_UNITS: Partial<Record<string, string>> = { temperature: '°C', vibration: 'g' };

/** A config file has a threshold as a bare number, and a form has it with its unit or in percent. */
function thresholdOf(v: Voice, { condition, threshold }: { condition: string; threshold: number }): string {
  const unit = THRESHOLD_UNITS[condition];
  return v.either(String(threshold), unit ? `${threshold} ${unit}` : `${tidy(100 * threshold)}%`);
}

/** What stands between the bounds and a verdict. */
export const verdicts = {
  verdict_in_doubt: warning<Doubts>({
    consequence: 'bar',
    means:
      'The verdict changes if a suspect motor had failed or ran fewer hours, a single spike was no failure, or a failure was of another mode.',
    en: (p, v) =>
      sentences(
        `There is no verdict on ${p.question}, since it hangs on records that only the lab can settle.`,
        p.suspects.length > 0 &&
          `${nameList(p.suspects)} may have failed unseen: ${v.either(`say with ${v.setting('events')}`, 'mark on the dataset’s page')} whether each failed, was removed or is still running.`,
        p.counters.length > 0 &&
          `The age of ${nameList(p.counters)} counts hours that no log shows: add the missing logs, or correct the hours. If each did run them, ${v.either(`confirm with ${v.setting('events')}`, 'mark on the dataset’s page')} how it ended, or that it is running.`,
        p.spikes.length > 0 &&
          `The failure of ${nameList(p.spikes)} rests on a single sample: pass over spikes with ${hinted(v, 'hold', 'SECONDS')}, or confirm the failure at its age with ${marks(v)}.`,
        p.modes.length > 0 &&
          `Failures marked ${nameList(p.modes.map((mode) => modeName(v, mode)))} may be of the fitted mode: give each its one mode.`,
        p.undeclared !== undefined &&
          `Failures marked ${nameList(p.undeclared.map((mode) => modeName(v, mode)))} may be of a declared mode, whose stresses give them another age: name them as that mode, or declare their own in ${v.setting('modes')}.`,
      ),
    ko: (p, v) =>
      sentences(
        `${p.question}의 판정은 시험실만 확인할 수 있는 기록에 따라 달라지므로 내리지 않았습니다.`,
        p.suspects.length > 0 &&
          `고장을 놓쳤을 수 있는 모터: ${nameList(p.suspects)}. 각각 ${v.either('고장(failed), 제거(removed), 운전 중(running)', '고장, 탈거, 운전 중')} 가운데 무엇인지 ${markKo(v)}.`,
        p.counters.length > 0 &&
          `로그에 없는 시간이 운전시간에 포함된 모터: ${nameList(p.counters)}. 빠진 로그를 넣거나 시간을 고치세요. 실제로 운전한 시간이라면 각 모터의 고장, ${v.either('제거', '탈거')}, 운전 중 여부를 ${markKo(v)}.`,
        p.spikes.length > 0 &&
          `샘플 하나로만 고장 판정된 모터: ${nameList(p.spikes)}. 순간적인 튐이라면 ${hinted(v, 'hold', '초')}로 거르고, 실제 고장이라면 그 운전시간을 ${markKo(v)}.`,
        p.modes.length > 0 &&
          `모드가 ${nameList(p.modes.map((mode) => modeName(v, mode)))}인 고장은 분석한 모드의 고장일 수 있습니다. 고장마다 모드를 하나씩 지정하세요.`,
        p.undeclared !== undefined &&
          `모드가 ${nameList(p.undeclared.map((mode) => modeName(v, mode)))}인 고장은 이미 선언한 모드의 고장일 수 있으며, 그렇다면 환산 시간이 달라집니다. 그 모드와 이름을 맞추거나, ${v.setting('modes')} 설정에 별도의 모드로 선언하세요.`,
      ),
  }),
  criteria_laxer: warning<{ condition: string; threshold: number }>({
    consequence: 'bar',
    means: "A dataset's logs were judged by laxer failure criteria than their design has.",
    about: () => ['failure_criteria'],
    en: (p, v) =>
      `By the design's criteria a motor fails at ${conditionName(v, p.condition)} above ${thresholdOf(v, p)}, and these logs were not judged so strictly. Run the analysis with the design's criteria, or change those on its page.`,
    ko: (p, v) =>
      `설계의 고장 기준은 ${conditionName(v, p.condition)} ${thresholdOf(v, p)} 초과인데 이 로그는 그보다 느슨하게 판정했습니다. 설계의 기준으로 다시 분석하거나 설계 페이지에서 기준을 바꾸세요.`,
  }),
  contradicts_data: warning<{ target: string; failures: number; units: number; chance: number }>({
    consequence: 'bar',
    means: "More units failed before the target's life, or the other design's, than one that reaches it would show.",
    en: (p) =>
      `The failures speak against ${p.target}: ${unitCount(p.failures)} of ${unitCount(p.units)} units had failed by that age, and a design that just meets it shows as many with a chance of ${percent(p.chance)}. Look for the cause of the early failures, or test more units.`,
    ko: (p) =>
      `관측된 고장이 ${p.target} 조건과 맞지 않습니다. 그 시점까지 시료 ${unitCount(p.units)}대 중 ${unitCount(p.failures)}대가 고장 났는데, 이를 겨우 충족하는 설계에서 이만큼 고장 날 확률은 ${percent(p.chance)}입니다. 초기 고장의 원인을 찾거나 시료를 추가하세요.`,
  }),
  shape_contradicted: warning<Shapes & { target: string }>({
    consequence: 'bar',
    means: 'The failures reject the assumed β, and their own β gives another verdict.',
    en: (p, v) =>
      `The verdict on ${p.target} rests on β = ${p.shape}${ofMode(v, p.mode)}, which the failures reject: they give ${p.estimate.toFixed(2)} (${formatPValue(p.p_value)}). ${v.either(`Leave out ${v.setting(p.setting ?? 'shape')}`, `Leave ${v.setting(p.setting ?? 'shape')} empty`)}.`,
    ko: (p, v) =>
      `${p.target}의 판정은 β = ${p.shape}${ofMode(v, p.mode)} 가정에 달려 있는데, 고장 데이터는 이를 기각합니다(추정값 ${p.estimate.toFixed(2)}, ${formatPValue(p.p_value)}). ${v.either(`${v.setting(p.setting ?? 'shape')} 옵션을 빼세요`, `${v.setting(p.setting ?? 'shape')}를 비우세요`)}.`,
  }),
  shape_rejected: warning<Shapes>({
    consequence: 'caution',
    means: 'The failures reject the assumed β.',
    en: (p, v) =>
      `The failures reject the assumed β = ${p.shape}${ofMode(v, p.mode)}: they give ${p.estimate.toFixed(2)} (${formatPValue(p.p_value)}). Lives far from the tested ages may be far off. Compare with a fit without ${v.setting(p.setting ?? 'shape')}.`,
    ko: (p, v) =>
      `고장 데이터가 가정한 β = ${p.shape}${ofMode(v, p.mode)} 값을 기각합니다(추정값 ${p.estimate.toFixed(2)}, ${formatPValue(p.p_value)}). 시험 시간에서 먼 수명은 크게 틀릴 수 있으니 ${v.either(`${v.setting(p.setting ?? 'shape')} 옵션을 뺀`, `${v.setting(p.setting ?? 'shape')}를 비운`)} 결과와 비교하세요.`,
  }),
  other_distribution_misses: warning<{
    target: string;
    distribution: DistributionName;
    life: number;
    time_unit: string;
  }>({
    consequence: 'bar',
    means: 'Another distribution fits as well, and misses the target.',
    en: (p, v) =>
      `The ${DISTRIBUTION_NAMES.en[p.distribution]} distribution fits these data about as well or better, and misses ${p.target}: it puts that life at ${lifeWithUnit(p.life, p.time_unit)}. More failures would tell the two apart. See that fit with ${v.setting('distribution', p.distribution)}.`,
    ko: (p, v) =>
      `${DISTRIBUTION_NAMES.ko[p.distribution]} 분포도 이 데이터에 비슷하거나 더 잘 맞는데, 그 분포로는 수명이 ${lifeWithUnit(p.life, p.time_unit)}에 그쳐 목표(${p.target})에 못 미칩니다. 고장 데이터가 더 있어야 두 분포를 가릴 수 있습니다. 그 적합은 ${v.setting('distribution', p.distribution)} 설정으로 볼 수 있습니다.`,
  }),
  pooled_conditions: warning<{ condition: keyof typeof CONDITIONS_KO; lowest: number; highest: number }>({
    consequence: 'bar',
    means: 'Motors whose test runs differ in speed or load are fitted as one sample.',
    en: (p) =>
      `Motors whose test runs have a ${p.condition} of ${p.lowest} to ${p.highest} are fitted as one sample, so the result holds at no one ${p.condition}. Keep each in a dataset of its own.`,
    ko: (p) =>
      `시험의 ${CONDITIONS_KO[p.condition]} 조건이 ${p.lowest}~${p.highest} 범위로 서로 다른 모터를 한 표본으로 묶었으므로, 이 결과는 어느 한 조건의 수명도 아닙니다. 조건마다 데이터셋을 따로 두세요.`,
  }),
  mode_not_judged: warning<{ mode: string }>({
    consequence: 'bar',
    means: '`--mode` names a condition that the logs were not judged for.',
    en: (p, v) =>
      `The logs were not judged for ${conditionName(v, p.mode)}, so no failure by it could be found. Add it to ${v.setting('failure_criteria')}.`,
    ko: (p, v) =>
      `로그를 ${conditionName(v, p.mode)} 기준으로 판정하지 않았으므로 이 모드의 고장을 찾을 수 없습니다. ${v.setting('failure_criteria')}에 추가하세요.`,
  }),
  modes_differ: warning<{ modes: readonly string[]; p_value: number }>({
    consequence: 'caution',
    means: 'The failure modes have clearly different shapes, and one line is fitted through them all.',
    en: (p, v) =>
      `The failure modes ${modeNames(v, p.modes)} have clearly different shapes β (${formatPValue(p.p_value)}), so one line through them all can miss the early lives. Use ${v.setting('analysis', 'modes')}.`,
    ko: (p, v) =>
      `고장 모드(${modeNames(v, p.modes)})마다 형상 모수 β가 뚜렷이 다르므로(${formatPValue(p.p_value)}), 하나의 직선으로는 초기 수명이 틀릴 수 있습니다. ${v.setting('analysis', 'modes')}를 쓰세요.`,
  }),
};
