import { useWords } from '../words/language.ts';
import { settingWords } from '../words/setting-words.ts';
import { commonWords } from '../words/words.ts';
import { Notice } from './notice.tsx';

const FLAG = /(--[a-z]+(?:-[a-z]+)*)/;

function usePlaceOf(): (flag: string) => string | undefined {
  const { flagPlaces, readAnew, dropCorrections } = useWords(commonWords);
  const { analysis, reading } = useWords(settingWords);
  const places = new Map([
    ...Object.entries(analysis).map(([key, name]) => [key, flagPlaces.analysis(name)] as const),
    ...Object.entries(reading).map(([key, name]) => [key, flagPlaces.import(name)] as const),
    ['by', flagPlaces.import(reading.where)],
    ['column', flagPlaces.columns],
    ['unit', flagPlaces.columns],
    ['events', flagPlaces.events],
    ['replace', flagPlaces.overlap],
    ['append', flagPlaces.overlap],
    ['read_anew', flagPlaces.import(readAnew)],
    ['drop_corrections', flagPlaces.import(dropCorrections)],
  ]);
  return (flag) => places.get(flag.slice(2).replaceAll('-', '_'));
}

/**
 * A message of the server's. Where it names a flag of the command line, a second line says where the client has
 * that setting.
 */
export function Message({ text }: { text: string }) {
  const words = useWords(commonWords);
  const placeOf = usePlaceOf();
  // The pattern captures the flag, so the flags are the parts with an odd index.
  const parts = text.split(FLAG);
  const flags = parts.filter((_, index) => index % 2 === 1);
  const places = new Set(flags.flatMap((flag) => placeOf(flag) ?? []));
  return (
    <>
      <p>
        {parts.map((part, index) =>
          index % 2 === 1 ? (
            <code key={index} className="flag">
              {part}
            </code>
          ) : (
            part
          ),
        )}
      </p>
      {places.size > 0 && (
        <p className="small muted">
          <b>{words.here}</b> {[...places].join('; ')}
        </p>
      )}
    </>
  );
}

export const ErrorNotice = ({ error }: { error: { message: string } | null | undefined }) =>
  error && (
    <Notice tone="bad">
      <Message text={error.message} />
    </Notice>
  );

export const Warnings = ({ warnings }: { warnings: readonly { message: string }[] }) =>
  warnings.map(({ message }, index) => (
    <Notice key={index} tone="warn">
      <Message text={message} />
    </Notice>
  ));
