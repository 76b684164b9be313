/** Shortcuts for `link-in-text-block`. */
import { axe } from '../internals';
import type { PageNode } from '../tree/page-node';
import { contrastOf, isPaintedPlainly, plainTextColour } from './plain-contrast';
import { isVisibleOnScreen } from './plain-visibility';
import { styleOf } from './remembered';
import { isBlock, runAround } from './text-runs';

const { aria, text } = axe.commons;
const NEEDED_RATIO = 3;

/** The element whose text the rule compares a link with. */
export function textAround({ parent }: PageNode): PageNode | null {
  return parent && !isBlock(parent) && styleOf(parent, 'display') !== 'inline-block'
    ? textAround(parent)
    : parent;
}

function isAmidProse(link: PageNode): boolean {
  const run = runAround(link);
  return run !== undefined && run.prose.length > run.controls.length;
}

export function isPlainlyDistinct(link: PageNode): boolean {
  if (styleOf(link, 'display') === 'block' || !isAmidProse(link)) return true;
  const block = textAround(link);
  if (!block) return false;
  if (styleOf(link, 'text-decoration-line') !== styleOf(block, 'text-decoration-line')) return true;
  const around = plainTextColour(block);
  const standsOut = (node: PageNode): boolean => {
    if (!node.isElement) return true;
    const colour = plainTextColour(node);
    return (
      around?.alpha === 1 &&
      colour?.alpha === 1 &&
      contrastOf(around, colour) >= NEEDED_RATIO &&
      isPaintedPlainly(node) &&
      node.children.every(standsOut)
    );
  };
  return standsOut(link);
}

/** The rule's own `matches`, in linear time. */
export function isLinkInText(link: PageNode): boolean {
  if (/^inline-(block|flex|grid)$/.test(styleOf(link, 'display'))) return false;
  return (
    isAmidProse(link) &&
    (aria.getExplicitRole(link) ?? 'link') === 'link' &&
    isVisibleOnScreen(link) &&
    // biome-ignore lint/performance/useDomNodeTextContent: only rendered text counts
    text.sanitize((link.actualNode as HTMLElement).innerText) !== ''
  );
}
