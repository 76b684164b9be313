/** Describes what can be operated, so that the host can choose what to try. */
import type { Control, ControlHint, ControlKind, Refusal } from '../../model/protocol/explore-protocol';
import { DIALOGS, HEADINGS } from '../a11y/kinds';
import { isDisabled } from '../a11y/states';
import { Vocabulary } from '../a11y/vocabulary';
import { authorNames } from '../describe/author-names';
import { ClassStandIns } from '../describe/class-stand-ins';
import { ShapeReader } from '../describe/shape';
import { nameOrText } from '../describe/short-label';
import { signatureOf } from '../describe/signature';
import { isWritten, stableClasses } from '../describe/stable-names';
import { flatClosest } from '../dom/flat-tree';
import type { PageHandlers } from '../dom/page-handlers';
import { isRendered } from '../dom/rendering';
import type { ResolvedScope } from '../dom/scope';
import { wordsOf } from '../dom/text';
import { BASKET } from '../recording/message-words';
import { isDestructive } from './destructive';
import { fieldsOf, formSentBy, GOES_ON } from './forms';
import { locatorOf, withoutDigits } from './locate';

const OPENERS = `[aria-expanded=false], [aria-haspopup], [aria-controls], [popovertarget], [commandfor], summary,
  [role=tab]:not([aria-selected=true]), [role=combobox], [data-toggle], [data-bs-toggle]`;
const CHOOSERS =
  '[role=combobox], [aria-haspopup], [role=radio], [role=checkbox], [role=option], div, span, li, label';

const SHORT_FIELDS = 'input:is(:not([type]), [type=text]):not([readonly])';
const SEARCH_FIELDS = `input:is([type=search], [role=combobox], [aria-autocomplete]):not([readonly])`;

const SEARCHES = new Vocabulary({
  en: 'search, filter, find, query, such*, buscar, recherche*, cerca, zoek*, pesquis*',
});
const OPENS = new Vocabulary({
  en: '*menu*, *dropdown*, *picker*, *dialog*, *modal*, *panel*, *drawer*, settings, preferences, options, properties, export, import, new, edit, more, help, about, filter*',
  de: '*menü*, einstellungen, optionen, mehr, hilfe',
  es: 'menú, ajustes, configuración, opciones, más, ayuda',
  fr: 'paramètres, réglages, plus, aide',
  it: 'impostazioni, opzioni, altro, aiuto',
  nl: 'instellingen, opties, meer, hulp',
  pt: 'configurações, definições, opções, mais, ajuda',
});
const CLOSES = new Vocabulary({
  en: 'close, cancel, dismiss, no thanks, not now',
  de: 'schließen, abbrechen',
  es: 'cerrar, cancelar',
  fr: 'fermer, annuler',
  it: 'chiudi, annulla',
  nl: 'sluiten, annuleren',
  pt: 'fechar, cancelar',
});
const ADDS = new Vocabulary({
  en: 'add, save for|to, favourite, favorite, wishlist, bookmark, compare',
  de: 'hinzufügen, in den, merken',
  es: 'añadir, agregar',
  fr: 'ajouter',
  it: 'aggiungi',
  nl: 'toevoegen, voeg',
  pt: 'adicionar',
});
const LISTS = new Vocabulary({ en: 'wishlist, favourites, favorites, saved, bookmarks, checkout, comparison' });

/** A component may keep its id and its state on its host, and draw a plain button in it. */
function hostOf(element: Element): Element | undefined {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? root.host : undefined;
}

/** The tools of a toolbar often have an id each. The items of a list have none, or one with a number. */
function ownIdOf(element: Element): string {
  const id = element.id || (hostOf(element)?.id ?? '');
  return /^\D+$/.test(id) && isWritten(id) ? id : '';
}

function hintsOf(element: Element, name: string, handlers: PageHandlers): ControlHint[] {
  const words = `${name} ${authorNames(element)} ${element.getAttribute('href') ?? ''}`;
  const adds = ADDS.occursIn(name);
  const hints: Record<ControlHint, boolean> = {
    opens: [element, hostOf(element)].some((part) => part?.matches(OPENERS)),
    'may-open': OPENS.occursIn(`${name} ${element.getAttribute('title') ?? ''} ${authorNames(element)}`),
    closes: CLOSES.occursIn(`${name} ${authorNames(element)}`) || /^[×✕✖x]$/i.test(name),
    adds,
    'shows-added': !adds && (BASKET.occursIn(words) || LISTS.occursIn(words) || name.includes('🛒')),
    chooses: element.matches(CHOOSERS),
    searches:
      element.matches(SEARCH_FIELDS) ||
      (element.matches(SHORT_FIELDS) && (SEARCHES.occursIn(words) || !flatClosest(element, 'form'))),
    scripted: handlers.has(element, 'click') || element.matches('[href^="#"]'),
  };
  return (Object.keys(hints) as ControlHint[]).filter((hint) => hints[hint]);
}

