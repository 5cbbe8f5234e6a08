import type { RecordSet } from '@motorlife/domain';
import { BYTE_ORDER_MARK, recordsCsv, recordsDocument } from '@motorlife/export';
import { readRecords } from '@motorlife/runner';
import { EXIT } from '../output/exit-code.ts';
import { writeFiles } from '../output/export-folder.ts';
import { jsonPieces } from '../output/json.ts';
import { reportColumns, reportWarnings } from './present.ts';
import type { Run } from './run.ts';

/** Without a byte-order mark, Excel garbles anything but ASCII. With one, some scripts stumble, so it is not always there. */
const needsMark = ({ records, timeUnit }: RecordSet): boolean =>
  records.some(({ motor, mode, origin, reading }) =>
    /[^ -~]/.test(`${timeUnit}${motor}${mode}${origin?.name}${reading?.channel}`),
  );

export async function recordsCommand(run: Run): Promise<number> {
  const { controls, settings, inputs, terminal } = run;
  const set = await readRecords(inputs, settings, { ...run.options, traces: false, mission: undefined });
  if (controls.json) await terminal.print(jsonPieces(recordsDocument(set, settings.language)));
  else await terminal.print(recordsCsv(set, !process.stdout.isTTY && needsMark(set) ? BYTE_ORDER_MARK : ''));
  reportColumns(run, [{ set }]);
  reportWarnings(run, [set]);
  if (controls.export !== undefined) {
    await writeFiles(
      controls.export,
      [{ name: 'life_records.csv', content: recordsCsv(set, BYTE_ORDER_MARK) }],
      run.filesRead,
    );
    terminal.wrote(controls.export, ['life_records.csv']);
  }
  return EXIT.done;
}
