import type { CDPSession, Frame, Page } from 'playwright';
import type { PageControl } from '../../audit/control/page-control';
import type { CopyTab } from '../../audit/copy-tab';
import type { Host, NetworkActivity } from '../../audit/host';
import type { ElementKey, FrameId } from '../../model/page/node-handle';
import { type FrameReply, type FrameRequest, unwrapReply } from '../../model/protocol/frame-protocol';
import { startDeepAudit } from '../../probes';
import { passClosedRootsToEngine } from './closed-roots';
import { NO_PLUGINS, readContentScripts, readOwnFile, refusePlugin } from './content-script';
import { openCopyTab } from './copy-tab';
import { IsolatedWorld } from './isolated-world';
import { networkActivityOf } from './network-watch';
import { callInPageWorld } from './page-world';
import { PlaywrightControl } from './playwright-control';

/** Drives a Chromium page through the DevTools protocol. Frame ids are the protocol's. */
export class PlaywrightHost implements Host {
  readonly startDeepAudit = startDeepAudit;
  readonly readOwnFile = readOwnFile;
  private readonly worlds = new Map<FrameId, IsolatedWorld>();
  /** A frame in another process has a session of its own, whose target id is the frame's id. */
  private readonly sessions = new Map<Frame, Promise<{ id: string; session: CDPSession } | undefined>>();

  constructor(
    private readonly page: Page,
    private readonly scripts = readContentScripts,
    private readonly plugins?: string,
  ) {}

  async enterTop(): Promise<FrameId> {
    const top = await this.attach(this.page.mainFrame());
    if (!top) throw new Error('the page is closed, or its browser is not Chromium');
    const { frameTree } = await top.session.send('Page.getFrameTree');
    return this.enter(top.session, frameTree.frame.id);
  }

  async enterChild(parent: FrameId, owner: ElementKey): Promise<FrameId> {
    const world = this.worldOf(parent);
    const { objectId } = await world.evaluate(`handrailContent.elementOf(${JSON.stringify(owner)})`);
    if (!objectId) throw new Error('it was removed from the page');
    const { node } = await world.session.send('DOM.describeNode', { objectId });
    if (!node.frameId) throw new Error('it has no document');
    return this.enter(node.contentDocument ? world.session : await this.sessionOf(node.frameId), node.frameId);
  }

  async call(frame: FrameId, request: FrameRequest): Promise<unknown> {
    const expression = `handrailContent.answer(${JSON.stringify(JSON.stringify(request))})`;
    const { value } = await this.worldOf(frame).evaluate(expression);
    return unwrapReply(JSON.parse(value) as FrameReply);
  }

  async readLoaded(frameId: FrameId, url: string): Promise<string> {
    const { session } = this.worldOf(frameId);
    await session.send('Page.enable');
    const { content, base64Encoded } = await session.send('Page.getResourceContent', { frameId, url });
    return base64Encoded ? Buffer.from(content, 'base64').toString() : content;
  }

  async inPageWorld<Argument>(
    frame: FrameId,
    read: (argument: Argument) => string,
    argument: Argument,
  ): Promise<unknown> {
    return callInPageWorld(this.worldOf(frame), String(read), argument);
  }

  networkActivity(): NetworkActivity | undefined {
    return networkActivityOf(this.page);
  }

  async takeControl(): Promise<PageControl> {
    const top = await this.attach(this.page.mainFrame());
    if (!top) throw new Error('the page is closed');
    return new PlaywrightControl(this.page, top.session, async () => {
      const attached = await Promise.all(this.page.frames().map((frame) => this.attach(frame)));
      return attached.flatMap((other) => (other && other !== top ? other.session : []));
    });
  }

  openCopyTab(): Promise<CopyTab> {
    return openCopyTab(this.page, (copy) => new PlaywrightHost(copy, this.scripts, this.plugins));
  }

  /** This does not wait, because a frame that hangs would never answer. */
  dispose(): void {
    for (const attached of this.sessions.values()) attached.then((it) => it?.session.detach()).catch(() => {});
  }

  private async enter(session: CDPSession, frameId: FrameId): Promise<FrameId> {
    const world = await IsolatedWorld.create(session, frameId);
    const { value: isThere } = await world.evaluate("Object.hasOwn(globalThis, 'handrailContent')");
    // One after the other, so that the page can run in between.
    if (!isThere) for (const script of this.scripts()) await world.evaluate(script);
    if (this.plugins || isThere) await world.evaluate(this.plugins ?? NO_PLUGINS).catch(refusePlugin);
    await passClosedRootsToEngine(world);
    this.worlds.set(frameId, world);
    return frameId;
  }

  private worldOf(frame: FrameId): IsolatedWorld {
    const world = this.worlds.get(frame);
    if (!world) throw new Error('the frame was never entered');
    return world;
  }

  private async sessionOf(frameId: FrameId): Promise<CDPSession> {
    const matches = this.page.frames().map(async (frame) => {
      const attached = await this.attach(frame);
      if (attached?.id !== frameId) throw new Error('another frame');
      return attached.session;
    });
    return Promise.any(matches).catch(() => Promise.reject(new Error('it has not loaded')));
  }

  private attach(frame: Frame): Promise<{ id: string; session: CDPSession } | undefined> {
    const attached =
      this.sessions.get(frame) ??
      this.page
        .context()
        .newCDPSession(frame)
        .then(async (session) => ({
          id: (await session.send('Target.getTargetInfo')).targetInfo.targetId,
          session,
        }))
        // Playwright gives no session for a frame that runs in its parent's process.
        .catch(() => undefined);
    this.sessions.set(frame, attached);
    return attached;
  }
}
