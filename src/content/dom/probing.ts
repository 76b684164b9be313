/** While a deep audit measures the page, nothing of Handrail's own may show in it: no overlay, no simulation. */
let probing = false;
const listeners = new Set<(probing: boolean) => void>();

export function isProbing(): boolean {
  return probing;
}

export function onProbingChange(listener: (probing: boolean) => void): void {
  listeners.add(listener);
}

export function setProbing(on: boolean): void {
  if (on === probing) return;
  probing = on;
  for (const listener of listeners) listener(on);
}
