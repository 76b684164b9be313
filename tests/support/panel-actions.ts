import { expect } from 'vitest';

export function panelActions(browser) {
  const drawn = async (layer, part = 'badge') =>
    (await browser.drawn(layer, part)).map(({ text }) => text.replace(/\p{Bidi_Control}/gu, '').trim()).sort();

  /** Clicks by script, which is many times quicker than a real click. */
  const activate = (selector, text) => browser.panel.withElement(selector, text, (element) => element.click());

  async function toggle(menu, ...items) {
    await activate('.menu-button', menu);
    for (const item of items) {
      const isChecked = () => browser.panel.withElement('.menu-item', item, (it) => it.ariaChecked);
      const before = await isChecked();
      await activate('.menu-item', item);
      await expect.poll(isChecked).not.toBe(before);
    }
    await activate('.menu-button', menu);
  }

  return { activate, drawn, toggle };
}
