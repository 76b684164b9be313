import axe from 'axe-core';

export interface StockRun {
  ms: number;
  /** How many rules ran. */
  rules: number;
  /** The number of violations of each rule. */
  violations: Record<string, number>;
}

/** An expression that loads stock axe-core into a page and gives a `StockRun`. With no rules, it is a default run. */
export function stockAxeExpression(rules?: string[]): string {
  const options = JSON.stringify(rules ? { runOnly: { type: 'rule', values: rules } } : {});
  return `(async () => {
    const startedAt = performance.now();
    window.eval(${JSON.stringify(axe.source)});
    const { violations, passes, incomplete, inapplicable } = await window.axe.run(${options});
    const counts = violations.map(({ id, nodes }) => [id, nodes.length]);
    const ms = performance.now() - startedAt;
    const rules = new Set([...violations, ...passes, ...incomplete, ...inapplicable].map(({ id }) => id)).size;
    return { ms, rules, violations: Object.fromEntries(counts) };
  })()`;
}
