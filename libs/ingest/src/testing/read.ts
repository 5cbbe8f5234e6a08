import { parseSettings } from '@motorlife/domain';
import { strToU8, zipSync } from 'fflate';
import { dateOrder, kindOf, memorySource, openTable, planLogFile, readLifeTable, runScanJob } from '../index.ts';

export const open = (content, settings = {}) => openTable(memorySource('in.csv', content), parseSettings(settings));

/** A life table's set, with each record in short: `100F`, `200S×3`, `50..100I`, and `20>100F` for an entry at 20. */
export async function readLives(content, settings = {}) {
  const table = await open(content, settings);
  if (kindOf(table) !== 'life') throw new Error('Taken for a log');
  const set = await readLifeTable(table);
  const brief = ({ time, status, start, count, entry }) =>
    `${entry === undefined ? '' : `${entry}>`}${start === null ? '' : `${start}..`}${time}${status[0].toUpperCase()}${count === 1 ? '' : `×${count}`}`;
  return { ...set, lives: set.records.map(brief).join(' '), codes: set.warnings.map(({ code }) => code) };
}

/** A log's samples as `[seconds, ...channels]`, with their lines and motors. */
export async function readSamples(
  content,
  { roles = ['temperature'], ranges = [], thresholds, fast, chunkBytes, ...settings } = {},
) {
  const table = await open(content, settings);
  if (kindOf(table) !== 'log') throw new Error('Taken for a life table');
  const plan = await planLogFile(table, { roles, ranges, thresholds });
  const scan = { ...plan.scan, dateOrder: plan.dates ? dateOrder(plan.dates, [plan.dates], false) : 'ymd' };
  const found = { plan, samples: [], lines: [], motors: [], cut: 0, skipped: 0, error: null };
  let firstLine = 1;
  const scanning = { run: async (job) => runScanJob(job, fast), spareInputs: [], spareValues: [], chunkBytes };
  for await (const started of table.reader.blocks(scan, scanning)) {
    const block = await started.block;
    for (let at = 0; at < block.samples * scan.width; at += scan.width) {
      const [time, line, label, ...channels] = block.values.subarray(at, at + scan.width);
      found.samples.push([time, ...channels].map((value) => Number(value.toPrecision(14))));
      found.lines.push(firstLine + line);
      found.motors.push(block.labels[label].motor);
    }
    found.cut += block.cut.rows;
    found.skipped += block.skipped.rows;
    if (block.error) return { ...found, error: { code: block.error.code, line: firstLine + block.error.params.line } };
    firstLine += block.lines;
  }
  return found;
}

export const refusalOf = (promise) =>
  promise.then(
    () => null,
    (error) => error.detail ?? error,
  );

/** A list of `[type, target]`, with the ids r0, r1 and so on. */
export function relationships(list) {
  const one = ([type, target], i) =>
    `<Relationship Id="r${i}" Type="http://purl.oclc.org/ooxml/officeDocument/relationships/${type}" Target="${target}"/>`;
  return `<Relationships>${list.map(one).join('')}</Relationships>`;
}

/** An .xlsx of sheets given as rows. A cell is text, a number, or the XML inside `<c …` for anything else. */
export function workbook(sheets, extra = {}) {
  const cell = (value, reference) => {
    if (value === null) return '';
    if (typeof value === 'object') return `<c r="${reference}" ${value.xml}</c>`;
    if (typeof value === 'number') return `<c r="${reference}"><v>${value}</v></c>`;
    return `<c r="${reference}" t="inlineStr"><is><t>${value.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</t></is></c>`;
  };
  const row = (cells, index) =>
    cells.length === 0
      ? ''
      : `<row r="${index + 1}">${cells.map((value, at) => cell(value, String.fromCharCode(65 + at) + (index + 1))).join('')}</row>`;
  const names = Object.keys(sheets);
  const parts = {
    'xl/workbook.xml': `<workbook><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/_rels/workbook.xml.rels': relationships([
      ...names.map((_, i) => ['worksheet', `s${i}.xml`]),
      ['styles', 'styles.xml'],
      ['sharedStrings', 'sharedStrings.xml'],
    ]),
    'xl/sharedStrings.xml': '<sst/>',
    // Styles 1 to 3: a percent, a date with a time, and a duration.
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd hh:mm"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="9"/><xf numFmtId="164"/><xf numFmtId="46"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/s${i}.xml`,
        `<worksheet><sheetData>${sheets[name].map(row).join('')}</sheetData></worksheet>`,
      ]),
    ),
    ...extra,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}
