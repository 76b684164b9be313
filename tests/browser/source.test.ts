import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { buildApps, serveApps } from '../support/apps';
import { useFolder } from '../support/cli';
import { useEngine } from '../support/engine';
import { PIXEL, srcdoc, wholePage } from '../support/site';

const engine = useEngine();
const folder = useFolder();
const only = ({ findings }, id) => findings.filter(({ rule }) => rule === id);

async function imagesOf(source) {
  await engine.open(source);
  await engine.page.waitForSelector('h1');
  return only(await engine.audit(), 'image-alt');
}

describe('components', () => {
  const development = {};
  beforeAll(async () => {
    Object.assign(development, await serveApps(folder));
  });
  afterAll(() => development.close());

  test.each([
    ['React', 'jsx', [5, 10]],
    ['Preact', 'jsx', [5, 10]],
    ['Svelte', 'svelte', [5, 10]],
    ['Vue', 'vue', []],
  ])(
    '%s names the component and its file, and one component is one cause',
    async (framework, extension, lines) => {
      const name = framework.toLowerCase();
      const [first, second, other] = await imagesOf(`${development.origin}/${name}.html`);
      for (const [index, [{ source }, component]] of [
        [first, 'Avatar'],
        [other, 'App'],
      ].entries()) {
        const file = expect.stringMatching(`(^|/)src/${name}/${component}.${extension}$`);
        expect(source).toMatchObject({ framework, component, file });
        expect(source.line).toBe(lines[index]);
      }
      expect(first.causeLabel).toBe('img in Avatar');
      expect(second.cause).toBe(first.cause);
      expect(other.cause).not.toBe(first.cause);
    },
  );

  test('a bundle is traced through its source map', async () => {
    const server = await buildApps(folder, 'development', ['react']);
    onTestFinished(() => server.close());
    const [{ source }] = await imagesOf(`${server.origin}/react.html`);
    expect(source).toMatchObject({ file: expect.stringMatching(/src\/react\/Avatar.jsx$/), line: 5 });
  });

  test('a production build falls back to structure, without a word', async () => {
    const names = ['react', 'preact', 'vue', 'svelte'];
    const server = await buildApps(folder, 'production', names);
    onTestFinished(() => server.close());
    for (const name of names) {
      const findings = await imagesOf(`${server.origin}/${name}.html`);
      expect(
        findings.map(({ source }) => source),
        name,
      ).toEqual([undefined, undefined, undefined]);
    }
  });

  test('a custom element is named, in a frame and with a closed root too', async () => {
    const card = (mode) =>
      `<tea-card><template shadowrootmode="${mode}"><img src="${PIXEL}"></template></tea-card>`;
    const findings = await imagesOf(
      wholePage(`${card('open')}<iframe title="More" ${srcdoc(card('closed'))}></iframe>`),
    );
    const source = { framework: 'custom element', component: '<tea-card>' };
    expect(findings).toMatchObject([{ source }, { source, cause: findings[0].cause }]);
  });

  test('Angular’s debugging global gives the class and its file', async () => {
    const script = `class _Card { static ɵcmp = { debugInfo: { className: 'Card', filePath: 'src/app/card.ts', lineNumber: 7 } } }
      window.ng = { getOwningComponent: (element) => (element.localName === 'img' ? new _Card() : null) };`;
    const [{ source }] = await imagesOf(wholePage(`<img src="${PIXEL}"><script>${script}</script>`));
    expect(source).toEqual({ framework: 'Angular', component: 'Card', file: 'src/app/card.ts', line: 7 });
  });

  test('what the page says of itself is checked, and cannot stop an audit', async () => {
    const script = `const [long, thrower] = document.images;
      long.__svelte_meta = { loc: { file: 'Card.svelte', line: -4, column: 'x' } };
      Object.defineProperty(thrower, '__svelte_meta', { get() { throw new Error('no') } });`;
    const page = (more) =>
      wholePage(`<img src="${PIXEL}"><img src="${PIXEL}"><script>${script}${more}</script>`);
    expect((await imagesOf(page(''))).map(({ source }) => source)).toEqual([
      { framework: 'Svelte', component: 'Card', file: 'Card.svelte' },
      undefined,
    ]);
    expect((await imagesOf(page('JSON.stringify = () => 7'))).map(({ source }) => source)).toEqual([
      undefined,
      undefined,
    ]);
  });
});

