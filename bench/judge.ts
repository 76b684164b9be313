/**
 * `npm run bench -- judge CASES SHEET`: how well an assistant answers the questions on ACT test cases. The first call
 * writes the questions into the folder SHEET, with nothing that tells the expected answers. The assistant then writes
 * `answers.json` there: `{ "1": "pass", "2": "fail", "3": "unsure" }`. The second call scores that.
 */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CHROMIUM_LOOPBACK_ONLY } from '../scripts/drivers/launch-settings';
import { serveStatic } from '../scripts/serve';
import { launchOptions } from '../src/cli/launch-browser';
import { groupBy } from '../src/model/group-by';
import { type ActCase, readCases } from './act/cases';
import { connectToServer } from './mcp-client';

/** The kinds of question that bear on each ACT rule which needs judgement of words or pictures. */
const KINDS: Record<string, string[]> = {
  '0va7u6': ['image-text'],
  '36b590': ['error'],
  '4b1c6c': ['review'],
  '5effbb': ['review', 'name'],
  aizyf1: ['review', 'name'],
  b20e66: ['review'],
  b49b2e: ['heading'],
  c4a8a4: ['title'],
  cc0f0a: ['label'],
  e88epe: ['alt'],
  fd3a94: ['review'],
  qt1vmo: ['alt'],
};

/** Of the reviews, only those about the names of links and frames bear on these rules. */
const ABOUT_NAMES = /^Rubric: [^(]*\(WCAG (2\.4\.[49]|4\.1\.2)/;

const [folder, sheet] = process.argv.slice(2);
if (!folder || !sheet) throw new Error('Give the folder of the ACT cases, and a folder for the questions.');

// The order of the cases would tell their answers.
const shuffleKey = ({ path }: ActCase): string => createHash('sha1').update(path).digest('hex');
const cases = readCases(folder)
  .filter(({ rule }) => rule in KINDS)
  .sort((a, b) => shuffleKey(a).localeCompare(shuffleKey(b)));

async function writeQuestions(root: string, out: string): Promise<void> {
  const project = mkdtempSync(join(tmpdir(), 'handrail-judge-'));
  // Some cases name other hosts.
  const browser = join(project, 'chromium');
  writeFileSync(
    browser,
    `#!/bin/sh\nexec '${launchOptions().executablePath}' '${CHROMIUM_LOOPBACK_ONLY}' "$@"\n`,
    { mode: 0o755 },
  );
  const args = ['--standard', 'wcag22aaa', '--no-best-practices'];
  const [site, client] = await Promise.all([
    serveStatic(root),
    connectToServer(project, args, { HANDRAIL_BROWSER: browser }),
  ]);
  mkdirSync(out, { recursive: true });
  const lines: string[] = [];
  for (const [index, { path, rule }] of cases.entries()) {
    const { isError } = await client.callTool({ name: 'audit', arguments: { url: site.origin + path } });
    const own: string[] = [];
    for (const kind of isError ? [] : (KINDS[rule] ?? [])) {
      const { content } = await client.callTool({ name: 'questions', arguments: { kind } });
      let isWanted = true;
      for (const block of content.slice(1, -1)) {
        if (kind === 'review' && block.type === 'text' && block.text.startsWith('Rubric'))
          isWanted = ABOUT_NAMES.test(block.text);
        if (!isWanted) continue;
        const picture = `${index + 1}-${own.length}.png`;
        if (block.type === 'image') writeFileSync(join(out, picture), Buffer.from(block.data, 'base64'));
        own.push(block.type === 'text' ? block.text : `  Picture: ${picture}`);
      }
    }
    // The title of a case tells its answer, and the paths of its files tell its rule.
    const text = own
      .join('\n')
      .replace(/(Passed|Failed|Inapplicable) Example \d+/gi, '')
      .replace(/\/WAI\/[^"»]*\//g, '/');
    if (text) lines.push(`## Page ${index + 1}\n\n${text}\n`);
  }
  writeFileSync(join(out, 'questions.md'), lines.join('\n'));
  console.log(`${lines.length} of ${cases.length} cases have questions. They are in ${out}.`);
  await Promise.all([client.close(), site.close()]);
}

function score(answers: Record<string, string>): void {
  const judged = cases.map((one, index) => ({ ...one, answer: answers[index + 1] }));
  const rowOf = (some: typeof judged): object => {
    const count = (isFailing: boolean, answer?: string): number =>
      some.filter((one) => (one.expected === 'failed') === isFailing && (!answer || one.answer === answer))
        .length;
    return {
      Failing: count(true),
      Found: count(true, 'fail'),
      Others: count(false),
      'Wrongly flagged': count(false, 'fail'),
    };
  };
  const byRule = [...groupBy(judged, ({ rule }) => rule)].map(([rule, some]) => [rule, rowOf(some)]);
  console.table(Object.fromEntries([...byRule, ['All', rowOf(judged)]]));
  for (const { answer, rule, title, path } of judged)
    if (answer === 'fail') console.log(`Flagged: ${rule} ${title} ${path}`);
}

const answerFile = join(sheet, 'answers.json');
if (existsSync(answerFile)) score(JSON.parse(readFileSync(answerFile, 'utf8')));
else await writeQuestions(folder, sheet);
