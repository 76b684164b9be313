import { withDeadline } from '../../model/deadline';

/** By id. A roll call lives as long as the host that started it. */
const rollCalls = new Map<string, WeakRef<RollCall>>();
const ended = new FinalizationRegistry<string>((id) => rollCalls.delete(id));

/** Runs in each frame, as source text: it can use nothing from this module. */
async function answerRollCall(rollCall: string): Promise<void> {
  const say = (address: string): Promise<unknown> =>
    chrome.runtime.sendMessage({ event: 'present', rollCall, address });
  const path: number[] = [];
  for (let view: Window = window; view !== view.parent; view = view.parent) {
    const { parent } = view;
    path.unshift(Array.from({ length: parent.length }, (_, index) => parent[index]).indexOf(view));
  }
  if (!path.includes(-1)) {
    await say(path.join('.'));
    return;
  }
  const onMessage = (event: MessageEvent): void => {
    const nonce = typeof event.data === 'string' && /^\{"handrailFrame":"(\w+)"\}$/.exec(event.data)?.[1];
    if (!nonce || event.source !== window.parent) return;
    event.stopImmediatePropagation();
    void say(`nonce:${nonce}`);
  };
  addEventListener('message', onMessage, true);
  await say(`url:${location.href}`);
  setTimeout(() => removeEventListener('message', onMessage, true), 60_000);
}

/**
 * Chrome cannot tell which frame id an `iframe` has, so every frame is asked where it stands.
 * Each answers by message: the injection's own result would wait for the slowest frame.
 */
export class RollCall {
  isComplete = false;
  private readonly frameIds = new Map<string, number>();
  private readonly repeated = new Set<string>();
  private readonly waiting = new Set<() => void>();

  constructor(private readonly tabId: number) {
    const id = crypto.randomUUID();
    rollCalls.set(id, new WeakRef(this));
    ended.register(this, id);
    const complete = (): void => {
      this.isComplete = true;
    };
    chrome.scripting
      .executeScript({
        target: { tabId, allFrames: true },
        injectImmediately: true,
        func: answerRollCall,
        args: [id],
      })
      .then(complete, complete);
  }

  static hear(id: string, address: string, tabId: number, frameId: number): void {
    // An earlier roll call's listener may be the one that hears a nonce, so a nonce counts for them all.
    const concerned = address.startsWith('nonce:') ? [...rollCalls.values()] : [rollCalls.get(id)];
    for (const rollCall of concerned.map((reference) => reference?.deref())) {
      if (rollCall?.tabId !== tabId) continue;
      if (rollCall.frameIds.has(address)) rollCall.repeated.add(address);
      rollCall.frameIds.set(address, frameId);
      for (const check of rollCall.waiting) check();
    }
  }

  /** For a frame whose own script swallows the nonce: the only such frame at this URL. */
  onlyFrameAt(url: string): number | undefined {
    return this.repeated.has(`url:${url}`) ? undefined : this.frameIds.get(`url:${url}`);
  }

  /** The frame that has answered with one of these addresses, or does so in time. */
  async waitFor(addresses: string[], ms: number): Promise<number | undefined> {
    let check = (): void => {};
    const found = new Promise<number>((resolve) => {
      check = () => {
        const frameId = addresses.map((address) => this.frameIds.get(address)).find((id) => id !== undefined);
        if (frameId !== undefined) resolve(frameId);
      };
    });
    this.waiting.add(check);
    check();
    const frameId = await withDeadline(found, ms).catch(() => undefined);
    this.waiting.delete(check);
    return frameId;
  }
}
