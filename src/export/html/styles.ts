/** The styles are a string, because both the command line and the panel embed them in the report's file. */
export const STYLES = `
:root {
  color-scheme: light dark;
  --page: light-dark(#fff, #1c1d20);
  --panel: light-dark(#f5f6f8, #27292d);
  --line: light-dark(#d5d9e0, #474a51);
  --text: light-dark(#1b1d21, #e8e9ec);
  --soft: light-dark(#535860, #b6bac2);
  --link: light-dark(#0b57d0, #a8c7fa);
  --critical: light-dark(#b3261e, #ffa69e);
  --serious: light-dark(#9a4300, #ffb377);
  --moderate: light-dark(#725c00, #e6cb63);
  --minor: light-dark(#535860, #b6bac2);
  --removed: light-dark(#fde7e5, #4a2523);
  --added: light-dark(#e0f4e5, #1d3d28);
}
* { box-sizing: border-box; print-color-adjust: exact }
body { max-width: 62rem; margin: auto; padding: 2rem 1rem; background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: break-word }
h1 { margin: 0; font-size: 1.9rem; line-height: 1.2 }
h2 { margin: 2.5rem 0 .75rem; padding-bottom: .25rem; border-bottom: 1px solid var(--line); font-size: 1.35rem }
h3 { margin: 0; font-size: 1.1rem }
p { margin: .5rem 0 }
a { color: var(--link) }
code, pre { font: .85em/1.5 ui-monospace, Menlo, Consolas, monospace; overflow-wrap: anywhere }
pre { margin: .5rem 0; padding: .5rem .75rem; border-radius: 6px; background: var(--panel); white-space: pre-wrap }
pre > * { display: block; text-decoration: none }
del { background: var(--removed) }
ins { background: var(--added) }
mark { border-radius: 2px; background: light-dark(#a9e4b9, #235f37); color: inherit }
del mark { background: light-dark(#f9bdb7, #7a322d) }
nav ul, .meta { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; margin: .5rem 0; padding: 0; list-style: none }
nav a { display: block; padding: .125rem 0 }
summary { padding: .25rem 0; cursor: pointer }
.soft, dt, figcaption, caption { color: var(--soft) }
.address, dd { overflow-wrap: anywhere }
.verdict { font-size: 1.25rem; font-weight: 600 }
.charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 1rem; margin: 1rem 0 }
.chart { padding: .75rem 1rem; border-radius: 8px; background: var(--panel) }
.chart th, .chart td { padding: .2rem 0; border: 0; font-weight: 400; vertical-align: middle }
.chart th { width: 50%; padding-right: .5rem }
.bar { display: inline-block; height: .8rem; margin-right: .5rem; border-radius: 2px; background: var(--tone, var(--soft)); vertical-align: -1px; forced-color-adjust: none }
.critical, .failed { --tone: var(--critical) }
.serious { --tone: var(--serious) }
.moderate, .review { --tone: var(--moderate) }
.minor { --tone: var(--minor) }
.toned { color: var(--tone); font-weight: 600 }
table { width: 100%; border-collapse: collapse; font-size: .925rem }
caption { padding-bottom: .25rem; font-weight: 600; text-align: start }
th, td { padding: .375rem .75rem .375rem 0; border-bottom: 1px solid var(--line); text-align: start; vertical-align: top }
tbody th { font-weight: 400 }
tbody th a { display: inline-block; min-height: 24px }
.notes { white-space: pre-line; overflow-wrap: anywhere }
article { margin: 1rem 0; padding: 1rem 1.25rem; border: 1px solid var(--line); border-left: 4px solid var(--tone); border-radius: 8px }
dl { display: grid; grid-template-columns: 8rem minmax(0, 1fr); gap: .375rem 1rem; margin: .75rem 0 0 }
dd { margin: 0 }
dd > :first-child { margin-top: 0 }
dd ul { margin: 0; padding-left: 1.1rem }
.swatch { display: inline-block; width: .8em; height: .8em; margin-right: .3em; border: 1px solid var(--soft); forced-color-adjust: none }
figure { display: inline-block; max-width: 100%; margin: 0 1rem .25rem 0; vertical-align: top }
img { display: block; max-width: 100%; height: auto; border: 1px solid var(--line); border-radius: 4px }
figcaption { font-size: .875rem }
footer { margin-top: 3rem; font-size: .875rem }
@media (width < 40rem) {
  dl { display: block }
  dt { margin-top: .5rem }
  article { padding: .75rem }
  table { overflow-wrap: anywhere }
  th, td { padding-right: .375rem }
}
@page { margin: 16mm }
@media print {
  :root { color-scheme: light; font-size: 9pt }
  body { max-width: none; padding: 0 }
  nav { display: none }
  summary { list-style: none }
  h2, h3, .meta { break-after: avoid }
  /* A card may go on over the page. Kept whole, a tall one would leave half a page empty. */
  tr, .chart, figure, pre, li, dd:not(:has(ul, figure + figure)) { break-inside: avoid }
  article { padding: .6rem 1rem }
  dl { gap: .2rem 1rem; margin-top: .25rem }
  img { width: auto; max-height: 36mm }
  a { color: inherit; text-decoration: none }
}
`;
