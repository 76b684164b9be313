import packageJson from '../../package.json' with { type: 'json' };
import type { ActCase } from './cases';
import type { Answer } from './results';

const W3C = 'https://www.w3.org';

/** An EARL report in the JSON-LD form that the W3C's implementation reports take. */
export function earlReport(cases: ActCase[], answers: Record<string, Answer>): object {
  const subjects = cases.flatMap(({ path }) => {
    const answer = answers[path];
    if (!answer) return [];
    const tests = answer.rules.length > 0 ? answer.rules : ['none'];
    return {
      '@type': 'TestSubject',
      source: W3C + path,
      assertions: tests.map((title) => ({
        '@type': 'Assertion',
        mode: 'earl:automatic',
        assertedBy: '_:handrail',
        test: { '@type': 'TestCase', title },
        result: { '@type': 'TestResult', outcome: `earl:${answer.outcome}`, description: answer.note },
      })),
    };
  });
  const assertor = {
    '@id': '_:handrail',
    '@type': 'Assertor',
    name: 'Handrail',
    release: { '@type': 'Version', revision: packageJson.version },
  };
  return {
    '@context': `${W3C}/WAI/content-assets/wcag-act-rules/earl-context.json`,
    '@graph': [assertor, ...subjects],
  };
}
