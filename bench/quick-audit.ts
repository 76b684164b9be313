/** `npm run bench [-- PART...]` */
const PARTS = ['pages', 'own', 'same', 'growth', 'hosts', 'endurance'];
const asked = process.argv.slice(2);

if (asked.some((part) => !PARTS.includes(part))) {
  console.error(`The parts are ${PARTS.join(', ')}.`);
  process.exit(2);
}
for (const part of asked.length > 0 ? asked : PARTS) await import(`./${part}.ts`);

export {};
