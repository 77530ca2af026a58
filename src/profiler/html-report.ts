import { adviceFor } from './advice.js';
import { differencesOf } from './compare.js';
import { escape, historyMarkup, listMarkup, STYLE, tableMarkup, timelineMarkup } from './markup.js';
import type { ProfileReport } from './report.js';
import { sectionsOf } from './rows.js';
import { COLUMNS } from './table.js';
import { NOISE_LEGEND } from './text-report.js';
import { describeConditions, describeStats, NO_TIMESTAMPS, titleOf } from './words.js';

const PAGE_STYLE = `
  body { max-width: 64rem; margin: 0 auto; padding: 16px; background: #12161d; color: #e8ecf2; font: 14px/1.5 system-ui, sans-serif; }
  h1 { margin: 0 0 4px; font-size: 22px; overflow-wrap: anywhere; }
  h2 { margin: 28px 0 8px; font-size: 17px; }
  p, summary { margin: 0; color: #a5b0c0; overflow-wrap: anywhere; }
  .wide { overflow-x: auto; }`;

/** A report as one page with no script and no other files: its advice, its pictures and its table. */
export function formatReportAsHtml(report: ProfileReport, earlier?: ProfileReport): string {
  const { conditions } = report;
  const paragraphs = (lines: string[]): string => lines.map((line) => `<p>${escape(line)}</p>`).join('');
  const title = escape(`Profile${conditions?.input ? ` of ${conditions.input}` : ''}`);
  const sections = sectionsOf(report, earlier).map(({ report: section, earlier: before, fallback }) => {
    const columns = [...COLUMNS.time, ...(before ? COLUMNS.change : []), ...COLUMNS.work];
    return [
      `<h2>${escape(titleOf(section, fallback))}</h2>`,
      listMarkup([...(section.hasTimestamps ? [] : [NO_TIMESTAMPS]), ...adviceFor(section)]),
      section.timeline ? timelineMarkup(section) + historyMarkup(section) : '',
      `<div class="wide">${tableMarkup(section, columns, before)}</div>`,
      paragraphs([...(before ? [NOISE_LEGEND] : []), ...describeStats(section)]),
    ].join('\n');
  });
  const differences = earlier ? differencesOf(earlier, report) : [];
  const settings = Object.entries(conditions?.settings ?? {}).map(
    ([name, value]) => `${name}: ${JSON.stringify(value)}`,
  );
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${title}</title>
<style>${PAGE_STYLE}${STYLE}</style>
<h1>${title}</h1>
${paragraphs(describeConditions(report))}
${settings.length > 0 ? `<details><summary>Settings</summary>${listMarkup(settings)}</details>` : ''}
${differences.length > 0 ? `<h2>The two reports differ</h2>${listMarkup(differences)}` : ''}
${sections.join('\n')}
</html>
`;
}
