import type { Finding } from '../report';
import { contrastText, nearestPassing } from './colour';
import type { Suggestion } from './edit';

export function contrastFix({ measured = [] }: Finding): Suggestion | undefined {
  const [text = '', background = '', needed = ''] = ['Text', 'Background', 'Needed'].map(
    (name) => measured.find(({ label }) => label === name)?.value,
  );
  const ratio = Number.parseFloat(needed);
  if (![text, background].every((colour) => /^#[\da-f]{6}$/i.test(colour)) || !(ratio > 1)) return undefined;
  const value = nearestPassing(text, background, ratio);
  if (!value) return undefined;
  // White or black text is seldom the colour that its designer would change.
  const behind = /^#(f{6}|0{6})$/i.test(text) && nearestPassing(background, text, ratio);
  const alternative = behind ? ` A background of ${behind} would do as well.` : '';
  return {
    summary: `Use ${value}, the nearest colour of this hue that passes (${contrastText(value, background)}).${alternative}`,
    edits: [{ kind: 'style', aspect: 'colour', property: 'color', value }],
  };
}

export const UNDERLINE: Suggestion = {
  summary: 'Underline the link, so that it does not differ by colour alone.',
  edits: [{ kind: 'style', aspect: 'underline', property: 'text-decoration', value: 'underline' }],
};

export const FOCUS_OUTLINE: Suggestion = {
  summary: 'Draw an outline while it has the keyboard’s focus.',
  edits: [{ kind: 'style', aspect: 'outline', property: 'outline', value: '2px solid CanvasText' }],
};
