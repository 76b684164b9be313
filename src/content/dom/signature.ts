import { parentOrHost } from './flat-tree';
import { isGenerated, stableClasses } from './stable-names';

const IDENTIFYING_ATTRIBUTES = [
  'role',
  'type',
  'name',
  'alt',
  'title',
  'aria-label',
  'placeholder',
  'data-testid',
];
const TEXT_LENGTH = 60;
const FEW_CHILDREN = 3;

/** An address without its origin, query and build hashes, which differ between a laptop and CI. */
function stableAddress(address: string): string {
  if (/^(data|blob):/.test(address)) return '';
  const path = address.replace(/^(\w+:)?\/\/[^/]+/, '').replace(/\?[^#]*/, '');
  return path.replace(/[-.](?=[\w-]*[\dA-Z])[\w-]{8,}(?=\.\w+$)/, '');
}

/** A container's text changes with every edit inside it, so only the text of a small element counts. */
function ownText(element: Element): string {
  const isSmall =
    element.childElementCount <= FEW_CHILDREN &&
    [...element.children].every(
      (child) => child.childElementCount === 0 && !child.matches('div, p, li, dt, dd'),
    );
  if (!isSmall || element.matches('html, body, main')) return '';
  return (element.textContent ?? '').slice(0, 1000).replace(/\s+/g, ' ').trim().slice(0, TEXT_LENGTH);
}

/** Says nothing of where the element stands, so that edits around it leave it alone. */
export function signatureOf(element: Element): string {
  if (element.matches('html, body')) return element.localName;
  const id = element.getAttribute('id') ?? '';
  return [
    element.localName,
    isGenerated(id) ? '' : id,
    stableClasses(element).join(' '),
    ...IDENTIFYING_ATTRIBUTES.map((name) => element.getAttribute(name)?.slice(0, TEXT_LENGTH) ?? ''),
    stableAddress(element.getAttribute('href') ?? element.getAttribute('src') ?? ''),
    ownText(element),
  ].join('|');
}

/** The tags and classes of the element and its nearest ancestors, which copies of one component share. */
export function shapeOf(element: Element): string {
  const steps: string[] = [];
  for (let step: Element | null = element; step && steps.length < 3; step = parentOrHost(step)) {
    steps.push([step.localName, step.getAttribute('role') ?? '', ...stableClasses(step)].join('.'));
  }
  return steps.join('<');
}
