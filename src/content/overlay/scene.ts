/** Lays out what the layers show at this moment. */
import type { LayerId, Mark, Tone } from '../../model/overlays';
import { BadgePlacer } from './badge-placer';
import { type Box, centreOf, intersection, movedInto } from './box';
import { boxesOf, windowThrough } from './geometry';
import type { Layer, Target } from './layer';

export const BADGE_FONT = { family: 'system-ui, sans-serif', size: 11, weight: 600 };
const BADGE_PADDING = 4;

export interface Line {
  tone: Tone;
  from: { x: number; y: number };
  to: { x: number; y: number };
}

export interface LayerScene {
  id: LayerId;
  outlines: { box: Box; tone: Tone; style: Mark['outline'] }[];
  badges: { box: Box; tone: Tone; text: string }[];
  lines: Line[];
}

let ruler: OffscreenCanvasRenderingContext2D | null | undefined;

function badgeWidth(text: string): number {
  if (ruler === undefined) {
    ruler = new OffscreenCanvas(1, 1).getContext('2d');
    if (ruler) ruler.font = `${BADGE_FONT.weight} ${BADGE_FONT.size}px ${BADGE_FONT.family}`;
  }
  const width = ruler?.measureText(text).width ?? text.length * BADGE_FONT.size * 0.6;
  return Math.max(16, Math.ceil(width) + 2 * BADGE_PADDING);
}

function rounded({ x, y, width, height }: Box): Box {
  return { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
}

function visibleBoxes({ element, mark, clippers }: Target, viewport: Box): Box[] {
  const open = windowThrough(clippers, viewport);
  const boxes = boxesOf(element);
  const visible = boxes.flatMap((box) => (open && intersection(box, open)) ?? []);
  const [first] = boxes;
  if (visible.length > 0 || !mark.pinned || !first) return visible.map(rounded);
  // Hidden off the page's top or side: show it at the edge, level with where it stands.
  const y = Math.max(first.y, -scrollY);
  if (y < viewport.y - 1 || y > viewport.y + viewport.height) return [];
  return [rounded(movedInto({ x: first.x, y, width: 0, height: 0 }, viewport))];
}

/** Where a line heads for when its other end is out of view: that end, or the edge of the scroller that hides it. */
function farEnd({ element, clippers }: Target): Box | undefined {
  const [first] = element.isConnected ? boxesOf(element) : [];
  const corner = first && { x: first.x, y: first.y, width: 0, height: 0 };
  return (
    corner && rounded(clippers.reduce((at, clipper) => movedInto(at, clipper.getBoundingClientRect()), corner))
  );
}

function linesOf(anchors: Map<Target, Box>): Line[] {
  const lines: Line[] = [];
  const join = (from: Target, to: Target): void => {
    const [start, end] = [anchors.get(from) ?? farEnd(from), anchors.get(to) ?? farEnd(to)];
    if (start && end) lines.push({ tone: to.mark.tone, from: centreOf(start), to: centreOf(end) });
  };
  for (const target of anchors.keys()) {
    if (target.from) join(target.from, target);
    for (const next of target.to) if (!anchors.has(next)) join(target, next);
  }
  return lines;
}

export function layOut(layers: Map<LayerId, Layer>, viewport: Box): LayerScene[] {
  const placer = new BadgePlacer(viewport);
  // The highlight is what the user has just asked for, so it is painted last.
  const ordered = [...layers].sort(([a], [b]) => Number(a === 'highlight') - Number(b === 'highlight'));
  const shownByLayer = ordered.map(([id, layer]) => {
    const shown = layer.nearTargets().map((target) => ({ target, boxes: visibleBoxes(target, viewport) }));
    for (const box of shown.flatMap(({ boxes }) => boxes)) placer.keepClear(box);
    return { id, shown };
  });
  return shownByLayer.map(({ id, shown }) => {
    const scene: LayerScene = { id, outlines: [], badges: [], lines: [] };
    const anchors = new Map<Target, Box>();
    for (const { target, boxes } of shown) {
      const { tone, outline, badge } = target.mark;
      const [first] = boxes;
      if (!first) continue;
      if (outline !== 'none') scene.outlines.push(...boxes.map((box) => ({ box, tone, style: outline })));
      const anchor = badge ? placer.place(first, badgeWidth(badge)) : { ...first, width: 0, height: 0 };
      if (badge) scene.badges.push({ box: anchor, tone, text: badge });
      anchors.set(target, anchor);
    }
    return { ...scene, lines: linesOf(anchors) };
  });
}
