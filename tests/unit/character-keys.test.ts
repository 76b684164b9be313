import { expect, test } from 'vitest';
import { characterKeysIn } from '../../src/audit/control/character-keys';

test.each([
  [`(e) => { if (e.key === 'j') next(); else if (e.code == "KeyK") back() }`, ['J', 'K']],
  [`e=>{"/"===e.key&&!e.ctrlKey&&s()}`, ['/']],
  [`(e) => { if (e.ctrlKey || e.metaKey) return; switch (e.key) { case '?': help(); case 'Escape': } }`, ['?']],
  [`({ key }) => { if (key.toLowerCase() !== 's') return; star() }`, ['S']],
  [`(e) => { if (e.ctrlKey && e.key === 's') save() }`, []],
  [`(e) => { if (!(e.ctrlKey || e.metaKey)) return; if (e.key === 's') save() }`, []],
  [`e=>{if((e.metaKey||e.ctrlKey)&&"k"===e.key)return e.preventDefault(),o()}`, []],
  [`(e) => { if (e.key === 'k' && e.metaKey) { return search() } }`, []],
  [`(e) => { if (e.key === 'Escape' || e.key === ' ') close() }`, []],
  [`(e) => { switch (mode) { case 'a': run(e.key) } }`, []],
])('the listener %s acts on %j', (source, keys) => {
  expect(characterKeysIn(source)).toEqual(keys);
});
