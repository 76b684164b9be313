import { splitTopLevel } from '../page/scope';
import type { Finding } from '../report/report';
import { fileName, placeText } from '../report/source-text';
import type { Edit, Suggestion } from './edit';
import { escapeMarkup, readOpeningTag, writeOpeningTag } from './opening-tag';

export interface Diff {
  /** The file to edit, if it is known. */
  place?: string | undefined;
  /** Each starts with `-`, `+` or a space. */
  lines: string[];
}

/** The class by which the panel and the cards colour a line of a diff. */
export function diffLineClass(line: string): string | undefined {
  return { '-': 'diff-removed', '+': 'diff-added' }[line.charAt(0)];
}

function styleDiff(
  { style: traced, html }: Finding,
  { aspect, property, value }: Extract<Edit, { kind: 'style' }>,
): Diff {
  const style = aspect === 'background' ? traced?.background : traced;
  const declared = style?.variable ?? style;
  const place = declared?.sheet && fileName(declared.sheet);
  const { tag, attributes } = readOpeningTag(html);
  const selector =
    declared?.selector ?? [tag, attributes.get('class')?.trim().split(/\s+/)[0]].filter(Boolean).join('.');
  // The rule that removes the outline may apply at all times, but the new outline must show only on focus.
  const needsFocus =
    aspect === 'outline' && !splitTopLevel(selector, ',').every((one) => one.includes(':focus'));
  if (declared && !needsFocus) {
    const name = style?.variable || aspect === 'background' ? declared.property : property;
    return {
      place,
      lines: [
        `  ${selector} {`,
        `-   ${declared.property}: ${declared.value};`,
        `+   ${name}: ${value};`,
        '  }',
      ],
    };
  }
  const own = selector === 'element.style' ? tag : selector;
  const onFocus = splitTopLevel(own, ',').map(
    (one) => `${one.replace(/^\*$|:focus(-visible)?$/, '')}:focus-visible`,
  );
  const added = needsFocus ? [...new Set(onFocus)].join(', ') : own;
  return { place, lines: [`+ ${added} {`, `+   ${property}: ${value};`, '+ }'] };
}

export function diffOf(finding: Finding, { edits }: Suggestion): Diff {
  const opening = readOpeningTag(finding.html);
  const before = writeOpeningTag(opening);
  for (const edit of edits) {
    if (edit.kind === 'style') return styleDiff(finding, edit);
    if (edit.kind === 'title') return { lines: ['  <head>', `+   <title>${escapeMarkup(edit.text)}</title>`] };
    if (edit.kind === 'tag') opening.tag = edit.tag;
    else if (edit.value === null) opening.attributes.delete(edit.name);
    else opening.attributes.set(edit.name, escapeMarkup(edit.value));
  }
  return {
    place: finding.source && placeText(finding.source),
    lines: [`- ${before}`, `+ ${writeOpeningTag(opening)}`],
  };
}
