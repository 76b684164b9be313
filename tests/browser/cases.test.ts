import { test } from 'vitest';
import { casesOf, expectAnswer } from '../support/cases';
import { useEngine } from '../support/engine';

const engine = useEngine();

test.each(casesOf('quick'))('%s gives its expected result', async (file, answer) => {
  expectAnswer(await engine.audit(`/cases/${file}`), answer);
});
