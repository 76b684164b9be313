import axe from 'axe-core';

export interface StockRun {
  ms: number;
  /** The number of violations of each rule. */
  violations: Record<string, number>;
}

/** An expression that loads stock axe-core into a page and gives a `StockRun`. With no rules, it is a default run. */
export function stockAxeExpression(rules?: string[]): string {
  const options = JSON.stringify(rules ? { runOnly: { type: 'rule', values: rules } } : {});
  return `(async () => {
    const startedAt = performance.now();
    window.eval(${JSON.stringify(axe.source)});
    const { violations } = await window.axe.run(${options});
    const counts = violations.map(({ id, nodes }) => [id, nodes.length]);
    return { ms: performance.now() - startedAt, violations: Object.fromEntries(counts) };
  })()`;
}
