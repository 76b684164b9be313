/** Link names that say nothing of where the link leads. */

import { LINKS } from '../../a11y/kinds';
import { nameOf } from '../../a11y/names';
import { roleOf } from '../../a11y/roles';
import { isExposed } from '../../a11y/visibility';
import { Vocabulary } from '../../a11y/vocabulary';
import { collapseSpace, hasWords } from '../../dom/text';
import { inSteps } from '../../jobs/slices';
import type { Page } from '../page';

const POINTERS = new Vocabulary({
  en: 'click here, here, click, this, this link, link, this page, tap here, press here, go, go here, click this link, please click here',
  de: 'hier klicken, hier, klicken sie hier, klick hier, link, dieser link, los',
  es: 'haga clic aquí, haz clic aquí, clic aquí, pulse aquí, pincha aquí, aquí, enlace, este enlace',
  fr: 'cliquez ici, cliquer ici, ici, lien, ce lien',
  it: 'clicca qui, fai clic qui, qui, link, questo link',
  nl: 'klik hier, hier, link, deze link',
  pt: 'clique aqui, aqui, link, este link',
});

const CONTINUATIONS = new Vocabulary({
  en: 'more, read more, learn more, see more, find out more, more info, more information, details, more details, read on, continue reading, click here for more, click for more',
  de: 'mehr, mehr lesen, weiterlesen, mehr erfahren, weitere informationen, details',
  es: 'más, leer más, ver más, saber más, más información, detalles',
  fr: 'plus, lire la suite, en savoir plus, voir plus, plus d informations, détails',
  it: 'altro, leggi tutto, leggi di più, scopri di più, maggiori informazioni, dettagli',
  nl: 'meer, lees meer, lees verder, meer lezen, meer informatie, details',
  pt: 'mais, leia mais, ler mais, saiba mais, ver mais, mais informações, detalhes',
});

const FILE_FORMAT = /^(pdf|epub|html?|docx?|xlsx?|csv|xml|json|zip|mp[34]|mobi|odt|rtf|txt|plain text)$/i;

/** `pointer`: “click here”. `continuation`: “read more”. `format`: one of several such as “PDF” and “EPUB”. */
export type Vagueness = 'pointer' | 'continuation' | 'format';

/** A quick approximation of the name, at a hundredth of the cost. */
export function roughNameOf(control: Element): string {
  const text = control.getAttribute('aria-label') ?? control.textContent;
  return hasWords(text) ? text : (control.querySelector('[alt]')?.getAttribute('alt') ?? text);
}

/** A single “HTML” may lead to a page about HTML. Beside links to files in other formats, it is only a format. */
function isAmongFormats(link: Element): boolean {
  const group = link.closest('ul, ol, tr, p') ?? link.parentElement;
  const formats = [...(group?.querySelectorAll('a[href]') ?? [])].flatMap((other) => {
    const name = collapseSpace(other.textContent).toLowerCase();
    const file = /([^/]*?)\.(?:pdf|epub|docx?|xlsx?|csv|xml|json|zip|mp[34]|mobi|odt|rtf|txt)\b/i.exec(
      other.getAttribute('href') ?? '',
    );
    return FILE_FORMAT.test(name) ? { name, isFile: !!file && file[1]?.toLowerCase() !== name } : [];
  });
  return new Set(formats.map(({ name }) => name)).size > 1 && formats.some(({ isFile }) => isFile);
}

function vaguenessOf(link: Element): Vagueness | undefined {
  const rough = roughNameOf(link);
  if (!POINTERS.is(rough) && !CONTINUATIONS.is(rough) && !FILE_FORMAT.test(rough.trim())) return undefined;
  // In code, “this” and “link” are names. A link that opens a menu does not count as a link.
  if (link.matches('[aria-expanded], [aria-haspopup], code *, :has(code)')) return undefined;
  if (roleOf(link) !== 'link' || !isExposed(link)) return undefined;
  const name = nameOf(link);
  if (CONTINUATIONS.is(name, link)) return 'continuation';
  if (FILE_FORMAT.test(name)) return isAmongFormats(link) ? 'format' : undefined;
  // An index may list a function “link” or a language “Go” under its own name.
  const slug = new RegExp(`\\b${name.toLowerCase().replace(/\W+/g, '.?')}(lang)?\\b`, 'i');
  return POINTERS.is(name, link) && !slug.test(link.getAttribute('href') ?? '') ? 'pointer' : undefined;
}

export function* vagueLinks(page: Page): Generator<undefined, Map<Element, Vagueness>> {
  const found = new Map<Element, Vagueness>();
  yield* inSteps(page.all(LINKS), (link) => {
    const vagueness = vaguenessOf(link);
    if (vagueness) found.set(link, vagueness);
  });
  return found;
}
