import { framePage, PIXEL, srcdoc, wholePage } from './site';

const image = (id) => `<img id="${id}" src="${PIXEL}">`;
const shadow = (mode, html) => `<div><template shadowrootmode="${mode}">${html}</template></div>`;

/** The images of `framedPage`, none of which has an `alt`, in page order. */
export const FRAMED_IMAGES = [
  'top',
  'same-origin',
  'cross-origin',
  'nested',
  'sandboxed',
  'srcdoc',
  'open',
  'closed',
  'in-shadow-frame',
];

/** Gives the URL of a page with one fault in each kind of frame and shadow root. */
export function framedPage(site) {
  const frame = (title, html, options) =>
    `<iframe id="${title}-frame" title="${title}" height="90" src="${site.add(framePage(html), options)}"></iframe>`;
  const crossOrigin = { crossOrigin: true };
  return site.add(
    wholePage(`${image('top')}
      ${frame('same', image('same-origin'))}
      ${frame('cross', image('cross-origin') + frame('nested', image('nested')), crossOrigin)}
      <iframe title="sandboxed" height="90" sandbox ${srcdoc(framePage(image('sandboxed')))}></iframe>
      <iframe title="srcdoc" height="90" ${srcdoc(framePage(image('srcdoc')))}></iframe>
      ${shadow('open', image('open'))}
      ${shadow('closed', image('closed') + frame('shadow', image('in-shadow-frame'), crossOrigin))}`),
  );
}
