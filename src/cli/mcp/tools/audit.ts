import * as v from 'valibot';
import { auditParts, summaryText } from '../../../export/assistant';
import { ProblemError } from '../../../model/problem';
import { counted } from '../../../model/wording';
import { readSettings } from '../../settings/read-settings';
import type { Settings } from '../../settings/settings';
import type { AuditedPage } from '../audited-page';
import { argumentsOf, defineTool, described } from '../tool';
import { openQuestions } from './questions';

const MAX_STEPS = 50;

const selectors = v.union([v.string(), v.array(v.string())], 'It must be a CSS selector, or a list of them.');

/** Steps of the config may do these things. An assistant's may not. */
function refuseUnsafeSteps(written: string[], { steps = [] }: Partial<Settings>): void {
  const leavesWeb = (url: string): boolean => !/^https?:$/.test(new URL(url, 'http://localhost').protocol);
  const faults: [boolean, string][] = [
    [steps.some(({ action }) => action === 'capture'), 'write a file'],
    [written.some((step) => step.includes('${')), 'type an environment variable'],
    [
      steps.some(
        (step) => step.action === 'go' && (!URL.canParse(step.url, 'http://localhost') || leavesWeb(step.url)),
      ),
      'go to anything but a web page',
    ],
  ];
  const [, fault] = faults.find(([isFound]) => isFound) ?? [];
  if (fault)
    throw new ProblemError({
      message: `A step cannot ${fault}.`,
      next: 'Leave that step out. The user can put a sign-in into the config.',
    });
}

/** Tells an assistant what is left to do. */
export function nextStepOf(audited: AuditedPage): string {
  const { report, page } = audited;
  const open = openQuestions(audited).length;
  const hasFaults =
    page.findings.some(({ outcome }) => outcome === 'violation') ||
    page.judged?.some(({ judgement }) => judgement?.verdict === 'fail');
  const steps = [
    hasFaults && 'edit the source and call recheck (details and try_fix take the id in brackets)',
    open > 0 && `call questions, since ${counted(open, 'point')} can be settled only by judgement`,
    !report.deep && 'audit with deep: true, which tests the keyboard, focus and zoom',
    !report.explore && !hasFaults && 'audit with explore: true, which opens menus, dialogs and forms',
  ].filter(Boolean);
  return steps.length > 0
    ? `Next: ${steps.join('; ')}.`
    : 'Nothing is left that these tools can find on this page.';
}

export const auditTool = defineTool({
  name: 'audit',
  title: 'Audit a page',
  description:
    'Audits one web page for accessibility (WCAG) in a real browser. Start here. It answers with causes, worst first: each is one place to edit, with its rule, count, file and line, and the fix. It also says what was not checked. The page stays open for the other tools. Audit a development server, so that it can name source files.',
  isReadOnly: false,
  input: argumentsOf({
    url: described(
      v.pipe(v.string('It must be a URL or a path.'), v.nonEmpty('It must be a URL or a path.')),
      'A loopback URL such as http://localhost:5173/cart, an origin that the user allows, or an HTML file or built folder in the project',
    ),
    scope: v.optional(described(selectors, 'CSS selectors: audit only these parts')),
    exclude: v.optional(described(selectors, 'CSS selectors: leave these parts out')),
    steps: v.optional(
      described(
        v.pipe(v.array(v.string(), 'It must be a list of texts.'), v.maxLength(MAX_STEPS)),
        'Done for real before the audit, such as "click #menu", "fill #email with a@b.c", "press Enter", "wait for #list to be visible"',
      ),
    ),
    deep: v.optional(
      described(
        v.boolean(),
        'Also press Tab, look at focus rings and pixels, and narrow the window. It takes 5 to 30 s',
      ),
    ),
    explore: v.optional(
      described(
        v.boolean(),
        'Also open menus, dialogs and forms in a sealed copy that sends no writes, and audit what appears. It takes up to 3 minutes',
      ),
    ),
  }),
  async run({ url, scope, steps = [], ...switches }, context) {
    const label = (key: string): string => `The argument “${key.replace('include', 'scope')}”`;
    const own = readSettings({ ...switches, include: scope, steps }, { folder: '.', label });
    refuseUnsafeSteps(steps, own);
    const audited = await context.bench.audit({ url, own }, context);
    return context.pager.begin(
      [summaryText(audited.report), ...auditParts(audited.report)],
      nextStepOf(audited),
    );
  },
});
