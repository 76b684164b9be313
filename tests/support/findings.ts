/** The `id` in an element's opening tag. */
export function idOf({ html }) {
  return /^<[^>]*?\sid="([^"]*)"/.exec(html)?.[1];
}

/** The ids of the elements that a rule flagged, in page order. */
export function flagged({ findings }, rule, outcome = 'violation') {
  return findings.filter((finding) => finding.rule === rule && finding.outcome === outcome).map(idOf);
}
