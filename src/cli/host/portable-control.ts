import type { Page } from 'playwright';
import type { Interruption, KeyChord, PageControl } from '../../audit/control/page-control';
import type { Pixels, Size } from '../../model/pixels';
import { decodePng } from './decode-png';

/**
 * Keys, pixels and the viewport through Playwright's own API. It does not emulate media, since Playwright cannot say
 * what the test had set, and so could not put that back.
 */
export class PortableControl implements PageControl {
  readonly lost = new AbortController().signal;
  readonly resize: PageControl['resize'];
  readonly setsHeight: true | undefined;
  private readonly undo = new Map<string, () => unknown>();

  constructor(private readonly page: Page) {
    const viewport = page.viewportSize();
    if (!viewport) return;
    this.setsHeight = true;
    this.resize = (size: Size | null) => {
      this.undo.set('size', () => page.setViewportSize(viewport));
      return page.setViewportSize(size ?? viewport);
    };
  }

  /** Every Playwright page has focus already. */
  async giveFocus(): Promise<void> {}

  pressKey(chord: KeyChord, delay = 0): Promise<void> {
    return this.page.keyboard.press(chord, { delay });
  }

  async capture(): Promise<Pixels> {
    return decodePng((await this.page.screenshot({ caret: 'initial' })).toString('base64'));
  }

  async runInPages(script: (argument: string) => void, argument: string): Promise<void> {
    await Promise.allSettled(this.page.frames().map((frame) => frame.evaluate(script, argument)));
  }

  async guard(listener: (interruption: Interruption) => void): Promise<void> {
    const onDialog = (dialog: { message(): string; dismiss(): Promise<void> }): void => {
      listener({ kind: 'dialog', detail: dialog.message() });
      dialog.dismiss().catch(() => {});
    };
    const onPopup = (popup: Page): void => {
      listener({ kind: 'window', detail: popup.url() });
      popup.close().catch(() => {});
    };
    this.undo.get('guard')?.();
    this.page.on('dialog', onDialog).on('popup', onPopup);
    this.undo.set('guard', () => this.page.off('dialog', onDialog).off('popup', onPopup));
  }

  async release(): Promise<void> {
    const steps = [...this.undo.values()];
    this.undo.clear();
    await Promise.allSettled(steps.map(async (step) => step()));
  }
}
