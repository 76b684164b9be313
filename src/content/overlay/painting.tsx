/** Paints with SVG attributes alone: a strict CSP blocks style sheets, and a canvas is blank without scripts. */
import type { JSX } from 'preact';
import type { Tone } from '../../model/overlays';
import { grown } from './box';
import { BADGE_FONT, type LayerScene } from './scene';

/** Each has at least 4.5:1 against the white of the badges' text and of the halo that sets it off from dark pages. */
const COLOURS: Record<Tone, string> = {
  blue: '#0b57d0',
  purple: '#7627bb',
  green: '#146c2e',
  orange: '#b04a00',
  red: '#c5221f',
  grey: '#4d5156',
  pink: '#d0126e',
};

function LayerPainting({ id, outlines, lines, badges }: LayerScene): JSX.Element {
  return (
    <g data-layer={id} fill="none">
      {lines.map(({ tone, from, to }) => {
        const d = `M${from.x} ${from.y}L${to.x} ${to.y}`;
        return (
          <g data-part="line" opacity="0.65">
            <path d={d} stroke="#fff" stroke-width="3" />
            <path d={d} stroke={COLOURS[tone]} stroke-width="1.5" />
          </g>
        );
      })}
      {outlines.map(({ box, tone, style }) => {
        const width = style === 'filled' ? 3 : 1.5;
        const around = grown(box, width / 2);
        return (
          <g data-part="outline">
            <rect {...around} rx="2" stroke="#fff" stroke-width={width + 2} stroke-opacity="0.85" />
            <rect
              {...around}
              rx="2"
              stroke={COLOURS[tone]}
              stroke-width={width}
              stroke-dasharray={style === 'dashed' ? '4 3' : 'none'}
              fill={style === 'filled' ? COLOURS[tone] : 'none'}
              fill-opacity="0.1"
            />
          </g>
        );
      })}
      {badges.map(({ box, tone, text }) => (
        <g data-part="badge">
          <rect {...box} rx="4" fill={COLOURS[tone]} stroke="#fff" />
          <text x={box.x + box.width / 2} y={box.y + 12} fill="#fff" text-anchor="middle">
            {text}
          </text>
        </g>
      ))}
    </g>
  );
}

export function Painting({ scenes }: { scenes: LayerScene[] }): JSX.Element {
  return (
    <g font-family={BADGE_FONT.family} font-size={BADGE_FONT.size} font-weight={BADGE_FONT.weight}>
      {scenes.map((scene) => (
        <LayerPainting key={scene.id} {...scene} />
      ))}
    </g>
  );
}
