/** Reports made by hand, for the tests that need no browser. */
const rule = (title, wcag, level = 'A') => ({
  title,
  source: 'axe',
  level,
  wcag,
  act: [],
  blocks: 'Some users.',
  fix: 'Mend it.',
});

export const RULES = {
  'image-alt': rule('Images must have alternative text', ['1.1.1']),
  'color-contrast': rule('Text must have enough contrast', ['1.4.3'], 'AA'),
  'html-has-lang': rule('The page must state its language', ['3.1.1']),
  region: rule('Content should be in landmarks', [], 'best-practice'),
};

export function finding(id, more = {}) {
  const element = { target: [`#${id}`], html: '<img src="tea.png">' };
  return {
    id,
    rule: 'image-alt',
    outcome: 'violation',
    impact: 'critical',
    message: 'No text.',
    cause: 'pictures',
    ...element,
    ...more,
  };
}

export function page(url, findings, more = {}) {
  return {
    url,
    timing: { firstFindingsMs: 1, totalMs: 2 },
    coverage: { skipped: [] },
    findings,
    tabOrder: [],
    headings: [],
    ...more,
  };
}

export function report(...pages) {
  return { format: 1, standard: 'wcag22aa', date: '2026-01-15T12:00:00.000Z', rules: RULES, pages };
}

export const HOSTILE =
  '=1+1,"</pre><script>alert(1)</script><img src=x onerror=alert(1)>[x](javascript:alert(1)) ``` | ]]> \u0000\u001b\ud800\uffff\r\n# x';

/** A report with every kind of content. `text` is in every field that the page or a user controls. */
export function fullReport(text) {
  const said = { message: text, html: text, target: [text], near: text, causeLabel: text };
  const declaration = { selector: text, sheet: text, property: 'color', value: text };
  const pixel =
    'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
  const pale = finding('pale', {
    ...said,
    rule: 'color-contrast',
    impact: 'serious',
    cause: 'pale',
    measured: Object.entries({ Text: '#999999', Background: '#ffffff', Needed: '4.5:1', Font: text }).map(
      ([label, value]) => ({ label, value }),
    ),
    style: { ...declaration, variable: { ...declaration, property: '--muted' } },
    evidence: [pixel, 'https://elsewhere.example/pixel.png'].map((src) => ({
      label: text,
      src,
      width: 40,
      height: 20,
    })),
  });
  const source = { framework: 'React', component: text, file: text, line: 3 };
  const pictures = Array.from({ length: 6 }, (_, index) =>
    finding(`picture${index}`, { source, baseline: index ? 'unchanged' : 'new' }),
  );
  return {
    ...report(
      page('http://localhost:5173/', [pale, ...pictures, { ...pale, id: 'unsure', outcome: 'review' }], {
        coverage: { skipped: [{ what: text, why: text }] },
        ignored: [
          finding('advert', { ...said, decision: { scope: 'cause', verdict: 'ignore', reason: text } }),
        ],
        judged: [
          finding('teapot', {
            ...said,
            outcome: 'review',
            judgement: { verdict: 'fail', reason: text, by: 'judged by a model' },
          }),
        ],
        fixed: [finding('logo', said)],
        timeline: [{ kind: 'announcement', text, ms: 1200 }],
      }),
      page(text, [], { error: text }),
    ),
    checklist: { '1.2.2': { verdict: 'not-applicable', notes: text } },
  };
}
