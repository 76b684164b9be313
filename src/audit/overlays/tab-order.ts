import { type ElementKey, type FrameId, pathTo } from '../../model/node-handle';
import type { Listed } from '../../model/page-lists';
import type { Overlay, PageMark } from './overlay';

function stopMark({ node, tabindex, unseen }: Listed<'tabOrder'>, number: number): PageMark {
  const notes = [tabindex && `tabindex=${tabindex}`, unseen && 'unseen'].filter(Boolean);
  return {
    node,
    badge: [number, ...notes].join(' · '),
    tone: tabindex ? 'orange' : unseen ? 'grey' : 'blue',
    outline: unseen ? 'dashed' : 'solid',
    ...(unseen && { pinned: true }),
  };
}

export const tabOrderOverlay: Overlay = {
  lists: ['tabOrder'],
  marks({ tabOrder = [] }) {
    const marks: PageMark[] = [];
    const lastInFrame = new Map<FrameId, ElementKey>();
    const extendPath = (mark: PageMark): void => {
      const from = lastInFrame.get(mark.node.frame);
      if (from === mark.node.key) return;
      marks.push({ ...mark, ...(from && { from }) });
      lastInFrame.set(mark.node.frame, mark.node.key);
    };
    for (const [index, stop] of tabOrder.entries()) {
      // Each document draws its own part of the path, which passes through the frames that hold stops.
      for (const node of pathTo(stop.node).slice(0, -1)) extendPath({ node, tone: 'blue', outline: 'none' });
      extendPath(stopMark(stop, index + 1));
    }
    return marks;
  },
};
