import type { Root } from './flat-tree';

/** Adds a style sheet after the page's own, and gives the function that removes it. */
export function appendSheet(roots: Root[], text: string): () => void {
  const removals = roots.map((root) => {
    try {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(text);
      root.adoptedStyleSheets.push(sheet);
      return () => {
        const index = root.adoptedStyleSheets.indexOf(sheet);
        if (index >= 0) root.adoptedStyleSheets.splice(index, 1);
      };
    } catch {
      // Some versions of Firefox do not let content scripts use adopted sheets. But they exempt a content script's
      // `style` element from the page's CSP.
      const style = document.createElementNS('http://www.w3.org/1999/xhtml', 'style');
      style.textContent = text;
      (root instanceof Document ? (root.head ?? root.documentElement) : root).append(style);
      return () => style.remove();
    }
  });
  return () => {
    for (const remove of removals.splice(0)) remove();
  };
}
