import { findUnit } from '../values/units.ts';

type Split = [name: string, unit: string | undefined];

/** A lone letter in brackets or after a slash. It may be a unit, or the label of a phase or a sensor. */
export const LETTER = /[[(]\s*([a-z])\s*[\])]|\/\s*([a-z])$/gi;

function inBrackets(text: string, accepts: (unit: string) => boolean): Split | undefined {
  const found = [...text.matchAll(/[[(]([^[\]()]*)[\])]/g)].flatMap(([whole, inside = '']) => {
    // In "g RMS" the unit is the first word, and the rest still says what the column is.
    const [unit = '', ...rest] = findUnit(inside) ? [inside.trim()] : inside.trim().split(/[ ,]+/);
    const multiplied = rest.some((word) => /\d|thousand|million/i.test(word));
    return findUnit(unit) && accepts(unit) && !multiplied
      ? [[text.replace(whole, ` ${rest.join(' ')} `), unit] as Split]
      : [];
  });
  return found.findLast(([, unit]) => unit!.length > 1) ?? found.at(-1);
}

function afterSeparator(text: string, accepts: (unit: string) => boolean): Split | undefined {
  // F/S is failed or suspended, not farads a second.
  if (/\b[A-Z]\/[A-Z]$/.test(text)) return undefined;
  for (const { index, 0: separator } of text.matchAll(/\/|,| in | (?=\S*[°%/])|(?=[°%])/g)) {
    const rest = text.slice(index + separator.length).trim();
    if (index > 0 && findUnit(rest) && accepts(rest)) return [text.slice(0, index), rest];
  }
  return undefined;
}

/** A remark may follow the unit, as the serial number does in "Temp, °F (LGR S/N: 5550123)" and "Temp °F probe 1". */
function beforeRemark(text: string, accepts: (unit: string) => boolean): Split | undefined {
  const [, name, remark] = /^(.+?)\s*([[(].*[\])])$/.exec(text) ?? [];
  const split = name === undefined ? undefined : afterSeparator(name, accepts);
  if (split) return [`${split[0]} ${remark}`, split[1]];
  const degrees = /(?:°|\bdeg\.? ?)[CF](?![a-z])/i.exec(text)?.[0];
  return degrees === undefined ? undefined : [text.replace(degrees, ' '), degrees];
}

/** Parts a header into its name and its unit. `accepts` may rule out a unit, which then stays in the name. */
export function splitUnit(text: string, accepts: (unit: string) => boolean): Split {
  const known = inBrackets(text, accepts) ?? afterSeparator(text, accepts) ?? beforeRemark(text, accepts);
  if (known) return known;
  // Square brackets hold a unit even when it is unknown; round ones as often hold a remark.
  const [whole, inside = ''] = [...text.matchAll(/\[([^[\]]*)\]/g)].at(-1) ?? [];
  if (whole === undefined || /^\s*[a-z]\s*$|=/i.test(inside)) return [text, undefined];
  return [text.replace(whole, ' '), /^[-#]?$/.test(inside) ? undefined : inside];
}
