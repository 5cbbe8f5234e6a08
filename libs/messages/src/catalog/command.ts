import { offScreen } from '../wording/wording.ts';

/** The command line itself. */
export const command = {
  no_input: offScreen({
    en: () =>
      'No input was given. Name a life table or logs, such as: motorlife --input data/test_001.csv (see motorlife --help).',
    ko: () =>
      '입력이 없습니다. 수명표나 로그를 지정하세요. 예: motorlife --input data/test_001.csv (motorlife --help 참고).',
  }),
  unknown_flag: offScreen<{ flag: string; nearest: string }>({
    en: (p) =>
      p.flag === p.nearest
        ? `${p.flag} takes no value. Give it by itself.`
        : `${p.flag} is not a flag of this command. Did you mean ${p.nearest}? --help lists them all.`,
    ko: (p) =>
      p.flag === p.nearest
        ? `${p.flag}에는 값을 줄 수 없습니다. 옵션만 적으세요.`
        : `${p.flag}은(는) 이 명령의 옵션이 아닙니다. ${p.nearest}을(를) 뜻하셨나요? --help로 전체 목록을 볼 수 있습니다.`,
  }),
  flag_needs_value: offScreen<{ flag: string }>({
    en: (p) => `${p.flag} needs a value. --help shows what it takes.`,
    ko: (p) => `${p.flag}에는 값이 필요합니다. --help를 참고하세요.`,
  }),
  flag_repeated: offScreen<{ flag: string }>({
    en: (p) => `${p.flag} takes one value, and was given twice. Leave one out.`,
    ko: (p) => `${p.flag}에는 값을 하나만 줄 수 있는데 두 번 지정했습니다. 하나를 빼세요.`,
  }),
  unexpected_argument: offScreen<{ argument: string; commands: readonly string[] }>({
    en: (p) =>
      p.commands.includes(p.argument)
        ? `The command comes before its flags, as in: motorlife ${p.argument} --help`
        : `"${p.argument}" is neither a command (${p.commands.join(', ')}) nor a flag's value. Files go after --input, and a value with spaces needs quotes.`,
    ko: (p) =>
      p.commands.includes(p.argument)
        ? `명령은 옵션보다 앞에 적습니다. 예: motorlife ${p.argument} --help`
        : `"${p.argument}"은(는) 명령(${p.commands.join(', ')})도 옵션의 값도 아닙니다. 파일은 --input 뒤에 적고, 공백이 있는 값은 따옴표로 묶으세요.`,
  }),
  flags_conflict: offScreen<{ first: string; second: string }>({
    en: (p) => `${p.first} and ${p.second} cannot be used together. Leave one out.`,
    ko: (p) => `${p.first}와(과) ${p.second}은(는) 함께 쓸 수 없습니다. 하나를 빼세요.`,
  }),
  bad_config: offScreen<{ file: string; line: number; reason: string }>({
    en: (p) =>
      `${p.file}, line ${p.line}: this is not a JSON or YAML map of settings (${p.reason}). One looks like: { "confidence_level": 0.9 }`,
    ko: (p) =>
      `${p.file} ${p.line}행: JSON이나 YAML 형식의 설정이 아닙니다(${p.reason}). 예: { "confidence_level": 0.9 }`,
  }),
  cannot_write: offScreen<{ file: string; reason: string }>({
    en: (p) =>
      `${p.file} cannot be written (${p.reason}). Close it if it is open in another program, or give --export another folder.`,
    ko: (p) =>
      `${p.file}에 쓸 수 없습니다(${p.reason}). 다른 프로그램에서 열려 있다면 닫거나 --export에 다른 폴더를 지정하세요.`,
  }),
  would_overwrite_input: offScreen<{ file: string }>({
    en: (p) => `${p.file} is an input, and --export would write over it. Give --export another folder.`,
    ko: (p) => `${p.file}은(는) 입력 파일인데 --export가 덮어쓰게 됩니다. --export에 다른 폴더를 지정하세요.`,
  }),
  out_of_memory: offScreen({
    en: () =>
      'Motorlife ran out of memory. Merge equal rows with a count column, or analyse less at a time. If the machine has more memory, allow it, as with NODE_OPTIONS=--max-old-space-size=8192 for 8 GB.',
    ko: () =>
      '메모리가 부족합니다. 같은 행은 수량 열로 합치거나 한 번에 분석하는 양을 줄이세요. 컴퓨터에 메모리가 더 있다면 한도를 늘리세요. 예: 8 GB는 NODE_OPTIONS=--max-old-space-size=8192',
  }),
  internal_error: offScreen<{ reason: string }>({
    en: (p) =>
      `Motorlife failed through a fault of its own: ${p.reason}. Please report it, with the output of a run with MOTORLIFE_DEBUG=1.`,
    ko: (p) => `Motorlife 내부 오류입니다: ${p.reason}. MOTORLIFE_DEBUG=1로 실행한 출력과 함께 알려 주세요.`,
  }),
};
