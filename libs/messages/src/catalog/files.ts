import { hinted } from '../wording/controls.ts';
import { formatCount, formatList } from '../wording/format.ts';
import { at, atKo, type Place } from '../wording/place.ts';
import { offScreen, warning, wording } from '../wording/wording.ts';

/** Finding a file, decoding it, and finding the table in it. */
export const files = {
  file_not_found: offScreen<{ file: string; link?: string; target?: string }>({
    en: (p) =>
      p.link
        ? `${p.link} is a link to ${p.target}, which is not there. Connect its drive or share, or mend or remove the link.`
        : `${p.file} was not found. Check the path; put quotes around one that has spaces.`,
    ko: (p) =>
      p.link
        ? `${p.link} 링크의 대상(${p.target})이 없습니다. 드라이브나 공유 폴더를 연결하거나, 링크를 고치거나 지우세요.`
        : `${p.file}을(를) 찾을 수 없습니다. 경로를 확인하세요. 공백이 있는 경로는 따옴표로 묶으세요.`,
  }),
  no_files_found: offScreen<{ input: string }>({
    en: (p) => `${p.input}: no such tables or logs. Check the folder or pattern, or name the files one by one.`,
    ko: (p) => `${p.input}: 해당하는 표나 로그 파일이 없습니다. 폴더나 패턴을 확인하거나 파일을 직접 지정하세요.`,
  }),
  files_skipped: warning<{ files: readonly string[] }>({
    consequence: 'note',
    means: 'A folder has files that are no tables, such as photos. One that may hold motors is refused.',
    en: (p, v) =>
      `Not read, since their extensions are not those of tables: ${formatList(p.files)}. To read one, ${v.either('name it in --input', 'import it by itself')}.`,
    ko: (p, v) =>
      `표 형식의 확장자가 아니어서 읽지 않았습니다: ${formatList(p.files)}. 읽으려면 ${v.either('--input에 직접 지정하세요', '그 파일만 따로 가져오세요')}.`,
  }),
  file_unreadable: wording<{ file: string; reason: string }>({
    en: (p) =>
      `${p.file} cannot be read (${p.reason}). Check that it is a file, that you may read it, and that no other program has locked it.`,
    ko: (p) =>
      `${p.file}을(를) 읽을 수 없습니다(${p.reason}). 권한과, 다른 프로그램이 파일을 잠그고 있지 않은지 확인하세요.`,
  }),
  file_changed: wording<{ file: string }>({
    en: (p) => `${p.file} was rewritten while it was being read. Run again, or work on a copy.`,
    ko: (p) => `${p.file}을(를) 읽는 도중에 내용이 바뀌었습니다. 다시 실행하거나 복사본을 사용하세요.`,
  }),
  same_content: warning<{ file: string; other: string }>({
    consequence: 'caution',
    means: 'A dataset has two files with the same bytes, through `APPEND` or from 0.1.0.',
    en: (p) =>
      `${p.file} has the same bytes as ${p.other}, and both were counted. If it is a copy, remove it from the dataset.`,
    ko: (p) =>
      `${p.file}의 내용이 ${p.other}와(과) 완전히 같은데 둘 다 집계했습니다. 복사본이라면 데이터셋에서 제거하세요.`,
  }),
  binary_file: wording<{ file: string; format: string | null }>({
    en: (p) =>
      `${p.file} is not a table but a binary file${p.format ? ` (${p.format})` : ''}. Export the data as CSV or .xlsx.`,
    ko: (p) =>
      `${p.file}은(는) 표가 아닌 이진 파일${p.format ? `(${p.format})` : ''}입니다. 데이터를 CSV나 .xlsx로 내보내세요.`,
  }),
  old_workbook: wording<{ file: string }>({
    en: (p) =>
      `${p.file} is an old (.xls), password-protected or other workbook that cannot be read. Open it in Excel and use File > Save As > Excel Workbook (.xlsx) or CSV, with no password.`,
    ko: (p) =>
      `${p.file}은(는) 읽을 수 없는 통합 문서입니다(이전 .xls 형식, 암호 보호 등). Excel에서 열어 파일 > 다른 이름으로 저장에서 암호 없이 Excel 통합 문서(.xlsx)나 CSV로 저장하세요.`,
  }),
  damaged_file: wording<{ file: string; format: string }>({
    en: (p) => `${p.file} is a damaged or incomplete ${p.format} file. Copy or save it again.`,
    ko: (p) => `${p.file}은(는) 손상되었거나 불완전한 ${p.format} 파일입니다. 다시 복사하거나 저장하세요.`,
  }),
  workbook_too_large: wording<{ file: string; limit_mb: number }>({
    en: (p) => `${p.file} unpacks to more than ${p.limit_mb} MB, the limit for a workbook. Save the sheet as CSV.`,
    ko: (p) => `${p.file}의 압축을 풀면 통합 문서 한도인 ${p.limit_mb} MB를 넘습니다. 시트를 CSV로 저장하세요.`,
  }),
  sheet_not_found: wording<{ file: string; sheet: string; sheets: readonly string[] }>({
    en: (p, v) => `${p.file} has no sheet "${p.sheet}". Give ${v.setting('sheet')} one of: ${formatList(p.sheets)}.`,
    ko: (p, v) =>
      `${p.file}에 "${p.sheet}" 시트가 없습니다. ${v.setting('sheet')}에 다음 중 하나를 지정하세요: ${formatList(p.sheets)}.`,
  }),
  ambiguous_sheet: wording<{ file: string; sheets: readonly string[] }>({
    en: (p, v) =>
      `${p.file} has a table on several sheets: ${formatList(p.sheets)}. Choose one with ${hinted(v, 'sheet', 'NAME')}. If they hold motors of one test, save each sheet as a file of its own, and give all of those.`,
    ko: (p, v) =>
      `${p.file}의 여러 시트에 표가 있습니다: ${formatList(p.sheets)}. ${v.either(`${v.setting('sheet', '이름')}으로`, `${v.setting('sheet')}에서`)} 하나를 고르세요. 시트마다 같은 시험의 모터가 들어 있다면 각 시트를 별도 파일로 저장해 모두 넣으세요.`,
  }),
  unknown_encoding: wording<{ encoding: string }>({
    en: (p, v) =>
      `"${p.encoding}" is not a known encoding. Give ${v.setting('encoding')} one such as utf-8, utf-16le, cp949 or windows-1252.`,
    ko: (p, v) =>
      `"${p.encoding}" 인코딩은 알 수 없습니다. ${v.setting('encoding')}에 utf-8, utf-16le, cp949, windows-1252 등을 지정하세요.`,
  }),
  wrong_encoding: wording<Place & { encoding: string }>({
    en: (p, v) =>
      `${at(p)}: a name is not valid ${p.encoding} text. Name the file's encoding, such as ${v.setting('encoding', 'cp949')}.`,
    ko: (p, v) =>
      `${atKo(p)}: 이름이 올바른 ${p.encoding} 텍스트가 아닙니다. ${v.either(`${v.setting('encoding', 'cp949')}처럼 인코딩을`, `${v.setting('encoding')}을 cp949처럼`)} 지정하세요.`,
  }),
  no_data: wording<{ file: string }>({
    en: (p) => `${p.file} is empty or has no data rows. It needs a row for each motor or sample.`,
    ko: (p) => `${p.file}이(가) 비어 있거나 데이터 행이 없습니다. 모터나 샘플마다 한 행이 필요합니다.`,
  }),
  empty_log: warning<{ file: string }>({
    consequence: 'caution',
    means: 'A log has a header and no samples.',
    en: (p) => `${p.file} has no samples, and was left out. If it should have some, copy it from the bench again.`,
    ko: (p) => `${p.file}에 샘플이 없어 제외했습니다. 샘플이 있어야 하는 파일이라면 시험기에서 다시 복사하세요.`,
  }),
  no_table: wording<{ file: string; searched_lines?: number }>({
    en: (p) =>
      p.searched_lines
        ? `${p.file} has no table in its first ${p.searched_lines} lines, and no later ones are searched. If a table follows, delete the lines above its header.`
        : `${p.file} is not a table: no data rows with numbers were found. Cells must be separated by commas, semicolons, tabs or pipes.`,
    ko: (p) =>
      p.searched_lines
        ? `${p.file}의 처음 ${p.searched_lines}줄에서 표를 찾지 못했으며, 그 뒤는 찾지 않습니다. 표가 더 아래에 있다면 머리글 위의 줄을 지우세요.`
        : `${p.file}은(는) 표가 아닙니다. 숫자가 있는 데이터 행을 찾지 못했습니다. 셀은 쉼표, 세미콜론, 탭 또는 세로줄로 구분해야 합니다.`,
  }),
  line_too_long: wording<Place & { limit_bytes: number }>({
    en: (p) =>
      `${at(p)} is longer than the limit of 1 MB (${formatCount(p.limit_bytes)} bytes). Check that the file is a table with a line for each row.`,
    ko: (p) =>
      `${atKo(p)}이 한도인 1 MB(${formatCount(p.limit_bytes)}바이트)보다 깁니다. 행마다 줄이 나뉜 표인지 확인하세요.`,
  }),
  too_many_columns: wording<Place & { limit: number }>({
    en: (p) => `${at(p)} has more than the limit of ${formatCount(p.limit)} columns. Export fewer channels.`,
    ko: (p) => `${atKo(p)}의 열이 한도인 ${formatCount(p.limit)}개를 넘습니다. 채널 수를 줄여 내보내세요.`,
  }),
  too_many_cells: wording<Place & { cells: number; columns: number }>({
    en: (p) =>
      `${at(p)} has ${p.cells} cells under a header of ${p.columns}, so some are in the wrong column. Look for a comma inside a number or two rows on one line; such a number needs quotes.`,
    ko: (p) =>
      `${atKo(p)}: 머리글은 ${p.columns}열인데 셀이 ${p.cells}개여서 열이 밀렸습니다. 숫자 안의 쉼표나 한 줄에 붙은 두 행이 있는지 확인하세요. 쉼표가 든 숫자는 따옴표로 묶어야 합니다.`,
  }),
  unclosed_quote: wording<Place>({
    en: (p) =>
      `${at(p)}: a quote (") opens a cell and is not closed, so it would swallow the rows below. Close or remove it.`,
    ko: (p) =>
      `${atKo(p)}: 셀을 여는 큰따옴표(")가 닫히지 않아 아래 행들이 한 셀로 읽힙니다. 따옴표를 닫거나 지우세요.`,
  }),
  header_changed: wording<Place & { searched_lines?: number }>({
    en: (p, v) =>
      p.searched_lines
        ? `${at(p)} looks like a header, but a table must begin in the first ${p.searched_lines} lines. Delete the lines above it, or save them as a file of their own if they are data.`
        : `${at(p)}: a second header has other columns or units than the first. Split the file there, and ${v.either('give both parts to --input', 'import both parts')}.`,
    ko: (p, v) =>
      p.searched_lines
        ? `${atKo(p)}: 머리글로 보이지만 표는 처음 ${p.searched_lines}줄 안에서 시작해야 합니다. 그 위의 줄을 지우거나, 데이터라면 별도 파일로 저장하세요.`
        : `${atKo(p)}: 두 번째 머리글의 열이나 단위가 첫 번째와 다릅니다. 그 위치에서 파일을 나눠 둘 다 ${v.either('--input에 지정하세요', '가져오세요')}.`,
  }),
  rows_skipped: warning<Place & { rows: number }>({
    consequence: 'note',
    means: 'A row of totals or remarks was left out.',
    en: (p) => `${at(p)}: left out a row of totals or remarks (${formatCount(p.rows)} in this file).`,
    ko: (p) => `${atKo(p)}: 합계나 비고 행을 제외했습니다(이 파일에서 ${formatCount(p.rows)}개).`,
  }),
  cut_line: warning<Place & { rows: number; kept?: string }>({
    consequence: 'caution',
    means: 'A last line looks half written. A log drops it, and a life table keeps it.',
    en: (p) =>
      p.kept === undefined
        ? `${at(p)} looks cut off while being written, and was dropped (${formatCount(p.rows)} in this file). Copy the file again or, if it is the last line and is whole, end it with a line break.`
        : `${at(p)} has no line end, and its last cell "${p.kept}" looks cut off. It was read as it stands. Correct it or, if it is whole, end the line with a line break.`,
    ko: (p) =>
      p.kept === undefined
        ? `${atKo(p)}은 기록 도중 잘린 것으로 보여 제외했습니다(이 파일에서 ${formatCount(p.rows)}개). 파일을 다시 복사하거나, 온전한 마지막 줄이라면 끝에 줄바꿈을 넣으세요.`
        : `${atKo(p)}은 줄바꿈 없이 끝나며 마지막 셀 "${p.kept}"이(가) 잘린 것처럼 보입니다. 적힌 그대로 읽었습니다. 값을 고치거나, 온전하다면 끝에 줄바꿈을 넣으세요.`,
  }),
};
