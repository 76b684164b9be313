export const CARD_STYLES = `
* { box-sizing: border-box }
dialog, .entry {
  color-scheme: light dark;
  --soft: light-dark(#55595e, #bdbdbd);
  --accent: light-dark(#0b57d0, #a8c7fa);
  --line: light-dark(#d8dfe9, #4a4a4a);
  --code: light-dark(#f5f7fa, #1f1f1f);
  position: fixed;
  margin: 0;
  border: 1px solid #858a8e;
  border-radius: 8px;
  background: light-dark(#fff, #282828);
  color: light-dark(#1f1f1f, #e3e3e3);
  font: 13px/1.45 system-ui, sans-serif;
  direction: ltr;
}
dialog {
  inset: 8px auto auto 8px;
  width: 380px;
  max-width: calc(100% - 16px);
  max-height: min(440px, 100% - 16px);
  padding: 0;
  box-shadow: 0 4px 16px rgb(0 0 0 / 30%);
  overflow-wrap: anywhere;
}
dialog[open] { display: flex; flex-direction: column }
dialog::backdrop { background: none }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -2px }
.head { display: flex; align-items: center; gap: 2px; padding: 4px 4px 4px 12px; border-bottom: 1px solid var(--line) }
.head code { flex: 1; min-width: 0; color: var(--soft) }
.head span { flex: none; font-size: 12px }
.head button { flex: none; width: 26px; height: 26px; padding: 5px; border: 0; border-radius: 6px; background: none; color: inherit; cursor: pointer }
.head button:hover { background: var(--line) }
svg { display: block; fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round }
.body { min-height: 0; border-radius: 0 0 7px 7px; overflow: auto; overscroll-behavior: contain }
.issue, .absent { padding: 8px 12px 10px }
.issue + .issue, .absent + .issue { border-top: 1px solid var(--line) }
h2 { margin: 0; font-size: 15px; font-weight: 600 }
.basis, dt, .absent { color: var(--soft) }
.basis, dt { font-size: 12px }
.violation { color: light-dark(#b3261e, #ffa69e) }
.review { color: light-dark(#9a4300, #ffb377) }
dl, dd { margin: 0 }
dt { margin-top: 6px; font-weight: 600 }
code, pre { font: 11px/1.5 ui-monospace, Menlo, Consolas, monospace }
pre { margin: 4px 0 0; padding: 4px 0; border-radius: 6px; background: var(--code); white-space: pre-wrap }
pre span { display: block; padding: 0 8px 0 calc(8px + 2ch); text-indent: -2ch }
.diff-removed { background: light-dark(#fde7e5, #4a2523) }
.diff-added { background: light-dark(#e0f4e5, #1d3d28) }
mark { border-radius: 2px; background: light-dark(#a9e4b9, #235f37); color: inherit }
.diff-removed mark { background: light-dark(#f9bdb7, #7a322d) }
.entry { z-index: 2147483647; top: 8px; left: 8px; padding: 6px 12px }
.entry:not(:focus) { clip-path: inset(50%) }
`;
