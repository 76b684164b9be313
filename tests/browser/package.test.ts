import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { unzipSync } from 'fflate';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import packageJson from '../../package.json';
import { launchOptions } from '../../src/cli/launch-browser';
import { useFolder } from '../support/cli';
import { connect } from '../support/mcp';
import { RELEASE } from '../support/release';
import { PIXEL, useSite, wholePage } from '../support/site';

const site = useSite();
const folder = useFolder();
const project = join(folder, 'an empty projèct');
const FAULTY = wholePage(`<p>Fine</p><img id="bare" src="${PIXEL}">`);

function shell(command, cwd = project) {
  // `npm test` would point a nested npm back at the checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|FORCE_COLOR)/i.test(name)),
  );
  return new Promise((done) =>
    exec(command, { cwd, env }, (error, stdout, stderr) => done({ code: error?.code ?? 0, stdout, stderr })),
  );
}

describe('the npm package', RELEASE, () => {
  const packed = {};

  beforeAll(async () => {
    mkdirSync(project);
    const [described] = Object.values(
      JSON.parse((await shell(`npm pack --ignore-scripts --json --pack-destination "${project}"`, '.')).stdout),
    );
    Object.assign(packed, described);
    writeFileSync(join(project, 'package.json'), '{}');
    // Tests have no registry, so the packages that it declares, and no others, are linked from here.
    const needed = Object.keys({ ...packageJson.dependencies, ...packageJson.peerDependencies });
    const links = needed.map((name) => `"${resolve('node_modules', name)}"`).join(' ');
    const installed = await shell(
      `npm install --offline --ignore-scripts --no-audit --no-fund ./${packed.filename} ${links}`,
    );
    expect(installed.code, installed.stderr).toBe(0);
  });

  test('is small, and holds only the Node build and its notices', () => {
    expect(packed.size).toBeLessThan(2_200_000);
    // These are parts of the script of handrail/dom.
    expect(packed.files.filter(({ path }) => /\/(axe\.min|content)\.js$/.test(path))).toEqual([]);
    const others = packed.files.map(({ path }) => path).filter((path) => !/^dist\/(node|types)\//.test(path));
    expect(others.sort()).toEqual(['LICENSE', 'README.md', 'THIRD-PARTY-NOTICES.md', 'package.json']);
  });

  test('its server for assistants answers the SDK’s client', async () => {
    const { client, call } = await connect(project, {
      cli: join(project, 'node_modules/handrail/dist/node/cli.js'),
    });
    expect(client.getNegotiatedProtocolVersion()).toMatch(/^2026/);
    expect((await client.listTools()).tools).toHaveLength(8);
    const { messages } = await client.getPrompt({ name: 'fix_accessibility', arguments: { url: 'dist' } });
    expect(messages[0].content.text).toContain('Make dist accessible');
    expect((await call('audit', { url: site.add(FAULTY) })).text).toContain('image-alt');
  });

  // Only Linux lists the children of a process in a file.
  test.runIf(process.platform === 'linux')(
    'its server for assistants speaks revision 2025-06-18, and ends with its input',
    async () => {
      writeFileSync(join(project, 'noisy.config.mjs'), 'console.log("Loading"); export default {};');
      const args = ['node_modules/handrail/dist/node/cli.js', 'mcp', '--config', 'noisy.config.mjs'];
      const server = spawn(process.execPath, args, { cwd: project, stdio: ['pipe', 'pipe', 'ignore'] });
      onTestFinished(() => void server.kill());
      const lines = createInterface({ input: server.stdout })[Symbol.asyncIterator]();
      const send = (message) => server.stdin.write(`${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
      async function ask(id, method, params) {
        send({ id, method, params });
        return JSON.parse((await lines.next()).value).result;
      }
      const hello = {
        protocolVersion: '2025-06-18',
        capabilities: {},
        clientInfo: { name: 'test', version: '1' },
      };
      expect((await ask(1, 'initialize', hello)).protocolVersion).toBe('2025-06-18');
      send({ method: 'notifications/initialized' });
      const { content } = await ask(2, 'tools/call', { name: 'audit', arguments: { url: site.add(FAULTY) } });
      expect(content[0].text).toContain('image-alt');

      const browser = Number.parseInt(
        readFileSync(`/proc/${server.pid}/task/${server.pid}/children`, 'utf8'),
        10,
      );
      expect(browser).toBeGreaterThan(0);
      server.stdin.end();
      expect(await once(server, 'exit')).toEqual([0, null]);
      expect(() => process.kill(browser, 0)).toThrow();
    },
  );

  test('its command audits a site from its sitemap', async () => {
    const urls = [site.add(FAULTY), site.add(FAULTY)].map((url) => `<url><loc>${url}</loc></url>`);
    const { code, stdout } = await shell(
      `${join('node_modules', '.bin', 'handrail')} audit --sitemap ${site.add(`<urlset>${urls.join('')}</urlset>`)}`,
    );
    expect(stdout).toContain('2 violations from 1 cause, 0 to review on 2 pages.');
    expect(code).toBe(1);
  });

  test('handrail/dom has types, and runs in jsdom from ESM and CommonJS', async () => {
    const check = `import { audit, type Report } from 'handrail/dom';
    // @ts-expect-error
    export const wrong: Promise<Report> = audit(document, { standard: 'wcag9' });`;
    for (const name of ['dom.mts', 'dom.cts']) writeFileSync(join(project, name), check);
    const tsc = `"${resolve('node_modules/typescript/bin/tsc')}" --noEmit --strict --module nodenext dom.mts dom.cts`;
    expect(await shell(`node ${tsc}`)).toMatchObject({ code: 0 });
    const spec = `test.each([await import('handrail/dom'), require('handrail/dom')])('%#', async ({ audit }) => {
      document.body.innerHTML = '<button></button>';
      expect((await audit(document.body)).pages[0].findings.map(({ rule }) => rule)).toContain('button-name');
    });`;
    writeFileSync(join(project, 'dom.check.mjs'), spec);
    writeFileSync(
      join(project, 'vitest.config.mjs'),
      "export default { test: { include: ['dom.check.mjs'] } }",
    );
    const ran = await shell(
      `node "${resolve('node_modules/vitest/vitest.mjs')}" run --globals --environment jsdom`,
    );
    expect(ran.code, ran.stdout + ran.stderr).toBe(0);
  });

  test('Playwright’s --update-snapshots writes a snapshot under the name of the test', async () => {
    const spec = `import { expect, test } from 'playwright/test';
    import { toBeAccessible } from 'handrail/playwright';
    expect.extend({ toBeAccessible });
    test('tea', async ({ page }) => {
      await page.goto('${site.add(wholePage(''))}');
      await expect(page).toBeAccessible({ snapshots: 'kept' });
    });`;
    const config = { testMatch: 'kept.mjs', use: { launchOptions: launchOptions() } };
    writeFileSync(join(project, 'kept.mjs'), spec);
    writeFileSync(join(project, 'kept.config.mjs'), `export default ${JSON.stringify(config)}`);
    const ran = await shell('node node_modules/playwright/cli.js test -c kept.config.mjs --update-snapshots');
    expect(ran.code, ran.stdout + ran.stderr).toBe(0);
    expect(readdirSync(join(project, 'kept'))).toEqual([expect.stringMatching(/^kept\.mjs\.tea~\w+\.txt$/)]);
  });

  test('its matcher has types and runs in Playwright, from ESM and CommonJS', async () => {
    const spec = (assertion) => `import { expect, test } from 'playwright/test';
    import { toBeAccessible } from 'handrail/playwright';
    expect.extend({ toBeAccessible });
    test('the page', async ({ page }) => {
      await page.goto('${site.add(FAULTY)}');
      // @ts-expect-error
      const wrong = () => expect(page).toBeAccessible({ standard: 'wcag9' });
      await ${assertion};
    });`;
    const files = {
      'fails.spec.mts': spec('expect(page).toBeAccessible()'),
      'passes.spec.cts': spec("expect(page.getByText('Fine')).toBeAccessible({ standard: 'wcag21aa' })"),
      'playwright.config.mjs': `export default ${JSON.stringify({ workers: 1, use: { launchOptions: launchOptions() } })}`,
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
    const compiler = `node "${resolve('node_modules/typescript/bin/tsc')}" --typeRoots "${resolve('node_modules/@types')}" --types node`;
    const [types, run] = await Promise.all([
      shell(
        `${compiler} --noEmit --strict --module node16 --target es2023 --lib esnext,dom fails.spec.mts passes.spec.cts`,
      ),
      shell('node node_modules/playwright/cli.js test --reporter json'),
    ]);

    expect(types).toMatchObject({ code: 0, stdout: '' });
    const [failed, passed] = JSON.parse(run.stdout).suites.map(({ specs }) => specs[0].tests[0].results[0]);
    expect([failed?.status, passed?.status], run.stdout).toEqual(['failed', 'passed']);
    expect(failed.error.message).toMatch(/Images must have alternative text.*#bare/s);
    const attached = (type) =>
      readFileSync(failed.attachments.find(({ contentType }) => contentType === type).path, 'utf8');
    expect(attached('text/html')).toContain('Images must have alternative text');
    expect(JSON.parse(attached('application/json')).pages[0].findings).toHaveLength(1);
  });
});

test('the stores get a zip each, and Mozilla the source', async () => {
  expect((await shell(`npx tsx scripts/package.ts "${folder}"`, '.')).code).toBe(0);
  const [chrome, firefox, source] = ['chrome', 'firefox', 'source'].map((kind) =>
    unzipSync(readFileSync(join(folder, `handrail-${packageJson.version}-${kind}.zip`))),
  );
  const manifestOf = (files) => JSON.parse(Buffer.from(files['manifest.json']).toString());
  expect(Object.keys(chrome)).toContain(manifestOf(chrome).background.service_worker);
  expect(Object.keys(firefox)).toContain(manifestOf(firefox).background.scripts[0]);
  expect(Object.keys(source)).toEqual(expect.arrayContaining(['package-lock.json', 'src/panel/main.tsx']));
  expect(Object.keys(source).filter((name) => /^(node_modules|dist)\//.test(name))).toEqual([]);

  const privacy = readFileSync('docs/privacy.md', 'utf8');
  const asked = [chrome, firefox]
    .map(manifestOf)
    .flatMap(({ permissions, host_permissions, optional_permissions = [] }) => [
      ...permissions,
      ...host_permissions,
      ...optional_permissions,
    ]);
  expect(asked.filter((permission) => !privacy.includes(`| \`${permission}\``))).toEqual([]);
});
