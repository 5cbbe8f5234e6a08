import { Fragment, type ReactNode } from 'react';

/** A list of names and values. A fact without a value is left out. */
export const Facts = ({ facts }: { facts: readonly (readonly [name: string, value: ReactNode])[] }) => (
  <dl className="facts">
    {facts
      .filter(([, value]) => value)
      .map(([name, value], index) => (
        <Fragment key={index}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </Fragment>
      ))}
  </dl>
);

interface TileProps {
  readonly name: string;
  readonly value: string;
  /** The same value in another unit. */
  readonly also?: string | undefined;
  readonly range?: string;
  readonly note?: string;
  readonly isMain?: boolean;
}

/** A level such as "(90% two-sided)" goes to the next line as a whole. */
const BEFORE_LEVEL = / (?=\(\d)/;

/** A figure above its bounds. It must stand inside a `dl.tiles`. */
export const Tile = ({ name, value, also, range, note, isMain }: TileProps) => (
  <div className="tile" data-main={isMain || undefined}>
    <dt>{name}</dt>
    <dd>
      <b>{value}</b>
      {also && <div>{also}</div>}
    </dd>
    {range && (
      <dd className="small bounds">
        {range.split(BEFORE_LEVEL).map((part) => (
          <span key={part}>{part}</span>
        ))}
      </dd>
    )}
    {note && <dd className="small muted">{note}</dd>}
  </div>
);
