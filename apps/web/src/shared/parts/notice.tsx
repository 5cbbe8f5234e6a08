import { CRITERIA_SETTINGS, FITTING_SETTINGS, READING_SETTINGS, type Declarations } from '@motorlife/domain';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { settingName } from '../words/setting-names.ts';
import { commonWords } from '../words/words.ts';

const ICONS = { plain: Info, info: Info, good: CircleCheck, warn: TriangleAlert, bad: CircleAlert };
type Tone = keyof typeof ICONS;

/** The tones that a screen reader announces. */
const ARIA_ROLES: Partial<Record<Tone, string>> = { bad: 'alert', good: 'status' };

export function Notice({ tone, action, children }: { tone: Tone; action?: ReactNode; children: ReactNode }) {
  const Icon = ICONS[tone];
  return (
    <div className="notice" data-tone={tone} role={ARIA_ROLES[tone]}>
      <Icon />
      <div>{children}</div>
      {action}
    </div>
  );
}

export const Tag = ({ tone = 'plain', children }: { tone?: Tone; children: ReactNode }) => (
  <span className="tag" data-tone={tone}>
    {children}
  </span>
);

const FLAG = /(--[a-z]+(?:-[a-z]+)*)/;

/** Says where the client has the setting that a flag stands for. */
function placeOf(flag: string): string | undefined {
  const { flagPlaces, readAnew, dropCorrections } = commonWords;
  const placesOf = (group: Declarations, place: (name: string) => string) =>
    Object.entries(group)
      .filter(([, { isCommandOnly, section }]) => !isCommandOnly && section !== 'output')
      .map(([key]) => [key, place(settingName(key))] as const);
  const places = new Map([
    ...placesOf({ ...FITTING_SETTINGS, ...CRITERIA_SETTINGS }, flagPlaces.analysis),
    ...placesOf(READING_SETTINGS, flagPlaces.import),
    ['by', flagPlaces.import(settingName('where'))],
    ['column', flagPlaces.columns],
    ['unit', flagPlaces.columns],
    ['events', flagPlaces.events],
    ['replace', flagPlaces.overlap],
    ['append', flagPlaces.overlap],
    ['read_anew', flagPlaces.import(readAnew)],
    ['drop_corrections', flagPlaces.import(dropCorrections)],
  ]);
  return places.get(flag.slice(2).replaceAll('-', '_'));
}

/**
 * A message of the server's. Where it names a flag of the command line, a second line says where the client has
 * that setting.
 */
export function Message({ text }: { text: string }) {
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
          <b>{commonWords.here}</b> {[...places].join('; ')}
        </p>
      )}
    </>
  );
}

export const MessageNotice = ({
  text,
  ...notice
}: Omit<ComponentProps<typeof Notice>, 'children'> & { text: string }) => (
  <Notice {...notice}>
    <Message text={text} />
  </Notice>
);

export const MessageList = ({ texts }: { texts: readonly string[] }) => (
  <ul className="points">
    {texts.map((text, index) => (
      <li key={index}>
        <Message text={text} />
      </li>
    ))}
  </ul>
);

export const ErrorNotice = ({ error }: { error: { message: string } | null | undefined }) =>
  error && <MessageNotice tone="bad" text={error.message} />;

export const Warnings = ({ warnings }: { warnings: readonly { message: string }[] }) =>
  warnings.map(({ message }, index) => <MessageNotice key={index} tone="warn" text={message} />);
