import { LIMITS } from '../../../model/limits';
import { whyNotAPage } from '../../../model/problem';
import type { FrameJobs, RuleItem } from '../../../model/protocol/frame-protocol';
import { selectOwnRules } from '../../../model/protocol/own-rule';
import { formatCount } from '../../../model/wording';
import { buildPageTree, growPageTree } from '../../axe';
import type { Job } from '../../jobs/slices';
import { STATIC_RULES } from '..';
import type { StaticRule } from '../static-rule';
import { Agenda } from './agenda';
import { selectRules } from './catalogue';
import { Reported } from './reported';
import { costOf, Round } from './round';

const TOO_DEEP = {
  what: `Content nested more than ${formatCount(LIMITS.depth)} deep`,
  why: 'That is the limit. Check whether a script nests elements by mistake.',
};

const BROWSERS_VIEW = {
  what: 'A file that is no web page',
  why: 'The browser shows it in a page of its own making, which the author cannot change.',
};

const isBrowsersView = (): boolean =>
  whyNotAPage(document.contentType) !== undefined ||
  document.getElementById('webkit-xml-viewer-source-xml') !== null;

const ROUNDS = 3;
const FEW_ELEMENTS = 100;

/**
 * The page runs between slices. Whatever it changed, moved or replaced under a check is checked again on a fresh
 * tree, and the last round does not pause, so no verdict mixes two states of the page.
 */
export function* runRules(params: FrameJobs['rules']['params'], moreRules: StaticRule[] = []): Job<RuleItem> {
  if (isBrowsersView()) {
    yield { kind: 'skipped', skipped: BROWSERS_VIEW };
    return;
  }
  const rules = [...selectRules(params), ...selectOwnRules([...STATIC_RULES, ...moreRules], params)].sort(
    (a, b) => costOf(a) - costOf(b),
  );
  let agenda = new Agenda(rules.map((rule) => [rule, undefined]));
  const reported = new Reported();
  for (let number = 1; agenda.size > 0; number++) {
    const lifetime = new AbortController();
    try {
      const pauses = number < ROUNDS && agenda.hasMoreElementsThan(FEW_ELEMENTS);
      const tree = pauses ? yield* growPageTree(lifetime.signal) : buildPageTree(lifetime.signal);
      const round = new Round(params, tree, pauses, reported, lifetime.signal);
      if (number === 1 && round.tree.isCutOff) yield { kind: 'skipped', skipped: TOO_DEEP };
      yield* pauses ? round.run(agenda) : [...round.run(agenda)];
      agenda = round.leftOver;
      if (agenda.size === 0 && params.scope.whole) round.handOverTree();
    } finally {
      lifetime.abort();
    }
  }
}
