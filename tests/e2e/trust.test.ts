import { describe, expect, test } from 'vitest';
import { AWKWARD_PAGES } from '../support/awkward-pages';
import { BROWSERS, useExtension } from '../support/extension';
import { useSite, wholePage } from '../support/site';

const site = useSite();

describe.each(BROWSERS)('%s', (name) => {
  const browser = useExtension(name, () => site.add(wholePage('')), { dockSize: 460 });

  test.each(Object.entries(AWKWARD_PAGES))('the panel audits %s', async (_, make) => {
    const { panel } = browser;
    const { url, images, notChecked = [], reports = [] } = make(site);
    await panel.withElement('.checkbox', 'Best practices', ({ control }) => control.checked && control.click());
    await browser.goto(url);
    await browser.audit();
    expect(await panel.texts('[role=alert] .notice')).toEqual([]);
    expect(await panel.texts('.status')).toEqual([expect.stringMatching(`^${images.length} violation`)]);
    const gaps = notChecked.length > 0 ? [`${notChecked.length} frames not checked`] : [];
    expect(await panel.texts('.coverage-toggle')).toEqual(gaps);
    expect(reports).toEqual([]);
  });
});
