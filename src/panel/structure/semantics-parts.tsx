/** How rows and details show what assistive technology is told. */
import type { ComponentChildren, JSX } from 'preact';
import { audibleText, type NameSource, type Semantics, stateWords } from '../../model/page/semantics';

export type Fact = [label: string, value: ComponentChildren];

export const SOURCE_LABELS: Record<NameSource, string> = {
  'aria-labelledby': 'aria-labelledby',
  'aria-label': 'aria-label',
  label: '<label>',
  alt: 'alt',
  value: 'value',
  legend: '<legend>',
  caption: '<caption>',
  figcaption: '<figcaption>',
  'summary attribute': 'summary',
  'label attribute': 'label',
  'SVG title': '<title>',
  contents: 'contents',
  title: 'title',
  placeholder: 'placeholder',
  'browser default': 'browser default',
};

interface PageTextProps {
  text: string;
  /** What the icon shows, if the text is only an icon. */
  icon?: string | undefined;
  class?: string;
}

/** Page text keeps its own direction, and cannot change the direction of the text around it. */
export function PageText({ text, icon, class: className }: PageTextProps): JSX.Element {
  // Beside words, an icon adds nothing that helps to recognise the element.
  return <bdi class={className}>{audibleText(text) || (icon ? `[${icon} icon]` : text)}</bdi>;
}

export function StateTags({ of: { states } }: { of: Semantics }): JSX.Element {
  return (
    <>
      {stateWords(states).map((word) => (
        <>
          <span class="tag">{word}</span>{' '}
        </>
      ))}
    </>
  );
}

export function semanticFacts({ role, name, icon, nameFrom, description, value, states }: Semantics): Fact[] {
  return [
    ['Role', role],
    ['Name', name && <PageText text={name} icon={icon} />],
    ['Name from', nameFrom && <code>{SOURCE_LABELS[nameFrom]}</code>],
    ['Description', description && <PageText text={description} />],
    ['Value', value && <PageText text={value} />],
    ['States', stateWords(states).join(', ')],
  ];
}

/** One line of text, for the clipboard and for searching. */
export function semanticText({ name, nameFrom, description, value, states }: Semantics): string {
  return [
    name && `"${name}"`,
    nameFrom && `(from ${SOURCE_LABELS[nameFrom]})`,
    value && `value "${value}"`,
    description && `description "${description}"`,
    ...stateWords(states).map((word) => `[${word}]`),
  ]
    .filter(Boolean)
    .join(' ');
}
