/** What a user does after an audit: tries fixes, makes decisions, compares audits and exports them. */
import { readFileSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { readDecisionsFile, readReportFile } from '../../src/cli/input-file';
import { useFolder } from '../support/cli';
import { BROWSERS, useExtension } from '../support/extension';
import { connect, idBeside, projectWith } from '../support/mcp';
import { exportFile, importFile } from '../support/panel-files';
import { RELEASE, releaseInFirefox } from '../support/release';
import { PIXEL, useSite, wholePage } from '../support/site';

const site = useSite();
const folder = useFolder();
const ROW = '[role=treeitem]';

function shop(...teas) {
  const cards = teas.map(
    (tea) => `<li class="card"><h2>${tea}</h2><img src="${PIXEL}"><p class="origin">From a garden</p></li>`,
  );
  const css =
    ':root { --muted: #a39c90 } .origin { color: var(--muted) } .hero { color: #fff; background: linear-gradient(#030, #060) }';
  return (more) =>
    wholePage(
      `<p class="hero">Welcome</p><ul>${cards.join('')}</ul><h4>Brewing</h4>${more}`,
      `<style>${css}</style>`,
    );
}

describe.each(BROWSERS)('%s', (name) => {
  const browser = useExtension(name);
  const inFirefoxLater = releaseInFirefox(name);
  const tab = (name) => browser.panel.click('.tab-bar [role=tab]', name);
  const sections = () => browser.panel.texts(`${ROW}[aria-level="1"]`);
  const served = {};

  beforeEach(async () => {
    served.html = shop('Assam', 'Sencha')('<button class="close"></button>');
    served.url = site.add((response) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end(served.html),
    );
    await browser.goto(served.url);
    await browser.audit();
  });

  /** Ignores one cause and passes one review. */
  async function makeDecisions() {
    const { panel } = browser;
    await panel.click(ROW, '--muted');
    await panel.click('button', 'Ignore…');
    await panel.fill('.decision-form input', 'Brand colour');
    await panel.click('.decision-form button', 'Ignore');
    await panel.click(ROW, 'p.hero');
    await panel.click('button', 'Pass…');
    await panel.click('.decision-form button', 'Pass');
    await expect.poll(sections).toEqual(['Violations from 3 causes 4', 'Set aside from 2 causes 3']);
  }

  async function saveAudit(title) {
    await tab('Saved');
    await browser.panel.fill('.save-form input', title);
    await browser.panel.click('.save-form button', 'Save');
  }

  /** Saves the audit, and compares it with a version of the page that has one more tea and no faulty button. */
  async function compareWithNextVersion() {
    await saveAudit('Before');
    await browser.panel.click('button', 'Compare this page with it');
    served.html = shop('Oolong', 'Assam', 'Sencha')('');
    await browser.goto(served.url);
    await browser.audit();
    await browser.panel.waitForText('Compared with “Before”: 1 new, 1 fixed, 3 unchanged');
  }

  async function failNonTextContent() {
    const { panel } = browser;
    await tab('Checklist');
    await panel.click('[role=option]', '1.1.1 Non-text Content (A) Failed');
    await panel.click('.verdicts label', 'Fails');
    await panel.fill('.notes textarea', 'No picture is described.');
    await panel.waitForText('1 of 55 have a verdict');
    // Notes are saved a moment after the typing has stopped.
    const stored = () => panel.evaluate(() => chrome.storage.local.get(null).then(JSON.stringify));
    await expect.poll(stored).toContain('No picture is described.');
  }

  test('a colour is tried in its custom property, checked and undone', async () => {
    const { panel, page } = browser;
    const colours = () =>
      page.evaluate(() => [...document.querySelectorAll('.origin')].map((one) => getComputedStyle(one).color));
    const before = await colours();
    await panel.click(ROW, '--muted in <style>, #a39c90');
    await panel.waitForText(/- --muted: #a39c90; \+ --muted: #7\w{5};/);
    await panel.click('button', 'Try it');
    await panel.waitForText('All 2 pass now.');
    expect(await colours()).not.toContain(before[0]);
    await panel.click('button', 'Undo the fix');
    await expect.poll(colours).toEqual(before);
  });

  test(
    'white text gets a new background, and changing the shared text names what gets worse',
    inFirefoxLater,
    async () => {
      const { panel, page } = browser;
      const css = '.method { color: #fff } .get { background: #61affe } .delete { background: #f93e3e }';
      const body = '<p><span class="method get">GET</span></p><p><span class="method delete">DELETE</span></p>';
      await browser.goto(site.add(wholePage(body, `<style>${css}</style>`)));
      await browser.audit();
      await panel.click(ROW, '#61affe');
      await panel.waitForText(/\.get \{ - background: #61affe; \+ background: #2979c4;/);
      await panel.click('button', 'Try it');
      await panel.waitForText('It passes now. Nothing got worse.');
      await panel.click('button', 'Change the text instead');
      await panel.click('button', 'Try it');
      await panel.waitForText(
        /It passes now\. But 1 element got worse\. Low contrast, from 3\.\d+:1 to 2\.\d+:1: .*delete/,
      );
      expect(await page.withElement('.get', '', (it) => getComputedStyle(it).backgroundColor)).toBe(
        'rgb(97, 175, 254)',
      );
    },
  );

  test(
    'the HTML export has a picture for each cause, unless the user leaves them out',
    inFirefoxLater,
    async () => {
      const count = (html, text) => html.split(text).length - 1;
      const { text } = await exportFile(browser, 'HTML', folder);
      expect(count(text, '<dt>Picture</dt>')).toBe(count(text, '<article'));
      expect(count(text, '<img src="data:image/png')).toBeGreaterThan(3);
      expect((await exportFile(browser, 'HTML without pictures', folder)).text).not.toContain('<img');
    },
  );

  test('a text alternative is the user’s own, and a heading changes its tag', inFirefoxLater, async () => {
    const { panel, page } = browser;
    const markup = () => page.evaluate(() => document.querySelector('main').innerHTML);
    const before = await markup();
    await panel.click(ROW, 'img in li.card');
    await panel.fill('.fix input', 'Dark "leaves"');
    await panel.click('button', 'Try it');
    await panel.waitForText('It passes now.');
    expect(await page.evaluate(() => [...document.images].map(({ alt }) => alt))).toEqual([
      'Dark "leaves"',
      '',
    ]);
    await panel.click(ROW, 'Heading skips a level');
    await panel.click('button', 'Try it');
    await panel.waitForText('It passes now.');
    expect(await markup()).toBe(before.replaceAll('h4>', 'h3>'));
    await panel.click('.fix button', 'Undo');
    await expect.poll(markup).toBe(before);
  });

  test('decisions leave the count and the badge, and can be undone', inFirefoxLater, async () => {
    const { panel } = browser;
    await makeDecisions();
    await expect.poll(browser.badge).toBe('4');
    await tab('Saved');
    await expect.poll(sections).toContainEqual(expect.stringMatching(/^Decisions for .* 2$/));
    await panel.click(ROW, '--muted');
    await panel.click('button', 'Undo decision');
    await expect.poll(sections).toContainEqual(expect.stringMatching(/^Decisions for .* 1$/));
  });

  test(
    'a saved audit shows what has changed after a reload, and decisions still apply',
    inFirefoxLater,
    async () => {
      await makeDecisions();
      await compareWithNextVersion();
      expect(await sections()).toEqual([
        'Violations from 2 causes 4',
        'Fixed from 1 cause 1',
        'Set aside from 2 causes 4',
      ]);
      await browser.panel.click('button', 'Stop comparing');
      await expect.poll(sections).toEqual(['Violations from 2 causes 4', 'Set aside from 2 causes 4']);
    },
  );

  test('the checklist shows each criterion’s status, and keeps a verdict', inFirefoxLater, async () => {
    await failNonTextContent();
    await browser.panel.click('button', 'Failed: 2 violations');
    await expect.poll(sections).toEqual(['Violations from 1 cause 2']);
  });

  test('exports are files that the command line reads', RELEASE, async () => {
    await makeDecisions();
    await compareWithNextVersion();
    await failNonTextContent();
    const report = readReportFile((await exportFile(browser, 'JSON', folder)).path);
    expect(report.pages[0].findings.filter(({ baseline }) => baseline === 'new')).toMatchObject([
      { near: 'Oolong' },
    ]);
    expect(report.pages[0].findings[0]).not.toHaveProperty('node');
    expect(readDecisionsFile((await exportFile(browser, 'Export decisions', folder)).path)).toMatchObject({
      decisions: [{ scope: 'cause', verdict: 'ignore', reason: 'Brand colour' }, { verdict: 'pass' }],
      checklist: { '1.1.1': { verdict: 'fail', notes: 'No picture is described.' } },
    });
    expect((await exportFile(browser, 'HTML', folder)).text).toContain('Brand colour');
  });

  test('a model’s answers stand apart, and a cause is copied for an assistant', RELEASE, async () => {
    const { panel } = browser;
    const project = projectWith({});
    const { call } = await connect(project.folder);
    await call('audit', { url: served.url });
    const id = idBeside((await call('questions', { kind: 'title' })).text, 'The title');
    await call('answer', { answers: [{ id, verdict: 'fail', reason: 'It names no tea.' }] });
    const answers = readFileSync(`${project.folder}/handrail.decisions.json`, 'utf8');
    await importFile(browser, 'Import decisions', 'answers.json', answers);
    await panel.waitForText('1 answer by a model');
    await browser.audit();
    await expect.poll(sections).toContain('Judged by a model from 1 cause 1');
    await panel.click(ROW, 'title must describe');
    await panel.waitForText('Fails, judged by a model: It names no tea.');

    await panel.click(ROW, '--muted');
    await panel.evaluate(() =>
      addEventListener('copy', ({ clipboardData }) =>
        Object.assign(window, { copied: clipboardData.getData('text/plain') }),
      ),
    );
    await panel.click('button', 'Copy for an assistant');
    expect(await panel.evaluate(() => window.copied)).toMatch(
      /Low contrast: 2 elements[\s\S]*Style: «.*--muted/,
    );
  });

  test('a report from CI opens, and a truncated one changes nothing', inFirefoxLater, async () => {
    const { panel } = browser;
    const text = readFileSync('tests/fixtures/stored/report-1.json', 'utf8');
    await saveAudit('Before');
    await panel.withElement(ROW, 'Before', () => true);
    await importFile(browser, 'Import a report', 'cut.json', text.slice(0, 300));
    await panel.waitForText('“cut.json” is truncated');
    await importFile(browser, 'Import a report', 'nightly.json', text);
    await panel.waitForText(/Saved audit: nightly.*img in li\.product/);
    await panel.click('button', 'Back to this page');
    await tab('Saved');
    await expect.poll(sections).toEqual(['Saved audits 2']);
    await panel.click(ROW, 'nightly');
    await panel.click('button', 'Delete');
    await panel.click('button', 'Delete for good?');
    await expect.poll(sections).toEqual(['Saved audits 1']);
  });

  test('axe’s texts follow the chosen language', inFirefoxLater, async () => {
    const { panel } = browser;
    await panel.click('button', 'Grouping and language');
    await panel.click('[role=menuitemradio]', 'Deutsch');
    await panel.press('Escape');
    await browser.audit();
    await panel.withElement(`${ROW} [lang=de]`, 'Alternativtext', () => true);
  });
});
