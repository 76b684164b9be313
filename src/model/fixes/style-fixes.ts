import { isHexColour, measuredValue, textColours } from '../report/evidence';
import type { Finding } from '../report/report';
import { type ColourPair, contrastText, isLighter, nearestPassing } from './colour';
import type { Suggestion } from './edit';

function passingColour(finding: Finding, colour = '', against = ''): string | undefined {
  const ratio = Number.parseFloat(measuredValue(finding, 'Needed') ?? '');
  return isHexColour(colour) && isHexColour(against) && ratio > 1
    ? nearestPassing(colour, against, ratio)
    : undefined;
}

function recoloured(aspect: 'colour' | 'background', colours: ColourPair, isEven: boolean): Suggestion {
  const { text, background } = colours;
  const [what, property, value] =
    aspect === 'colour'
      ? [text, 'color', text]
      : [`a background of ${background}`, 'background-color', background];
  const caveat = isEven
    ? ''
    : ' That is measured at the worst spot of its background, so it may fail elsewhere.';
  return {
    summary: `Use ${what}, the nearest colour of this hue that passes (${contrastText(text, background)}).${caveat}`,
    edits: [{ kind: 'style', aspect, property, value }],
    colours,
  };
}

export function contrastFix(finding: Finding): Suggestion | undefined {
  const { text = '', background = '', isEven } = textColours(finding);
  const newText = passingColour(finding, text, background);
  const newBackground = passingColour(finding, background, text);
  const ofText = newText ? recoloured('colour', { text: newText, background }, isEven) : undefined;
  // A designer would rarely change white or black text, and the rule that sets it is often shared by many backgrounds.
  const isPlainText = /^#((f[\da-f]){3}|0{6})$/i.test(text);
  // Nobody would make a light background dark to keep a grey text.
  const isFlipped = newBackground && isLighter(newBackground, text) !== isLighter(background, text);
  if (!newBackground || (isFlipped && ofText)) return ofText;
  if (!isEven || !finding.style?.background) {
    const other = isPlainText ? ` A background of ${newBackground} would do as well.` : '';
    return ofText && { ...ofText, summary: ofText.summary + other };
  }
  const ofBackground = recoloured('background', { text, background: newBackground }, true);
  if (!ofText) return ofBackground;
  return isPlainText
    ? { ...ofBackground, alternative: { ...ofText, label: 'Change the text instead' } }
    : { ...ofText, alternative: { ...ofBackground, label: 'Change the background instead' } };
}

export function focusContrastFix(finding: Finding): Suggestion | undefined {
  const colour = passingColour(
    finding,
    measuredValue(finding, 'Indicator'),
    measuredValue(finding, 'Next to it'),
  );
  if (!colour) return undefined;
  return {
    summary: `Draw its outline in ${colour}, the nearest colour of this hue that passes.`,
    edits: [{ kind: 'style', aspect: 'outline', property: 'outline', value: `2px solid ${colour}` }],
  };
}

export const UNDERLINE: Suggestion = {
  summary: 'Underline the link, so that it does not differ by colour alone.',
  edits: [{ kind: 'style', aspect: 'underline', property: 'text-decoration', value: 'underline' }],
};

export const FOCUS_OUTLINE: Suggestion = {
  summary: 'Draw an outline while it has the keyboard’s focus. On a dark background, give it a light colour.',
  edits: [{ kind: 'style', aspect: 'outline', property: 'outline', value: '2px solid CanvasText' }],
};
