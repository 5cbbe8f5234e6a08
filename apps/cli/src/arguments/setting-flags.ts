import type { Declarations, Section, Setting } from '@motorlife/domain';

/**
 * A flag as commander spells it, and its help. One that takes a single value refuses a second, unless it is
 * `repeatable`: it then gives a list with a value for each time that it is named. Unlike a flag with `...`, it leaves
 * the words after its value alone.
 */
export type Flag = readonly [syntax: string, help: string, repetition?: 'repeatable'];

function helpOf({ help, type, default: fallback }: Setting): string {
  const remarks = [];
  if (fallback !== undefined && !Array.isArray(fallback)) remarks.push(`default ${String(fallback)}`);
  if (type.several === 'repeatable') remarks.push('repeatable');
  if (type.kind === 'range') remarks.push('as in "speed=3900..4100" or "speed=100.."');
  const summary = remarks.length > 0 ? `${help} (${remarks.join(', ')})` : help;
  const choices = Object.entries(type.choices ?? {}).map(([word, { label }]) => `${word}: ${label.en}`);
  return [summary, ...choices].join('\n');
}

/** A setting's flag is its key in kebab case. A boolean has a second one that turns it off. */
export function flagsOf(key: string, setting: Setting): Flag[] {
  const name = key.replaceAll('_', '-');
  const { kind, several } = setting.type;
  if (kind === 'boolean') {
    return [
      [`--${name}`, setting.help],
      [`--no-${name}`, `turn --${name} off, whatever a config file says`],
    ];
  }
  const value = `<${setting.placeholder ?? kind}${several === 'list' ? '...' : ''}>`;
  return [[`--${name} ${value}`, helpOf(setting), several === 'repeatable' ? several : undefined]];
}

/** The flags of the settings in a section, but for those that the command has no use for. */
export const sectionFlags = (declarations: Declarations, section: Section, leftOut: readonly string[] = []): Flag[] =>
  Object.entries(declarations)
    .filter(([key, setting]) => setting.section === section && !leftOut.includes(key))
    .flatMap(([key, setting]) => flagsOf(key, setting));
