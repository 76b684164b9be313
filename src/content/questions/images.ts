import { fileName } from '../../model/report/source-text';
import { CONTROLS } from '../a11y/kinds';
import { nameOf } from '../a11y/names';
import { isPresentational, roleOf } from '../a11y/roles';
import { isExposed, isPartOfImage, isSeen } from '../a11y/visibility';
import { boxOf } from '../dom/boxes';
import { flatClosest } from '../dom/flat-tree';
import { styleOf } from '../dom/page-cache';
import { quoted } from '../dom/text';
import type { Page } from '../rules/page';
import { asking } from './ask';
import { surroundingText } from './context';

const IMAGES = 'img, svg, canvas, input[type=image], [role=img]';
/** A smaller image that screen readers skip is an icon beside its text. */
const MIN_SKIPPED_SIZE = 33;
const MIN_WORDS_BOX = { width: 48, height: 12 };
const NAME_LENGTH = 240;

function addressOf(image: Element): string {
  const written = image.getAttribute('src') ?? image.getAttribute('href') ?? image.getAttribute('data');
  return written ?? /url\("(.*?)"\)/.exec(styleOf(image, 'background-image'))?.[1] ?? '';
}

function factsOf(image: Element): Record<string, string> {
  const address = addressOf(image);
  const isLoaded = !(image instanceof HTMLImageElement) || !image.complete || image.naturalWidth > 0;
  return {
    File: address.startsWith('data:') ? '' : fileName(address),
    State: isLoaded ? '' : 'It did not load',
  };
}

export const altQuestions = asking('alt', IMAGES, (image) => {
  if (!isSeen(image) || isPartOfImage(image)) return undefined;
  const name = isExposed(image) && !isPresentational(image) ? nameOf(image) : '';
  const control = flatClosest(image, (step) => step !== image && step.matches(CONTROLS));
  const { width, height } = boxOf(image);
  if (name === '' && (control || Math.max(width, height) < MIN_SKIPPED_SIZE)) return undefined;
  return {
    statement: name
      ? `Its text alternative is ${quoted(name, NAME_LENGTH)}.`
      : 'Screen readers skip this image.',
    context: {
      ...factsOf(image),
      'It lies in': control && `${roleOf(control)} ${quoted(nameOf(control))}`,
      'Text around it': surroundingText(image),
    },
    ...(addressOf(image) && { key: `${name} ${addressOf(image)}` }),
  };
});

function pictures(page: Page): Element[] {
  return page
    .all('*')
    .filter(
      (element) =>
        element.matches('img, image, canvas, input[type=image], object[data]') ||
        styleOf(element, 'background-image').includes('url('),
    );
}

export const imageTextQuestions = asking('image-text', pictures, (image) => {
  const { width, height } = boxOf(image);
  const isField = image.matches('select, textarea, input:not([type=image])');
  if (isField || width < MIN_WORDS_BOX.width || height < MIN_WORDS_BOX.height || !isSeen(image))
    return undefined;
  const isBackground = !image.matches('img, image, canvas, input, object');
  return {
    statement: isBackground ? 'It has a background image.' : 'It is an image.',
    context: {
      ...factsOf(image),
      'Real text on it': isBackground && image.textContent,
      'Text alternative': !isBackground && nameOf(image),
      'Text around it': surroundingText(image),
    },
    ...(addressOf(image) && { key: addressOf(image) }),
  };
});
