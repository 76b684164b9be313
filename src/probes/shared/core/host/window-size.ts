import type { Size } from '../../../../model/pixels';
import { CORE_CALLS } from '../contract';
import { NotChecked } from './probe';
import type { ProbeRun } from './probe-run';

/** The size that the page had before any probe resized it. */
const originalSizes = new WeakMap<ProbeRun, Size>();
const resized = new WeakSet<ProbeRun>();

/** Firefox rounds the zoom factor, so a width that was reached by zooming is not exact. */
function isNear(actual: Size, wanted: Size): boolean {
  return Math.abs(actual.width - wanted.width) <= wanted.width * 0.05;
}

/** Resizes the page, and waits until it has the new size. Gives the size that it then has. */
async function resize(run: ProbeRun, size: Size | null): Promise<Size> {
  const original = originalSizes.get(run) ?? (await run.askTop(CORE_CALLS).viewportSize());
  originalSizes.set(run, original);
  await run.use((control) => control.resize?.(size));
  let actual = await run.askTop(CORE_CALLS).viewportSize();
  for (let tries = 0; !isNear(actual, size ?? original) && tries < 20; tries++) {
    await run.wait(50);
    actual = await run.askTop(CORE_CALLS).viewportSize();
  }
  // Scripts often delay their reaction to a resize.
  if (run.hasScripts) await run.wait(size ? 250 : 50);
  if (run.hasScripts || run.frames.length > 1) await run.askTop(CORE_CALLS).awaitPaint(0);
  return actual;
}

/**
 * Gives the page another size. Each size costs a layout, so it stays until the next one, or until `restoreSize`. The
 * runner calls that before any probe that needs no resizing.
 */
export async function setSize(run: ProbeRun, size: Size): Promise<void> {
  resized.add(run);
  const actual = await resize(run, size);
  if (!isNear(actual, size))
    throw new NotChecked(
      `The page could not be made ${size.width} px wide, only ${actual.width} px. Narrow the window, reset the zoom, and audit again.`,
    );
}

export async function restoreSize(run: ProbeRun): Promise<void> {
  if (resized.delete(run)) await resize(run, null);
}
