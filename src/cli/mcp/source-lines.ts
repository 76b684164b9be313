/** Finds the lines that the engine cannot know: those of a page's own HTML file, and of its style sheets. */
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Declaration, Finding, PageReport } from '../../model/report/report';
import { lineOfOpeningTag } from '../report/repository-places';
import { isInProject } from './project';

const MAX_BYTES = 5e6;

function readProjectFile(path: string | undefined): string {
  if (!path || !existsSync(path) || !isInProject(path)) return '';
  const stats = statSync(path);
  return stats.isFile() && stats.size < MAX_BYTES ? readFileSync(path, 'utf8') : '';
}

/** A development server usually has the project's folder, or its `public` folder, as its root. */
function filesOfSheet(sheet: string, page: PageReport): string[] {
  if (sheet === '<style>') return page.file ? [page.file] : ['index.html'];
  if (sheet.startsWith('file:') && URL.canParse(sheet)) return [fileURLToPath(sheet)];
  const path = URL.canParse(sheet) ? new URL(sheet).pathname : sheet;
  return [path, ...[dirname(page.file ?? '.'), '.', 'public'].map((root) => join(root, path))];
}

/** The line on which the rule declares the property. The browser writes a selector with other spaces than its author. */
function lineInSheet({ selector, property }: Declaration, css: string): number | undefined {
  const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const written = selector.split(/\s+/).map(literal).join('\\s*');
  const rule = `(?:^|[{}>;/])\\s*${written}\\s*\\{(?:[^}]*?[;\\s])?${literal(property)}\\s*:`;
  const match = [...css.matchAll(new RegExp(rule, 'g'))].at(-1);
  return match && css.slice(0, match.index + match[0].length).split('\n').length;
}

export function withSourceLines(page: PageReport): PageReport {
  const texts = new Map<string | undefined, string>();
  function read(path: string | undefined): string {
    if (!texts.has(path)) texts.set(path, readProjectFile(path));
    return texts.get(path) ?? '';
  }
  const sheets = new Map<string, string | undefined>();
  function placeOf(declared: Declaration): string | undefined {
    const file = filesOfSheet(declared.sheet ?? '', page).find(read);
    const line = lineInSheet(declared, read(file));
    return file && line ? `${relative('.', resolve(file)).replaceAll(sep, '/')}:${line}` : undefined;
  }
  function placed<Declared extends Declaration>(declared: Declared): Declared {
    const key = `${declared.sheet} ${declared.selector} ${declared.property}`;
    if (!sheets.has(key)) sheets.set(key, placeOf(declared));
    const place = sheets.get(key);
    return place ? { ...declared, place } : declared;
  }
  function withLines(finding: Finding): Finding {
    const { source, style } = finding;
    const line = !source?.file && lineOfOpeningTag(finding, read(page.file));
    return {
      ...finding,
      ...(!source?.file &&
        page.file && { source: { framework: 'HTML', file: page.file, ...(line && { line }) } }),
      ...(style && {
        style: { ...placed(style), ...(style.variable && { variable: placed(style.variable) }) },
      }),
    };
  }
  return { ...page, findings: page.findings.map(withLines), questions: (page.questions ?? []).map(withLines) };
}
