import type { RefObject } from 'preact';
import { useEffect } from 'preact/hooks';

/** Rows that wrap are measured as they come into view, which moves the rows below them for a few frames. */
const SETTLING_MS = 300;

/** Scrolls a list to its selected row, and keeps the row in view when details or a notice take room from the list. */
export function useSelectionInView(
  scroller: RefObject<HTMLElement | null>,
  selectedId: string | undefined,
): void {
  useEffect(() => {
    const list = scroller.current;
    if (!list || selectedId === undefined) return undefined;
    const selectedRow = (): HTMLElement | null => list.querySelector('[aria-selected="true"]');
    const settledAt = performance.now() + SETTLING_MS;
    let height = list.clientHeight;
    const observer = new ResizeObserver(() => {
      const row = selectedRow();
      const top = (row?.offsetTop ?? 0) - list.scrollTop;
      // A row that the user has scrolled away stays there.
      const isPushedOut = list.clientHeight < height && top >= 0 && top < height;
      if (isPushedOut || performance.now() < settledAt) row?.scrollIntoView({ block: 'nearest' });
      height = list.clientHeight;
    });
    selectedRow()?.scrollIntoView({ block: 'nearest' });
    for (const element of [list, ...list.children]) observer.observe(element);
    return () => observer.disconnect();
  }, [selectedId]);
}
