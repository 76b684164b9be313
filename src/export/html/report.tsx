import type { ComponentChildren } from 'preact';
import { renderToString } from 'preact-render-to-string';
import { causesOf } from '../../model/report/causes';
import { checklistOf } from '../../model/report/checklist';
import type { Report } from '../../model/report/report';
import { counted } from '../../model/wording';
import { inertMarkup } from '../ci-commands';
import { JUDGED_TITLE, plainText, standardText } from '../text';
import { Quoted } from './parts';
import {
  causeCards,
  checklistTable,
  closedCauses,
  judgedTable,
  notChecked,
  pagesTable,
  summary,
  timelineTable,
} from './sections';
import { STYLES } from './styles';

/**
 * Escaping keeps page text from becoming markup. If that ever fails, this policy still stops anything from running or
 * loading.
 */
const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

function dateText(date: string | undefined): string | undefined {
  const time = Date.parse(date ?? '');
  return Number.isNaN(time) ? undefined : new Date(time).toLocaleDateString('en-GB', { dateStyle: 'long' });
}

/** One file with no script, to be read, mailed or printed. */
export function toHtml(report: Report): string {
  const causes = causesOf(report);
  const checklist = checklistOf(report);
  const all: [string, ComponentChildren][] = [
    ['Summary', summary(report, causes, checklist)],
    ['Violations', causeCards(report, causes, 'violation')],
    ['To review', causeCards(report, causes, 'review')],
    ['Fixed', closedCauses(report, 'fixed', 'Fixed since the baseline')],
    ['Set aside', closedCauses(report, 'ignored', 'Ignored, or passed on review')],
    [JUDGED_TITLE, judgedTable(report)],
    ['Not checked', notChecked(report)],
    ['Recording', timelineTable(report)],
    ['Pages', pagesTable(report)],
    ['Checklist', checklistTable(checklist)],
  ];
  const sections = all.flatMap(([title, content]) =>
    content ? { title, content, id: title.toLowerCase().replaceAll(' ', '-') } : [],
  );
  const [first] = report.pages;
  const subject = first && report.pages.length === 1 ? first.url : counted(report.pages.length, 'page');
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{plainText(`Accessibility report: ${subject}`)}</title>
        {/* A constant, whose `<` and `>` must not be escaped. */}
        <style dangerouslySetInnerHTML={{ __html: STYLES }} />
      </head>
      <body>
        <header>
          <h1>Accessibility report</h1>
          <p class="soft address">
            <Quoted text={subject} /> ·{' '}
            {[standardText(report), dateText(report.date)].filter(Boolean).join(' · ')}
          </p>
          <nav aria-label="Contents">
            <ul>
              {sections.map(({ id, title }) => (
                <li>
                  <a href={`#${id}`}>{title}</a>
                </li>
              ))}
            </ul>
          </nav>
        </header>
        <main>
          {sections.map(({ id, title, content }) => (
            <section id={id}>
              <h2>{title}</h2>
              {content}
            </section>
          ))}
        </main>
        <footer class="soft">
          Made by Handrail, with axe-core. {counted(Object.keys(report.rules).length, 'rule')} ran.
        </footer>
      </body>
    </html>
  );
  return `<!doctype html>\n${inertMarkup(renderToString(page))}\n`;
}
