// biome-ignore-all lint/suspicious/noExplicitAny: these are the frameworks' private structures

/** A place in the code that may have rendered an element. With `url` it is in a built script, and needs a source map. */
export interface Lead {
  framework: string;
  component?: string | undefined;
  file?: string | undefined;
  url?: string | undefined;
  line?: number | undefined;
  column?: number | undefined;
  /** The script that states `line`. Vite may have counted lines of its own into it. */
  statedIn?: string | undefined;
  /** Set if the element has no line of its own. It counts the element's ancestors in the same component. */
  depth?: number | undefined;
  /** It was read from what React says of a server component, which version 1 did not do. */
  isFromServer?: boolean | undefined;
}

/**
 * Gives the leads for each element, innermost first, as JSON. Frameworks keep them in the page's own world, so this
 * is sent there as text and can use nothing from outside itself. It only reads.
 *
 * Given the id of a recording instead, it answers that recording's questions about single elements until it ends. A
 * framework forgets an element when it removes it, so the recorder cannot wait for the host to ask.
 */
export function readComponents(targets: string[][] | string): string {
  const page = globalThis as any;
  const MAX_OWNERS = 8;
  const MAX_ANCESTORS = 1000;
  const nameOf = (type: any): string | undefined =>
    type?.displayName || type?.name || type?.render?.name || type?.type?.name || undefined;
  const stem = (file?: string): string | undefined => /([^\\/]+)\.\w+$/.exec(file ?? '')?.[1];
  let loaded: string[] | undefined;
  /** Vite serves a file under its path in the project. The browser lists only the first loads, so one shows the root. */
  function viteScriptOf(file: string | undefined): string | undefined {
    loaded ??= page.document.querySelector('script[src$="/@vite/client"]')
      ? page.performance.getEntriesByType('resource').map(({ name }: any) => new URL(name).pathname)
      : [];
    const path = file?.replaceAll('\\', '/') ?? '';
    const starts = loaded?.map((one) => path.lastIndexOf(/^\/[^/]+\//.exec(one)?.[0] ?? one));
    const start = starts?.find((at) => at > 0);
    const own = loaded?.find((one) => one !== '/' && path.endsWith(one)) ?? (start && path.slice(start));
    return own ? new URL(own, page.location.href).href : undefined;
  }
  const fromJsx = (source: any): object => ({
    file: source?.fileName,
    statedIn: viteScriptOf(source?.fileName),
    line: source?.lineNumber,
    column: source?.columnNumber,
  });

  /**
   * A field named `parentNode` hides that property of its form (DOM clobbering), so a walk that used it would never
   * end.
   */
  function* ancestorsOf(element: any): Generator<any> {
    const parentOf = (node: any): any => Reflect.get(page.Node.prototype, 'parentNode', node);
    for (let up = parentOf(element), left = MAX_ANCESTORS; up && left > 0; up = parentOf(up), left--) yield up;
  }

  function depthIn(element: any, isInside: (ancestor: any) => boolean): number {
    let depth = 0;
    for (const up of ancestorsOf(element)) {
      if (depth === 9 || !(up instanceof page.Element) || !isInside(up)) break;
      depth++;
    }
    return depth;
  }

  function react(element: any): Lead[] {
    const leads: Lead[] = [];
    let fiber = element[Object.keys(element).find((key) => key.startsWith('__reactFiber$')) ?? ''];
    // Only a development build has owners. React 19 has replaced `_debugSource` with the stack of the JSX call.
    // A server component has no fiber, only a record with the same facts under other names.
    const ownerOf = (node: any): any => node?._debugOwner ?? node?.owner;
    for (; ownerOf(fiber) && leads.length < MAX_OWNERS; fiber = ownerOf(fiber)) {
      const stack = String((fiber._debugStack ?? fiber.debugStack)?.stack ?? '');
      const call = [...stack.matchAll(/([\w-]+:\/\/\S+?):(\d+):(\d+)\)?$/gm)][1];
      const isKnown = call && !stack.includes('UnknownOwner');
      leads.push({
        framework: 'React',
        component: nameOf(ownerOf(fiber).type ?? ownerOf(fiber)),
        isFromServer: !fiber._debugOwner,
        ...(isKnown
          ? { url: call[1], line: Number(call[2]), column: Number(call[3]) }
          : fromJsx(fiber._debugSource)),
      });
    }
    return leads;
  }

  const preactTrees = new Map<any, Map<any, Lead>>();
  function preact(element: any): Lead[] {
    const container = [...ancestorsOf(element)].find((up) => up.__k);
    if (!container) return [];
    const leads = preactTrees.get(container) ?? new Map<any, Lead>();
    // Preact's published build shortens `_children` to `__k` and `_dom` to `__e`. `preact/debug` adds the owner as
    // `__o`.
    const open: [any, any][] = preactTrees.has(container) ? [] : [[container.__k, undefined]];
    preactTrees.set(container, leads);
    for (const [node, around] of open) {
      if (open.length > 200_000) break;
      const isElement = typeof node.type === 'string';
      if (isElement && (node.__source || node.__o)) {
        leads.set(node.__e, {
          framework: 'Preact',
          component: nameOf((node.__o ?? around)?.type),
          ...fromJsx(node.__source),
        });
      }
      for (const child of node.__k ?? [])
        if (child) open.push([child, node.__c && node.type !== container.__k.type ? node : around]);
    }
    return leads.has(element) ? [leads.get(element) as Lead] : [];
  }

  function vue(element: any): Lead[] {
    const ownerOf = (node: any): any => node.__vnode?.ctx ?? node.__vueParentComponent;
    const root = [element, ...ancestorsOf(element)].find((up) => ownerOf(up) || up.__vue__);
    const own = root && (ownerOf(root) ?? root.__vue__);
    const leads: Lead[] = [];
    for (
      let instance = own;
      instance && leads.length < MAX_OWNERS;
      instance = instance.parent ?? instance.$parent
    ) {
      const { __file: file, __name, name } = instance.$options ?? instance.type;
      const isPart = instance === own && instance.parent;
      const depth = isPart ? depthIn(element, (up) => ownerOf(up) === own) : 9;
      // Vue 2 keeps its instances in production too, but not their files.
      if (file || (name && !instance.$options))
        leads.push({ framework: 'Vue', component: name ?? __name ?? stem(file), file, depth });
    }
    return leads;
  }

  function svelte(element: any): Lead[] {
    const { loc } = element.__svelte_meta ?? {};
    if (!loc) return [];
    // Before version 5, Svelte counted lines from 0.
    const line = loc.line + Number(page.__svelte?.v?.has('4') ?? false);
    const leads: Lead[] = [
      { framework: 'Svelte', component: stem(loc.file), file: loc.file, line, column: loc.column + 1 },
    ];
    for (let use = element.__svelte_meta.parent; use && leads.length < MAX_OWNERS; use = use.parent) {
      if (use.type === 'component')
        leads.push({ framework: 'Svelte', component: stem(use.file), file: use.file, line: use.line });
    }
    return leads;
  }

  function angular(element: any): Lead[] {
    const ownerOf = (node: any): any => page.ng?.getOwningComponent?.(node);
    const type = ownerOf(element)?.constructor;
    if (!type) return [];
    const { className = type.name.replace(/^_/, ''), filePath, lineNumber } = type.ɵcmp?.debugInfo ?? {};
    const depth = depthIn(element, (up) => ownerOf(up)?.constructor === type);
    return [{ framework: 'Angular', component: className, file: filePath, line: lineNumber, depth }];
  }

  function leadsOf(element: any, host: any): Lead[] {
    try {
      for (const read of element ? [react, preact, svelte, angular, vue] : []) {
        const leads = read(element);
        if (leads.length > 0) return leads;
      }
    } catch {
      return [];
    }
    return host?.localName.includes('-')
      ? [{ framework: 'custom element', component: `<${host.localName}>` }]
      : [];
  }

  function leadsAt(target: string[]): Lead[] {
    let element: any;
    let host: any;
    for (const selector of target) {
      host = element;
      // A closed shadow root cannot be entered, so only its host can be named.
      element = (element ? element.shadowRoot : page.document)?.querySelector(selector);
      if (!element) break;
    }
    return leadsOf(element, host);
  }

  if (typeof targets !== 'string') return JSON.stringify(targets.map(leadsAt));

  const answer = (event: Event): void => {
    event.stopImmediatePropagation();
    const [element]: any[] = event.composedPath();
    if (![...preactTrees.values()].some((leads) => leads.has(element))) preactTrees.clear();
    const detail = JSON.stringify([leadsOf(element, element.getRootNode().host)]);
    page.document.fonts.dispatchEvent(new CustomEvent(`${targets}:leads`, { detail }));
  };
  page.addEventListener(`${targets}:component`, answer, true);
  page.document.fonts.addEventListener(
    `${targets}:stop`,
    () => page.removeEventListener(`${targets}:component`, answer, true),
    { once: true },
  );
  return '';
}
