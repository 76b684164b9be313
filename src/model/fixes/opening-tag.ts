/** The opening tag with which a finding's `html` starts. Values stay escaped as they are there. */
export interface OpeningTag {
  tag: string;
  attributes: Map<string, string>;
}

export function readOpeningTag(html: string): OpeningTag {
  const [, tag = '', rest = ''] = /^<([^\s<>]+)((?:\s[^\s="]+="[^"]*")*)/.exec(html) ?? [];
  const pairs = [...rest.matchAll(/\s([^\s="]+)="([^"]*)"/g)];
  return { tag, attributes: new Map(pairs.map(([, name = '', value = '']) => [name, value])) };
}

export function writeOpeningTag({ tag, attributes }: OpeningTag): string {
  return `<${tag}${[...attributes].map(([name, value]) => ` ${name}="${value}"`).join('')}>`;
}

export function escapeMarkup(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}
