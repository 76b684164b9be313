import { BUTTONS, FIELDS, HEADINGS, LINKS } from '../a11y/kinds';
import { descriptionOf, nameOf } from '../a11y/names';
import { renderedText } from '../a11y/rendered-text';
import { roleOf } from '../a11y/roles';
import { isExposed, isSeen } from '../a11y/visibility';
import { flatClosest, flatQuery } from '../dom/flat-tree';
import { collapseSpace, quoted } from '../dom/text';
import { isError, namedMessagesIn } from '../recording/messages';
import type { Page } from '../rules/page';
import { asking } from './ask';
import { groupNameOf, headingBefore, sentenceAround, surroundingText, textAfter } from './context';

const NAME_LENGTH = 160;
const START_LENGTH = 240;

/** An element without a name has a violation, and needs no question. */
const spokenName = (element: Element): string =>
  isExposed(element) && nameOf(element) ? quoted(nameOf(element), NAME_LENGTH) : '';

export const titleQuestions = {
  ...asking('title', 'html:root', (root, page) => {
    const title = collapseSpace(root.querySelector('title:not(svg *)')?.textContent);
    const [heading] = page.all('h1').filter(isExposed);
    const [main = root] = page.all('main, [role=main]');
    return title
      ? {
          statement: `The title is ${quoted(title, NAME_LENGTH)}.`,
          context: {
            'Main heading': heading && nameOf(heading),
            'The page begins': renderedText(main, START_LENGTH),
          },
        }
      : undefined;
  }),
  pageLevel: true as const,
};

export const nameQuestions = asking('name', `${LINKS}, ${BUTTONS}`, (control, page) => {
  const name = spokenName(control);
  if (!name) return undefined;
  const [href, sentence] = [control.getAttribute('href'), sentenceAround(control)];
  const role = roleOf(control);
  return {
    statement: `This ${role} is named ${name}.`,
    context: {
      'Leads to': href,
      Description: descriptionOf(control),
      'Its sentence or item': sentence,
      'Heading before it': headingBefore(control, page),
    },
    // Forty cards have one kind of button.
    key: `${role} ${name} ${control.getAttribute('class')} ${href?.replace(/\d+/g, '')}`,
  };
});

export const headingQuestions = asking('heading', HEADINGS, (heading) => {
  const name = spokenName(heading);
  return name
    ? { statement: `The heading is ${name}.`, context: { 'What follows': textAfter(heading) } }
    : undefined;
});

export const labelQuestions = asking('label', FIELDS, (field, page) => {
  const name = spokenName(field);
  if (!name) return undefined;
  return {
    statement: `This ${roleOf(field)} is labelled ${name}.`,
    context: {
      Group: groupNameOf(field),
      Description: descriptionOf(field),
      'Heading before it': headingBefore(field, page),
      'Text around it': surroundingText(field),
    },
  };
});

function errorMessages({ tree }: Page): Element[] {
  return tree.roots.flatMap((root) =>
    namedMessagesIn(root)
      .filter(isError)
      .map(({ element }) => element),
  );
}

export const errorQuestions = asking('error', errorMessages, (message) => {
  // A red button has the class of an error too.
  if (!isSeen(message) || flatClosest(message, `${LINKS}, ${BUTTONS}`)) return undefined;
  const form = flatClosest(message, (step) => step.querySelector(FIELDS) !== null);
  if (!form) return undefined;
  return {
    statement: `The message is ${quoted(renderedText(message, START_LENGTH), START_LENGTH)}.`,
    context: {
      'Fields near it': flatQuery(form, FIELDS)
        .map((field) => [groupNameOf(field), nameOf(field)].filter(Boolean).join(': '))
        .join('; '),
    },
  };
});
