import type { SourceLocation } from './bridge';

type Resource = chrome.devtools.inspectedWindow.Resource;

const stepsOf = (path: string): string[] =>
  path
    .replace(/[?#].*/, '')
    .split(/[\\/]/)
    .reverse();

/** A framework names a file by its path on disk, and DevTools by its address, so the longest shared ending decides. */
function likeness(resource: Resource, file: string): number {
  const [own, wanted] = [stepsOf(resource.url), stepsOf(encodeURI(file.toWellFormed()).replaceAll('%5C', '/'))];
  const differing = wanted.findIndex((step, index) => step !== own[index]);
  const shared = resource.url === file ? Infinity : differing < 0 ? wanted.length : differing;
  // A development server serves the built module under its source's own name.
  const isOriginal = String(Reflect.get(resource, 'type')).startsWith('sm-');
  return shared && shared + (isOriginal ? 0.5 : 0);
}

/** The object model does not say where a rule stands, so its selector is looked for in the text. */
async function lineOfRule(resource: Resource, selector: string): Promise<number> {
  const text = await new Promise<string | null>((resolve) => resource.getContent(resolve));
  const words = selector
    .split(/\s*([,>+~])\s*|\s+/)
    .filter(Boolean)
    .map((word) => word.replace(/[^\w-]/g, '\\$&'));
  const at = text?.search(new RegExp(`(?<=(^|[{};/])\\s*)${words.join('\\s*')}\\s*\\{`)) ?? -1;
  return text && at > 0 ? text.slice(0, at).split('\n').length : 1;
}

export async function openInSources({
  file,
  line = 1,
  column = 1,
  selector,
}: SourceLocation): Promise<boolean> {
  const resources = await new Promise<Resource[]>((resolve) =>
    chrome.devtools.inspectedWindow.getResources(resolve),
  );
  const [best] = resources
    .filter((one) => likeness(one, file) > 0)
    .sort((a, b) => likeness(b, file) - likeness(a, file));
  if (!best) return false;
  chrome.devtools.panels.openResource(
    best.url,
    (selector ? await lineOfRule(best, selector) : line) - 1,
    column - 1,
    () => {},
  );
  return true;
}
