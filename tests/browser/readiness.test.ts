/** An audit never passes a page that it did not read. */

import { describe, expect, test } from 'vitest';
import { handrail } from '../support/cli';
import { useEngine } from '../support/engine';
import { flagged } from '../support/findings';
import { RELEASE } from '../support/release';
import { framePage, PIXEL, wholePage } from '../support/site';

const engine = useEngine();
const { site } = engine;

const ADD_IMAGE = `root.innerHTML = \`<img id="late" src="${PIXEL}">\``;
const app = (script, shell = '') => wholePage(`<div id="root">${shell}</div><script>${script}</script>`);
const slowAnswer = (ms) => site.add((response) => setTimeout(() => response.end('{}'), ms));
const redirectTo = (location) => site.add('', { status: 302, headers: { location } });
const SIGN_IN_FORM = `<form><label>Name <input></label> <label>Password <input type="password"></label>
  <button>Continue</button></form>`;

async function pagesOf(...args) {
  const { code, stdout } = await handrail(['audit', ...args, '--format', 'json']);
  return { code, ...JSON.parse(stdout) };
}

describe('an audit waits for content', () => {
  const LATER = `<script>setTimeout(() => { ${ADD_IMAGE} }, 700)</script>`;
  const SKELETON = `<style>@keyframes pulse { to { opacity: 0.5 } }</style>
    <div class="skeleton" style="height: 40px; background: #ddd; animation: pulse 1s infinite"></div>`;

  test.each([
    ['behind a skeleton', () => wholePage(`<div id="root">${SKELETON}</div>${LATER}`)],
    ['below a header', () => framePage(`<header>Slow Kettle</header><main id="root"></main>${LATER}`)],
    ['under aria-busy', () => app(`setTimeout(() => { ${ADD_IMAGE} }, 700)`, '<p aria-busy="true">Orders</p>')],
    ['behind a loading text', () => app(`setTimeout(() => { ${ADD_IMAGE} }, 700)`, '<p>Wird geladen …</p>')],
    [
      'behind a spinner',
      () => app(`setTimeout(() => { ${ADD_IMAGE} }, 700)`, '<progress aria-label="Orders"></progress>'),
    ],
    [
      'in an empty page',
      () => framePage(`<div id="root"></div><script>setTimeout(() => { ${ADD_IMAGE} }, 700)</script>`),
    ],
  ])('%s', async (_, page) => {
    const report = await engine.audit(page());
    expect(flagged(report, 'image-alt')).toEqual(['late']);
    expect(report.coverage.skipped).toEqual([]);
  });

  test('that two slow requests bring, one after the other', async () => {
    const script = `fetch('${slowAnswer(900)}').then(() => fetch('${slowAnswer(900)}')).then(() => { ${ADD_IMAGE} })`;
    const { pages } = await pagesOf(site.add(app(script)));
    expect(flagged(pages[0], 'image-alt')).toEqual(['late']);
    expect(pages[0].coverage.skipped).toEqual([]);
  });

  test('whose request began before the Playwright helper was called', async () => {
    const report = await engine.audit(app(`fetch('${slowAnswer(900)}').then(() => { ${ADD_IMAGE} })`));
    expect(flagged(report, 'image-alt')).toEqual(['late']);
  });

  test('but not for a heading that only speaks of loading', async () => {
    const { coverage } = await engine.audit(app('', '<h2>Loading</h2><p>Loading data from a file</p>'), {
      readyTimeout: 500,
    });
    expect(coverage.skipped).toEqual([]);
  });
});

describe('a page that never comes to rest is audited, and the report says so', () => {
  test('a request that stays open', async () => {
    const never = site.add(() => {});
    const { code, pages } = await pagesOf(site.add(app(`fetch('${never}')`)), '--ready-timeout', '600ms');
    expect(pages[0].coverage.skipped).toEqual([
      { what: 'Content that was still to come', why: expect.stringContaining(`waiting for ${never}`) },
    ]);
    expect(code).toBe(0);
  });

  test('a part that stays busy', async () => {
    const report = await engine.audit(
      app('', `<p id="feed" aria-busy="true"><img id="bare" src="${PIXEL}"></p>`),
      { readyTimeout: 300 },
    );
    expect(flagged(report, 'image-alt')).toEqual(['bare']);
    expect(report.coverage.skipped[0].why).toContain('#feed has aria-busy');
  });
});

test('a blank page or a failed build is an error with its likely cause', async () => {
  const blank = (script) => site.add(framePage(`<div id="root"></div>${script}`));
  const missing = blank('<script src="/assets/index.js"></script>');
  const crashed = blank('<script>throw new Error("No store was given")</script>');
  const unbuilt = blank(`<vite-error-overlay><template shadowrootmode="open">
    <pre class="message">Unexpected token</pre></template></vite-error-overlay>`);
  const { code, pages } = await pagesOf(missing, crashed, unbuilt, '--ready-timeout', '600ms');
  expect(pages.map(({ error }) => error)).toEqual([
    expect.stringMatching(/blank.*\/assets\/index\.js \(404\)/),
    expect.stringMatching(/blank.*No store was given/),
    expect.stringMatching(/development server shows an error.*Unexpected token/),
  ]);
  expect(code).toBe(2);
});

test('only a redirect to a sign-in page that was not asked for is an error', RELEASE, async () => {
  const signIn = site.add(wholePage(SIGN_IN_FORM));
  const byButton = site.add(
    framePage('<main><h1>Anmeldung</h1><button>Mit Firmenkonto anmelden</button></main>'),
  );
  const article = site.add(
    wholePage(`<p>${'A long article, with a form beside it. '.repeat(60)}</p>${SIGN_IN_FORM}`),
  );
  const byScript = site.add(app(`location.replace('${signIn}')`));
  const { code, pages } = await pagesOf(
    redirectTo(signIn),
    redirectTo(byButton),
    byScript,
    signIn,
    redirectTo(article),
  );
  const error = expect.stringMatching(/sign-in page.*--storage-state/);
  expect(pages.map((page) => page.error)).toEqual([error, error, error, undefined, undefined]);
  expect(code).toBe(2);
});

test('a crawl lists the links behind a sign-in, and fragments that may be routes', async () => {
  const closed = redirectTo(site.add(wholePage(SIGN_IN_FORM)));
  const links = `<p id="here"><a href="${closed}">Account</a> <a href="#basket">Basket</a> <a href="#here">Here</a></p>`;
  const start = site.add(wholePage(links));
  const { pages, skipped } = await pagesOf(start, '--crawl');
  expect(pages.map(({ url }) => url)).toEqual([start]);
  expect(skipped.map(({ what }) => what).sort()).toEqual(
    [`1 link (${start}#basket)`, `1 link (${closed})`].sort(),
  );
});

describe('the page behind a dialog', () => {
  const DIALOG = '<div role="dialog" aria-label="Cookies"><button>Accept</button></div>';
  const shop = (attribute) =>
    framePage(`<main ${attribute}><h1>Shop</h1><p>Tea</p><p>Coffee</p></main>${DIALOG}`);

  test.each(['inert', 'aria-hidden="true"'])('is listed as not checked under %s', async (attribute) => {
    const { coverage } = await engine.audit(shop(attribute));
    expect(coverage.skipped).toEqual([
      { what: expect.stringContaining('Cookies'), why: expect.stringContaining('--storage-state') },
    ]);
  });

  test('is audited where the dialog leaves it open', async () => {
    expect((await engine.audit(shop(''))).coverage.skipped).toEqual([]);
  });
});
