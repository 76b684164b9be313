/** The panel at the sizes in which people dock DevTools. */

import { describe, expect, test } from 'vitest';
import { useNewExtension } from '../support/extension';
import { RELEASE } from '../support/release';
import { useSite } from '../support/site';

const site = useSite();
const demo = () => `${site.origin}/demo/`;

describe('docked at the bottom, 1200x270', () => {
  const settings = { dock: 'bottom', dockSize: 270, window: { width: 1200, height: 800 } };
  const browser = useNewExtension('chromium', demo, settings);

  test('Try it and its verdict are in view without scrolling', RELEASE, async () => {
    const { panel } = browser;
    const isInView = (element) =>
      element.closest('.split-detail').scrollTop === 0 && element.getBoundingClientRect().bottom <= innerHeight;
    await browser.audit();
    await panel.click('[role=treeitem]', '.origin');
    expect(await panel.withElement('button', 'Try it', isInView)).toBe(true);
    await panel.click('button', 'Try it');
    expect(await panel.withElement('.trial-outcome', 'pass now', isInView)).toBe(true);
  });
});

describe('docked at the side, 400x700', () => {
  const settings = { dock: 'right', dockSize: 400, theme: 'dark', window: { width: 1200, height: 800 } };
  const browser = useNewExtension('chromium', demo, settings);

  test('a row shows its whole title, its value and its colours', RELEASE, async () => {
    const { panel } = browser;
    await browser.audit();
    const readRow = (row) => [
      row.querySelector('.row-value').textContent,
      row.querySelector('.row-swatch').style.color,
    ];
    expect(await panel.withElement('.row', '.origin', readRow)).toEqual(['2.72:1', 'rgb(163, 156, 144)']);
    const cutRows = () =>
      [...document.querySelectorAll('.row:has(.row-title)')]
        .filter((row) => {
          const title = row.querySelector('.row-title');
          const nextTop = row.nextElementSibling?.offsetTop ?? Number.POSITIVE_INFINITY;
          return title.scrollWidth > title.clientWidth || row.offsetTop + row.offsetHeight > nextTop;
        })
        .map((row) => row.textContent);
    await expect.poll(() => panel.evaluate(cutRows)).toEqual([]);

    // The details and the notice of a tried fix both take room from the list.
    await panel.click('[role=treeitem]', '.origin');
    await panel.click('button', 'Try it');
    await panel.waitForText('pass now');
    const overhang = (row) =>
      row.getBoundingClientRect().bottom - row.closest('.tree').getBoundingClientRect().bottom;
    await expect.poll(() => panel.withElement('.row[aria-selected=true]', '', overhang)).toBeLessThan(1);
    expect(await panel.texts('.diff mark')).toEqual(['#a39c90', '#7c766a']);
  });
});
