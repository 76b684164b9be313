import { review } from '../../../model/protocol/own-rule';
import { nameOf } from '../../a11y/names';
import { quoted } from '../../dom/text';
import type { StaticRule } from '../static-rule';
import { linksWithTwin, namesakeOf, twins } from './namesakes';

export const linkNameShared: StaticRule = {
  id: 'link-name-shared',
  title: 'Links with one name in one place should lead to the same destination',
  wcag: ['2.4.4'],
  act: ['fd3a94'],
  impact: 'moderate',
  blocks: 'Screen reader and voice users cannot tell the links apart.',
  fix: 'Say in each link where it leads.',
  examples: {
    failing: '<p><a href="/green.pdf">Price list</a> <a href="/black.pdf">Price list</a></p>',
    passing: '<p><a href="/green.pdf">Green tea prices</a> <a href="/black.pdf">Black tea prices</a></p>',
  },
  search: twins,
  select: linksWithTwin,
  check(link, page) {
    const namesake = namesakeOf(link, page);
    if (!namesake) return undefined;
    return review(
      `A link beside it is also called ${quoted(nameOf(link))}, and leads elsewhere. Check whether both have the same purpose.`,
      { measured: namesake.measured },
    );
  },
};
