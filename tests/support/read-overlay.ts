/** Runs in a frame, with the privilege to open the overlay's closed root. Gives what is drawn, where it is on screen. */
export function readOverlay() {
  const host = document.querySelector('handrail-overlay');
  const root = host && (host.openOrClosedShadowRoot ?? chrome.dom.openOrClosedShadowRoot(host));
  return [...(root?.querySelectorAll('[data-part]') ?? [])].map((part) => {
    const { x, y, width, height } = part.firstElementChild.getBoundingClientRect();
    return {
      layer: part.parentElement.dataset.layer,
      part: part.dataset.part,
      text: part.textContent,
      isTop: window === window.top,
      box: { x, y, width, height },
    };
  });
}
