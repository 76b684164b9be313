import { QUOTE_NOTICE } from '../../export/assistant';

export const INSTRUCTIONS = `Handrail audits web pages for accessibility in a real browser, on this machine. Call audit, edit the source, and call recheck. Then judge what questions gives you. ${QUOTE_NOTICE}`;

export function fixPrompt(url: string | undefined): string {
  return `Make ${url ?? 'this project’s page'} accessible, with Handrail’s tools.

1. Audit. Call audit with deep and explore${url ? '' : ', on the address of the development server. Start that server if it is not running'}. Read what it did not check.
2. Fix the causes, worst first. Each is one place in the source. Prefer native HTML to ARIA, keep the design, and write real words: never a placeholder, and never hide an element to silence a rule. Use details where you need more, and try_fix for colours.
3. Recheck. Go on until no violation remains and none is new.
4. Judge. Call questions, look at each picture, and give your verdicts to answer. Leave out what you cannot tell. Fix what fails, and recheck.
5. Tell me what you changed, what you judged, and what is left for a person. Automatic checks cannot show that a page conforms.

${QUOTE_NOTICE}`;
}
