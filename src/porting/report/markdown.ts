import { FRAMEWORK_TITLES } from '../schema.ts';
import { CHAPTERS, countVerdicts, describeLines, type Report, type ReportedFile, VERDICTS } from './report.ts';

export const REPORT_FILE = 'PORTING.md';

export function reportAsMarkdown(report: Report): string {
  const { name, from, to, files } = report;
  const counts = countVerdicts(report);
  const chapters = Object.entries(CHAPTERS).flatMap(([chapter, title]) => {
    const inChapter = files.filter((file) => file.chapter === chapter);
    return inChapter.length === 0 ? [] : ['', `## ${title}`, '', ...inChapter.flatMap(linesFor)];
  });

  return [
    `# Porting ${plain(name)}${from ? ` from ${plain(FRAMEWORK_TITLES[from])}` : ''} to ${FRAMEWORK_TITLES[to]}`,
    '',
    'Work through the chapters in this order. Line numbers are those of the source, unless they are said to be of the result. None of this has been run in the game.',
    '',
    '| Verdict | Files |',
    '|---|---|',
    ...Object.entries(VERDICTS).map(([verdict, title]) => `| ${title} | ${counts[verdict as keyof typeof counts]} |`),
    ...chapters,
    '',
  ].join('\n');
}

function linesFor({ source, result, verdict, notes }: ReportedFile): string[] {
  const paths =
    source === result ? code(source) : `${source ? code(source) : 'New'} → ${result ? code(result) : 'nothing'}`;
  return [
    `- **${VERDICTS[verdict]}:** ${paths}`,
    ...notes.map(({ verdict: own, lines, reason, advice }) => {
      const where = [lines.length > 0 && describeLines(lines), own === 'hand' ? 'by hand' : 'changed']
        .filter(Boolean)
        .join(', ');
      return `  - *${where}.* ${plain(reason)} ${plain(advice)}`;
    }),
  ];
}

/** A schema's text must not become a link, a tag or a heading. */
function plain(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\`*[\]<>|&~]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&');
}

function code(path = ''): string {
  return /[`\p{Cc}]/u.test(path) ? plain(path) : `\`${path}\``;
}
