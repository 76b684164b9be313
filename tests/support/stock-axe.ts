import axe from 'axe-core';

/** Runs stock axe-core in a page with no frames. Gives `outcome rule id` for each finding, by the element's `id`. */
export async function stockFindings(page, rules) {
  await page.evaluate(axe.source);
  return page.evaluate(async (values) => {
    const results = await window.axe.run({ runOnly: { type: 'rule', values }, elementRef: true });
    const lines = (outcome, found) =>
      found.flatMap(({ id, nodes }) => nodes.map(({ element }) => `${outcome} ${id} ${element.id}`));
    return [...lines('violation', results.violations), ...lines('review', results.incomplete)].sort();
  }, rules);
}
