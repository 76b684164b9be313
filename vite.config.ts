import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { crx, type ManifestV3Export } from '@crxjs/vite-plugin';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import baseManifest from './manifest.json' with { type: 'json' };
import packageJson from './package.json' with { type: 'json' };
import { axeFiles } from './scripts/axe/files.ts';
import { inPageFiles } from './scripts/in-page-files.ts';
import { tableAsText, tableFromScript, tableInScript } from './scripts/language-table.ts';
import { bundledPackages, licenceTexts } from './scripts/licences.ts';
import { SCRIPT_FILE } from './src/cli/host/script-parts.ts';

type Browser = 'chrome' | 'firefox';

const BACKGROUND = 'src/background/index.ts';

const SIDE_PANEL = 'src/panel/side-panel/index.html';

const MANIFEST_BY_BROWSER = {
  chrome: {
    minimum_chrome_version: '128',
    permissions: [...baseManifest.permissions, 'debugger', 'declarativeNetRequestWithHostAccess', 'sidePanel'],
    side_panel: { default_path: SIDE_PANEL },
    background: { service_worker: BACKGROUND, type: 'module' },
  },
  firefox: {
    background: { scripts: [BACKGROUND], type: 'module' },
    sidebar_action: {
      default_title: 'Handrail',
      default_panel: SIDE_PANEL,
      default_icon: 'icons/32.png',
      open_at_install: false,
    },
    commands: {
      ...baseManifest.commands,
      // Alt+Shift with the access key of a menu opens that menu, and H is Help.
      'overlay:headings': {
        ...baseManifest.commands['overlay:headings'],
        suggested_key: { default: 'Alt+Shift+G' },
      },
    },
    browser_specific_settings: {
      gecko: {
        id: '{5d0e7c1a-6b53-4f0b-9c7e-8a41d2f3b960}',
        strict_min_version: '140.0',
        data_collection_permissions: { required: ['none'] },
      },
    },
  },
};

/** Ships the licences, and fails a build that bundles a package which the notices do not name. */
const licences: Plugin = {
  name: 'handrail:licences',
  generateBundle() {
    const named = bundledPackages();
    for (const id of this.getModuleIds()) {
      const name = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/'))?.[1];
      if (name && !named.includes(name)) this.error(`Add ${name} to THIRD-PARTY-NOTICES.md.`);
    }
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source: licenceTexts() });
    for (const fileName of ['LICENSE', 'THIRD-PARTY-NOTICES.md']) {
      this.emitFile({ type: 'asset', fileName, source: readFileSync(fileName) });
    }
  },
};

/**
 * crxjs lists the injected script as web-accessible, which would let any page detect the extension,
 * and emits a second, unused copy of it.
 */
function finishExtension(outDir: string): Plugin {
  return {
    name: 'handrail:finish-extension',
    writeBundle: {
      order: 'post',
      handler() {
        const path = join(outDir, 'manifest.json');
        const { web_accessible_resources: _, ...manifest } = JSON.parse(readFileSync(path, 'utf8'));
        writeFileSync(path, JSON.stringify(manifest, null, 2));
        for (const file of readdirSync(join(outDir, 'assets'))) {
          if (file.startsWith('extension.ts')) rmSync(join(outDir, 'assets', file));
        }
      },
    },
  };
}

function extension(browser: Browser): UserConfig {
  const outDir = `dist/${browser}`;
  const manifest = { ...baseManifest, version: packageJson.version, ...MANIFEST_BY_BROWSER[browser] };
  return {
    define: { BUILD_BROWSER: JSON.stringify(browser) },
    plugins: [
      crx({ manifest: manifest as ManifestV3Export, browser }),
      licences,
      axeFiles,
      tableAsText,
      finishExtension(outDir),
    ],
    build: {
      outDir,
      modulePreload: false,
      // The worker holds the tables of the language detector.
      chunkSizeWarningLimit: 1500,
      rolldownOptions: {
        // No manifest key that crxjs knows in both browsers names these pages, so it would leave them out.
        input: { panel: 'src/panel/index.html', sidebar: 'src/panel/sidebar/index.html', side: SIDE_PANEL },
        // The worker's hash would depend on the folder, and Mozilla's reviewers must get the same files from the source.
        output: { entryFileNames: 'assets/[name].js', chunkFileNames: 'assets/[name].js' },
      },
    },
  };
}

/** The content script as the Playwright host evaluates it. The package has it only inside the script of `handrail/dom`. */
const standaloneContent: UserConfig = {
  plugins: [licences, axeFiles],
  publicDir: false,
  build: {
    outDir: 'dist/node',
    emptyOutDir: false,
    lib: {
      entry: 'src/inject/standalone.ts',
      formats: ['iife'],
      name: 'content',
      fileName: () => 'content.js',
    },
  },
};

/** `handrail/dom`. It takes in the content script, which must be built first. */
const inPage: UserConfig = {
  plugins: [licences, tableInScript, inPageFiles],
  publicDir: false,
  build: {
    outDir: 'dist/node',
    emptyOutDir: false,
    lib: { entry: 'src/in-page/dom.ts', formats: ['iife'], name: 'handrail', fileName: () => SCRIPT_FILE },
  },
};

/** Every export of `handrail/playwright` is an async function, so CommonJS needs no second copy of the code. */
const commonJsEntry: Plugin = {
  name: 'handrail:commonjs-entry',
  generateBundle(_, bundle) {
    const entry = bundle['playwright.js'];
    const lines = (entry?.type === 'chunk' ? entry.exports : []).map(
      (name) =>
        `exports.${name} = async function ${name}(...args) {\n` +
        `  return (await import('./playwright.js')).${name}.apply(this, args);\n};\n`,
    );
    this.emitFile({ type: 'asset', fileName: 'playwright.cjs', source: `'use strict';\n${lines.join('')}` });
  },
};

const node: UserConfig = {
  plugins: [licences, tableFromScript, commonJsEntry],
  publicDir: false,
  define: { BUILD_VERSION: JSON.stringify(packageJson.version) },
  ssr: {
    noExternal: true,
    external: Object.keys({ ...packageJson.dependencies, ...packageJson.peerDependencies }),
  },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/node',
    emptyOutDir: false,
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', playwright: 'src/cli/playwright.ts' },
      output: { chunkFileNames: '[name]-chunk.js' },
    },
  },
};

export default defineConfig(({ mode }): UserConfig => {
  if (mode === 'node') return node;
  if (mode === 'in-page') return inPage;
  if (mode === 'content') return standaloneContent;
  return extension(mode === 'firefox' ? 'firefox' : 'chrome');
});