/** A link that surely does what links do is not clicked, since no other page can load in the copy. */
function isPlainLink(link: HTMLAnchorElement, handlers: PageHandlers): boolean {
  if (link.download || !/^(https?|file):$/.test(link.protocol)) return true;
  if (handlers.has(link, 'click') || link.matches(OPENERS)) return false;
  if (link.origin !== location.origin || link.target === '_blank') return true;
  const isHere = link.pathname === location.pathname && link.search === location.search;
  const place = isHere && link.hash ? document.getElementById(link.hash.slice(1)) : null;
  return place ? isRendered(place) : !isHere && !handlers.reaches(link, 'click');
}

function refusalOf(element: Element, kind: ControlKind, handlers: PageHandlers): Refusal | undefined {
  // A button that sends a form is often disabled only until the form is filled in.
  if (isDisabled(element) && kind !== 'submit') return 'disabled';
  if (element.matches('[type=file], [type=color]')) return 'file';
  return kind === 'link' && element instanceof HTMLAnchorElement && isPlainLink(element, handlers)
    ? 'other-page'
    : undefined;
}

function widgetOf(element: Element): Pick<Control, 'widget'> {
  const tabs = element.matches('[role=tab]') && flatClosest(element, '[role=tablist]');
  const pattern = tabs
    ? 'tabs'
    : element.matches('[role=combobox]:not(select), [aria-haspopup=listbox]')
      ? 'combobox'
      : element.matches('[aria-haspopup=menu], [aria-haspopup=true], [role=menubar] [role=menuitem]') && 'menu';
  const root = tabs || flatClosest(element, '[role=menubar]') || element;
  return pattern
    ? {
        widget: {
          pattern,
          identity: `${pattern} ${root.localName} ${withoutDigits(stableClasses(root).join())}`,
        },
      }
    : {};
}

/** The steps of a wizard have the same button, so it is told apart by the fields or the heading of its step. */
function stepOf(element: Element, kind: ControlKind, name: string): string {
  const form = kind === 'submit' && formSentBy(element);
  if (form)
    return fieldsOf(form)
      .map((field) => withoutDigits(signatureOf(field)))
      .join();
  const part = GOES_ON.occursIn(name) ? flatClosest(element, `${DIALOGS}, form`) : null;
  return withoutDigits(part?.querySelector(HEADINGS)?.textContent ?? '');
}

/** It is valid only while the DOM is unchanged. */
export class ControlReader {
  private readonly shapes = new ShapeReader(new ClassStandIns());

  constructor(
    private readonly handlers: PageHandlers,
    private readonly allowed: ResolvedScope,
  ) {}

  read(element: Element, kind: ControlKind): Control {
    const { handlers } = this;
    const locator = locatorOf(element);
    const refusal = this.allowed.covers(element) ? refusalOf(element, kind, handlers) : 'config';
    const name = refusal === 'other-page' ? '' : nameOrText(element);
    const { shape } = this.shapes.read(element, locator.signature);
    const step = stepOf(element, kind, name);
    // Controls that look alike may still be wired to different things.
    const wiring = ['aria-controls', 'popovertarget', 'commandfor', 'onclick', 'data-target', 'data-bs-target']
      .map((attribute) => element.getAttribute(attribute)?.replace(/\d+|(["'`]).*?\1/g, ''))
      .join('');
    return {
      kind,
      locator,
      identity: [locator.signature, shape, step, step ? 0 : locator.index].join('\n'),
      family: [kind, shape, step, wiring, ownIdOf(element)].join('\n'),
      caption: wordsOf(withoutDigits(name)).join(' '),
      ...(refusal && { refusal }),
      hints: refusal ? [] : hintsOf(element, name, handlers),
      ...widgetOf(element),
      isDestructive: refusal !== 'other-page' && isDestructive(element),
    };
  }
}