describe('style', () => {
  test('the declaration that wins the cascade is named, with its custom property', async () => {
    const css = `:root { --muted: #999 } .themed { color: var(--muted) }
      @layer base { #layered { color: #111 } } .plain { color: #989898 }
      .loud { color: #979797 !important } #loud { color: #111 }
      :where(#weak) { color: #111 } p.weak { color: #969696 }
      .outer { color: #959595; & .nested { color: #949494 } }
      @media (width < 10px) { .outer { color: #111 } }`;
    const body = `<p class="themed">One</p><p id="layered" class="plain">Two</p><p id="loud" class="loud">Three</p>
      <p id="weak" class="weak">Four</p><div class="outer"><p>Five</p><p class="nested">Six</p></div><p style="color: #939393">Seven</p>`;
    const sheet = engine.site.add(css, { headers: { 'content-type': 'text/css' } });
    const styles = only(
      await engine.audit(wholePage(body, `<link rel="stylesheet" href="${sheet}">`)),
      'color-contrast',
    ).map(({ style }) => style);
    expect(styles.map(({ selector }) => selector)).toEqual([
      '.themed',
      '.plain',
      '.loud',
      'p.weak',
      '.outer',
      '.outer .nested',
      'element.style',
    ]);
    expect(styles[0]).toEqual({
      selector: '.themed',
      sheet,
      property: 'color',
      value: 'var(--muted)',
      variable: { selector: ':root', sheet, property: '--muted', value: '#999' },
    });
  });

  test('a local file’s sheets are read, which its scripts may not do', async () => {
    writeFileSync(join(folder, 'main.css'), '@import "parts.css";');
    writeFileSync(join(folder, 'parts.css'), '.note { color: #999 }');
    writeFileSync(
      join(folder, 'page.html'),
      wholePage('<p class="note">Pale</p>', '<link rel="stylesheet" href="main.css">'),
    );
    const [finding] = only(await engine.audit(pathToFileURL(join(folder, 'page.html')).href), 'color-contrast');
    expect(finding.causeLabel).toBe('.note in parts.css, #999999 on #ffffff');
  });
});

test('a link from a library under React 18 is traced to the place that uses it', async () => {
  // The fibers are as a development build of React 18 leaves them, where a library has no `_debugSource`.
  const fibers = `<script>
    const use = { fileName: 'C:\\\\shop\\\\src\\\\Menu.jsx', lineNumber: 12, columnNumber: 7 };
    const menu = { type: function Menu() {} };
    link.__reactFiber$a = { _debugOwner: { type: function Link() {}, _debugSource: use, _debugOwner: menu } };
  </script>`;
  const { findings } = await engine.audit(wholePage(`<a id="link" href="/"></a>${fibers}`));
  expect(findings.find(({ rule }) => rule === 'link-name')).toMatchObject({
    source: { component: 'Menu', file: 'C:\\shop\\src\\Menu.jsx', line: 12 },
    formerCause: expect.any(String),
  });
});

test('a link in a server component of Next.js is traced through the map that its server gives', async () => {
  const map = { version: 3, sources: ['file:///shop/app/page.jsx'], names: [], mappings: 'AASI' };
  await engine.page.route(/__nextjs_source-map\?filename=file.*chunk\.js$/, (route) =>
    route.fulfill({ json: map }),
  );
  const fibers = `<script>
    const stack = (call) => ({ stack: 'Error\\n at jsx (http://127.0.0.1/react.js:1:1)\\n at ' + call });
    const use = { name: 'Link', owner: { name: 'Page' }, debugStack: stack('Page (about://React/Server/file:///shop/chunk.js?1:1:1)') };
    link.__reactFiber$a = { _debugOwner: use, _debugStack: stack('Link (http://127.0.0.1/node_modules/next.js:1:1)') };
  </script>`;
  const link = async (more) =>
    (await engine.audit(wholePage(`<a id="link" href="/"></a>${more}`))).findings.find(
      ({ rule }) => rule === 'link-name',
    );
  expect(await link(fibers)).toMatchObject({
    source: { component: 'Page', file: '/shop/app/page.jsx', line: 10 },
    formerCause: (await link('')).cause,
  });
});

test('a JSX line that Vite has shifted is corrected by its map, and keeps its former cause', async () => {
  const map = { version: 3, sources: ['Menu.jsx'], names: [], mappings: 'AAWM' };
  const code = `  lineNumber: 31,\n  columnNumber: 7\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`;
  await engine.page.route(/\/(src\/Menu\.jsx|@vite\/client)$/, (route) =>
    route.fulfill({ body: route.request().url().endsWith('jsx') ? code : '' }),
  );
  const fibers = `<script>
    const use = { fileName: '/shop/src/Menu.jsx', lineNumber: 31, columnNumber: 7 };
    link.__reactFiber$a = { _debugOwner: { type: function Menu() {} }, _debugSource: use };
  </script>`;
  const link = async (more) =>
    (await engine.audit(wholePage(`<a id="link" href="/"></a>${fibers}${more}`))).findings.find(
      ({ rule }) => rule === 'link-name',
    );
  const stated = await link('');
  expect(stated.source.line).toBe(31);
  expect(
    await link(
      '<script src="/@vite/client"></script><script>fetch("/src/Menu.jsx").then((r) => r.text())</script>',
    ),
  ).toMatchObject({
    source: { file: '/shop/src/Menu.jsx', line: 12 },
    formerCause: stated.cause,
  });
});
