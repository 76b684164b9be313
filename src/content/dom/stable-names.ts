/** Tells the ids and classes that an author wrote from those that a build or a framework makes up. */

const GENERATED = [
  /\d{3}/,
  // React's useId.
  /^(:.+:|«.+»|_[rR]_.*_)$|-(:.+:|«.+»|_[rR]_.*_)/,
  /^(css|sc|jsx|jss|svelte|emotion|astro|ng|_ng\w*)-/,
  /^(ember|mui|radix|headlessui|react-aria|rc|cdk|mat|el-id|v|yui|ext)[-_:\w]*\d/,
  // A hash: letters and digits taking turns.
  /[a-z]\d+[a-z]+\d|\d[a-z]+\d+[a-z]/i,
  /(^|[-_])(?=[a-f]*\d)[\da-f]{5,}$/i,
  // styled-components: short, with capitals at random.
  /^(?=[a-zA-Z]{5,7}$).*[A-Z].*[A-Z]/,
];

/** `Card_title__x7Yq2` and `_title_x7yq2_12`, from CSS modules. */
const MODULE_CLASS = /^(?:([a-z]\w*_[\w-]+?)__[\w-]{5}|_([\w-]+)_[\da-z]{5}_\d+)$/i;

const STATE_CLASS =
  /^(is|has)-|^(active|current|selected|open|show|visible|hover|focus(ed|-visible)?|(lazy)?load(ed|ing)|js|no-js)$/;

export function isGenerated(name: string): boolean {
  return GENERATED.some((pattern) => pattern.test(name));
}

export function stableClasses(element: Element): string[] {
  return [...element.classList]
    .map((name) => name.replace(MODULE_CLASS, '$1$2'))
    .filter((name) => !isGenerated(name) && !STATE_CLASS.test(name))
    .sort();
}
