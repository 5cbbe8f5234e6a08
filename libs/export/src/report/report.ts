import { fitsOf, type Analysis, type Comparison, type LabelledSet } from '@motorlife/analysis';
import { leadFigure, probabilityFigure, stressFigures } from '@motorlife/charts';
import { fittedPartsOf, labelledWarningsOf, modeIn } from '@motorlife/domain';
import type { Language } from '@motorlife/messages';
import { reportLabels } from '@motorlife/messages/labels';
import { facts, titledFor } from '../content/blocks.ts';
import { modelCheckSections } from '../content/checks.ts';
import { amendmentsSection, custodyFacts, custodySection } from '../content/custody.ts';
import { inputSections } from '../content/inputs.ts';
import { flagLines, scopeLines, type FitFlag } from '../content/scope.ts';
import { inputsOf, missionFilesOf, subjectName, wholeResultsOf } from '../content/subject.ts';
import { tell } from '../kinds/kinds.ts';
import { blockMarkup, inRows, sectionMarkup, titled } from './blocks.ts';
import { crossCheckSections } from './cross-check.ts';
import { figuresMarkup, furtherFigures } from './figures.ts';
import { keyFigures } from './key-figures.ts';
import { markup } from './markup.ts';
import { methodsSection } from './methods.ts';
import { provenanceMarkup } from './provenance.ts';
import { recordsMarkup } from './records.ts';
import { requirementSections, storedCautions, verdictsOnLives, type StoredFit } from './stored-fit.ts';
import { STYLE } from './style.ts';
import { svgOf } from './svg.ts';
import { tracesMarkup } from './traces.ts';
import { warningSections } from './warnings.ts';

/** The page may load nothing and run nothing, wherever it is opened. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

const PLOT_HEIGHT = 310;

function scopeLinesOf(analysis: Analysis | Comparison, language: Language): string[] {
  return [...new Set(wholeResultsOf(analysis).flatMap(({ result }) => scopeLines(result, language)))];
}

/** The fits, with each mode under its name in the report's language. */
function namedFitsOf(analysis: Analysis | Comparison, language: Language) {
  const named = fittedPartsOf(analysis.result, (mode) => modeIn(language, mode));
  const names = new Map(fittedPartsOf(analysis.result).map(({ label }, index) => [label, named[index]!.label]));
  return fitsOf(analysis).map((fit) => ({ ...fit, label: names.get(fit.label) ?? fit.label }));
}

/** `probability_plot.svg`. */
export async function probabilityPlot(
  analysis: Analysis | Comparison,
  sets: readonly LabelledSet[],
  language: Language,
  flags: readonly FitFlag[],
): Promise<string> {
  const lines = [subjectName(analysis, sets), ...scopeLinesOf(analysis, language), ...flagLines(flags, language)];
  const subtitle = lines.some(Boolean) ? lines.filter(Boolean) : undefined;
  const { spec } = probabilityFigure(analysis, { language, height: PLOT_HEIGHT, subtitle });
  return `<?xml version="1.0" encoding="UTF-8"?>\n${await svgOf(spec, 'plot')}\n`;
}

/** `report.html`: one file, with no script and no date of its own, so that the same analysis gives the same bytes. */
export async function report(
  analysis: Analysis | Comparison,
  sets: readonly LabelledSet[],
  language: Language,
  custody?: StoredFit,
): Promise<string> {
  const words = reportLabels[language];
  const story = tell(analysis, language, custody?.audience);
  const { voice, title, lead, basis, sections } = story;
  const verdicts = sections.filter(({ isVerdict }) => isVerdict);
  const details = sections.filter(({ isVerdict }) => !isVerdict);
  const fits = namedFitsOf(analysis, language);
  const { time_unit } = analysis.result;
  const { provenance } = analysis.kind === 'comparison' ? analysis : analysis.result;
  const subject = custody ? sets[0]!.label : subjectName(analysis, sets);
  const inputs = inputsOf(analysis);
  const warnings = labelledWarningsOf(analysis.result).map(({ warning }) => warning);
  const warned = warnings.length === 0 ? [] : [[voice.words.warnings, words.warningsBelow(warnings.length)] as const];
  const parts = fittedPartsOf(analysis.result, (mode) => modeIn(language, mode));
  const checksOfParts = parts.flatMap(({ label, result }) => titledFor(label, modelCheckSections(result, voice)));
  const questionFigure = leadFigure(analysis, language);
  const question = questionFigure && (await figuresMarkup([questionFigure], 'question'));
  const plot = probabilityFigure(analysis, { language, height: PLOT_HEIGHT });
  const probability = await figuresMarkup([plot], 'probability');
  const body = [
    markup`<header><h1>${title}</h1><p>${[subject, ...scopeLinesOf(analysis, language)].filter(Boolean).join(' · ')}</p></header>\n`,
    custody && storedCautions(custody, language).map(blockMarkup),
    lead.filter(({ kind }) => kind === 'caution').map(blockMarkup),
    markup`<div class="lead">${lead.filter(({ kind }) => kind !== 'caution').map(blockMarkup)}</div>\n`,
    analysis.fit !== null &&
      keyFigures(analysis.result, custody ? verdictsOnLives(custody, analysis.result) : [], voice),
    blockMarkup(facts([...basis, ...warned, ...(custody ? custodyFacts(custody, language) : [])])),
    custody && requirementSections(custody, time_unit, voice.messages).map(sectionMarkup),
    verdicts.map(sectionMarkup),
    question ?? probability,
    [...warningSections(analysis, voice.messages), ...details.slice(0, 1)].map(sectionMarkup),
    question && probability,
    details.slice(1).map(sectionMarkup),
    await figuresMarkup(stressFigures(analysis, language), 'stress'),
    checksOfParts.map(sectionMarkup),
    crossCheckSections(fits, voice).map(sectionMarkup),
    titled(words.charts, inRows(await figuresMarkup(furtherFigures(analysis, language), 'further'), 2)),
    recordsMarkup(sets, language),
    custody && sectionMarkup(amendmentsSection(custody, time_unit, language)),
    await tracesMarkup(sets, language),
    [methodsSection(fits, story), ...inputSections(inputs, language)].map(sectionMarkup),
    provenanceMarkup(inputs, missionFilesOf(analysis), provenance, language, custody !== undefined),
    custody && sectionMarkup(custodySection(custody, warnings, voice.messages)),
  ];
  return markup`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}${subject && `: ${subject}`}</title>
<style>${STYLE}</style>
</head>
<body><main>
${body}</main></body>
</html>
`.source;
}
