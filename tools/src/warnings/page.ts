import { WARNINGS, type Consequence } from '@motorlife/messages';

export const PAGE = 'docs/warnings.md';

const INTRODUCTION = `# Warnings

<!-- \`npm run warnings\` writes this page from libs/messages/src/catalog. -->

A warning stands beside a result, and its message names the way out. Where a file can be read two ways and the result
would differ, there is no warning: the run stops and asks. Each warning has one of three consequences, which the verdict,
the approval, the report and \`--require-target\` all follow.`;

const BARS = `## Bars

Under a bar, no target is \`met\` and no comparison is decided. One that names a target or a pair of designs holds for
that alone. Every bar is a caution too.`;

const CAUTIONS = `## Cautions

The result may be wrong for a reason that only a person can weigh. A caution is shown wherever the result is, and an
approval must acknowledge it. Those that put a record [in doubt](methods.md#a-verdict-that-can-be-signed) raise
\`verdict_in_doubt\` where the verdict hangs on that record.`;

const NOTES = `## Notes

A note says how the data were read, and the result stands.`;

function table(consequence: Consequence): string {
  const rows = WARNINGS.filter((warning) => warning.consequence === consequence)
    .toSorted((a, b) => (a.code < b.code ? -1 : 1))
    .map(({ code, means }) => `| \`${code}\` | ${means} |`);
  return ['| Code | Means |', '| --- | --- |', ...rows].join('\n');
}

export function warningsPage(): string {
  const blocks = [INTRODUCTION, BARS, table('bar'), CAUTIONS, table('caution'), NOTES, table('note')];
  return `${blocks.join('\n\n')}\n`;
}
