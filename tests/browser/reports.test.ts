import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { expect, onTestFinished, test } from 'vitest';
import { audit } from '../../dist/node/playwright.js';
import schema from '../../docs/report.schema.json' with { type: 'json' };
import { FORMATS } from '../../src/export/formats';
import { handrail, useFolder } from '../support/cli';
import { useEngine } from '../support/engine';
import { RELEASE } from '../support/release';
import { fullReport, HOSTILE } from '../support/reports';
import { PIXEL, srcdoc, wholePage } from '../support/site';

const engine = useEngine();
const folder = useFolder();

test('the HTML report shows page text as text, loads nothing, and has no violation', async () => {
  const requests = [];
  const note = (request) => requests.push(request.url());
  engine.page.on('request', note);
  onTestFinished(() => void engine.page.off('request', note));
  const page = await engine.open(FORMATS.html(fullReport(HOSTILE)));
  expect(requests).toEqual([page.url()]);
  expect(await page.locator('script, [onerror], a[href^=javascript]').count()).toBe(0);
  expect(await page.locator('#violations img').count()).toBe(1);
  expect(await page.locator('#violations').textContent()).toContain('<script>alert(1)</script>');
  expect(await page.locator('h2').allTextContents()).toEqual([
    'Summary',
    'Violations',
    'To review',
    'Fixed',
    'Set aside',
    'Judged by a model',
    'Not checked',
    'Recording',
    'Pages',
    'Checklist',
  ]);
  expect(await page.locator('#violations h3').first().textContent()).toBe('Image has no text alternative');
  await page.emulateMedia({ media: 'print' });
  const breaks = (selector) => page.$eval(selector, (element) => getComputedStyle(element).breakInside);
  expect([await breaks('article'), await breaks('figure')]).toEqual(['auto', 'avoid']);
  await page.emulateMedia({ media: null });
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    const { findings } = await engine.audit(undefined, { deep: colorScheme === 'light' });
    expect(findings.filter(({ outcome }) => outcome === 'violation')).toEqual([]);
  }
});

test('JUnit is well-formed whatever the page says', async () => {
  const read = (xml) => {
    const parsed = new DOMParser().parseFromString(xml, 'application/xml');
    const count = (selector) => parsed.querySelectorAll(selector).length;
    return {
      broken: count('parsererror'),
      failures: count('failure'),
      errors: count('error'),
      stated: parsed.documentElement.getAttribute('failures'),
    };
  };
  const page = await engine.open(wholePage(''));
  expect(await page.evaluate(read, FORMATS.junit(fullReport(HOSTILE)))).toEqual({
    broken: 0,
    failures: 2,
    errors: 1,
    stated: '2',
  });
});

test('a real report fits the published schema', async () => {
  const validate = new Ajv().compile(schema);
  validate(await audit(await engine.open('/demo/')));
  expect(validate.errors).toBeNull();
});

test('a locale words axe’s texts in every frame, and changes no id or cause', async () => {
  const image = `<img src="${PIXEL}">`;
  await engine.open(wholePage(`${image}<iframe title="More" ${srcdoc(image)}></iframe>`));
  const german = await engine.audit(undefined, { locale: 'de' });
  const english = await engine.audit();
  expect(german.rules['image-alt'].title).toMatch(/Alternativtext/);
  const messages = german.findings.filter(({ rule }) => rule === 'image-alt').map(({ message }) => message);
  expect(messages).toEqual([expect.stringMatching(/besitzt kein/), expect.stringMatching(/besitzt kein/)]);
  expect(english.findings[0].message).toBe('It has no accessible name.');
  expect(german.findings).toMatchObject(english.findings.map(({ id, cause }) => ({ id, cause })));
});

test(
  'on the command line, a baseline from another origin passes, and one more copy fails',
  RELEASE,
  async () => {
    const card = `<div class="card"><img src="${PIXEL}"></div>`;
    const { rules, ...page } = await engine.audit(wholePage(card));
    const baseline = join(folder, 'baseline.json');
    writeFileSync(baseline, `\ufeff${JSON.stringify({ format: 1, rules, pages: [page] })}`, 'utf16le');
    const run = (body, ...flags) =>
      handrail([
        'audit',
        engine.site.add(wholePage(body), { crossOrigin: true }),
        '--baseline',
        baseline,
        ...flags,
      ]);
    const out = join(folder, 'report.html');
    expect((await run(`<p>News</p>${card}`, '--format', 'html', '--locale', 'pt_BR', '--out', out)).code).toBe(
      0,
    );
    expect(readFileSync(out, 'utf8')).toMatch(/0 new, 0 fixed, 1 unchanged.*<h3 lang="pt-BR">Imagens/s);
    const { code, stdout } = await run(card + card, '--format', 'sarif');
    expect(code).toBe(1);
    expect(JSON.parse(stdout).runs[0].results.map(({ baselineState }) => baselineState)).toEqual([
      'unchanged',
      'new',
    ]);
  },
);
