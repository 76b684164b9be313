/** axe-core's own build, in the root of each of ours. A host runs it just before the content script. */
export const AXE_FILE = 'axe.min.js';
