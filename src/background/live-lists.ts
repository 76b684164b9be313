import type { Frame } from '../audit/frame';
import { drawOverlay, OVERLAYS } from '../audit/overlays';
import { readLists } from '../audit/read-lists';
import { OVERLAY_IDS, type OverlayId } from '../model/overlays';
import type { ListName } from '../model/page-lists';
import { toProblem } from '../model/problem';
import { callFrame, tellAllFrames } from './frame-messages';
import { hostFor } from './hosts';
import { siteOf } from './settings-store';
import type { TabChannel } from './tab-channel';

const SETTLE_MS = 150;
/** After each reading the page gets this many times as long to itself, however busy its DOM is. */
const REST_FACTOR = 4;
const LONGEST_REST_MS = 10_000;

/** Keeps one tab's overlays, and the lists that its panel shows, in step with the page. */
export class LiveLists {
  private isQueued = false;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private restUntil = 0;
  private reading: AbortController | undefined;

  constructor(private readonly channel: TabChannel) {}

  async setOverlay(overlay: OverlayId, on: boolean): Promise<void> {
    const { channel } = this;
    const overlaySite = await siteOf(channel.tabId);
    const overlays = OVERLAY_IDS.filter((id) => (id === overlay ? on : channel.state.overlays.includes(id)));
    await channel.update({ overlays, pageProblem: null }, { overlaySite });
    if (on) await this.refresh();
    else this.clearUnwanted();
  }

  pageChanged(): void {
    this.timer ??= setTimeout(() => void this.refresh(), Math.max(SETTLE_MS, this.restUntil - Date.now()));
  }

  /** Overlays follow the user through a site, but not on to another. */
  async pageNavigated(): Promise<void> {
    const { channel } = this;
    if (channel.state.overlays.length > 0 && (await siteOf(channel.tabId)) !== channel.memory.overlaySite) {
      await channel.update({ overlays: [] });
    }
    // A page back from the back-forward cache still shows what it showed when it was left.
    this.clearUnwanted();
    this.abandonReading();
    await this.refresh();
  }

  /** Gives up a reading under way, so that an audit need not wait for it. */
  abandonReading(): void {
    this.reading?.abort();
  }

  async refresh(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.isQueued || this.wantedLists().length === 0) return;
    this.isQueued = true;
    await this.channel.inTurn(() => {
      this.isQueued = false;
      return this.read();
    });
  }

  clearUnwanted(): void {
    const { tabId, state } = this.channel;
    for (const layer of OVERLAY_IDS) {
      if (!state.overlays.includes(layer)) tellAllFrames(tabId, 'draw', { layer, marks: [] });
    }
    if (this.wantedLists().length === 0) tellAllFrames(tabId, 'watchForChange', false);
  }

  private wantedLists(): ListName[] {
    const { state, clients } = this.channel;
    const forOverlays = state.overlays.flatMap((overlay) => OVERLAYS[overlay].lists);
    return [...new Set([...forOverlays, ...[...clients.values()].flatMap(({ lists }) => lists)])];
  }

  private async read(): Promise<void> {
    const { channel } = this;
    const { tabId } = channel;
    const { overlays } = channel.state;
    const names = this.wantedLists();
    if (names.length === 0) return;
    const startedAt = Date.now();
    this.reading = new AbortController();
    const { signal } = this.reading;
    // The watch starts before the reading, so that no change falls between them.
    const watch = (frame: Frame): Promise<void> => callFrame(tabId, frame.id, 'watchForChange', true);
    try {
      const reading = await readLists(hostFor(tabId), names, signal, watch);
      channel.publish(
        { type: 'lists', lists: reading.lists, skipped: reading.skipped },
        ({ lists }) => lists.length > 0,
      );
      const stillOn = overlays.filter((overlay) => channel.state.overlays.includes(overlay));
      await Promise.all(stillOn.map((overlay) => drawOverlay(overlay, reading)));
      if (channel.state.pageProblem) await channel.update({ pageProblem: null });
    } catch (error) {
      if (signal.aborted) this.pageChanged();
      else await channel.update({ overlays: [], pageProblem: toProblem(error) });
    }
    this.clearUnwanted();
    this.restUntil = Date.now() + Math.min((Date.now() - startedAt) * REST_FACTOR, LONGEST_REST_MS);
  }
}
