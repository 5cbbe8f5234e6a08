import { findUnit } from '../values/units.ts';

interface Split {
  readonly name: string;
  readonly unitText: string | undefined;
}

type Accepts = (unit: string) => boolean;

/** A lone letter in brackets or after a slash. It may be a unit, or the label of a phase or a sensor. */
export const LETTER = /[[(]\s*([a-z])\s*[\])]|\/\s*([a-z])$/gi;

function inBrackets(text: string, accepts: Accepts): Split | undefined {
  const splits = [...text.matchAll(/[[(]([^[\]()]*)[\])]/g)].flatMap(([bracketed, inside = '']) => {
    // In "g RMS" the unit is the first word, and the other words still say what the column is.
    const [unitText = '', ...words] = findUnit(inside) ? [inside.trim()] : inside.trim().split(/[ ,]+/);
    const isMultiplied = words.some((word) => /\d|thousand|million/i.test(word));
    if (!findUnit(unitText) || !accepts(unitText) || isMultiplied) return [];
    return [{ name: text.replace(bracketed, ` ${words.join(' ')} `), unitText }];
  });
  return splits.findLast(({ unitText }) => unitText.length > 1) ?? splits.at(-1);
}

function afterSeparator(text: string, accepts: Accepts): Split | undefined {
  // F/S is failed or suspended, not farads a second.
  if (/\b[A-Z]\/[A-Z]$/.test(text)) return undefined;
  for (const { index, 0: separator } of text.matchAll(/\/|,| in | (?=\S*[°%/])|(?=[°%])/g)) {
    const unitText = text.slice(index + separator.length).trim();
    if (index > 0 && findUnit(unitText) && accepts(unitText)) return { name: text.slice(0, index), unitText };
  }
  return undefined;
}

/** A remark may follow the unit, as the serial number does in "Temp, °F (LGR S/N: 5550123)" and "Temp °F probe 1". */
function beforeRemark(text: string, accepts: Accepts): Split | undefined {
  const [, name, remark] = /^(.+?)\s*([[(].*[\])])$/.exec(text) ?? [];
  const split = name === undefined ? undefined : afterSeparator(name, accepts);
  if (split) return { ...split, name: `${split.name} ${remark}` };
  const degrees = /(?:°|\bdeg\.? ?)[CF](?![a-z])/i.exec(text)?.[0];
  return degrees === undefined ? undefined : { name: text.replace(degrees, ' '), unitText: degrees };
}

/** Splits a header into its name and its unit. `accepts` may rule out a unit, which then stays in the name. */
export function splitUnit(text: string, accepts: Accepts): Split {
  const known = inBrackets(text, accepts) ?? afterSeparator(text, accepts) ?? beforeRemark(text, accepts);
  if (known) return known;
  // Square brackets hold a unit even when it is unknown. Round ones as often hold a remark.
  const [bracketed, inside = ''] = [...text.matchAll(/\[([^[\]]*)\]/g)].at(-1) ?? [];
  if (bracketed === undefined || /^\s*[a-z]\s*$|=/i.test(inside)) return { name: text, unitText: undefined };
  return { name: text.replace(bracketed, ' '), unitText: /^[-#]?$/.test(inside) ? undefined : inside };
}
