import { violation } from '../../../model/protocol/own-rule';
import { nameOf } from '../../a11y/names';
import { quoted } from '../../dom/text';
import type { StaticRule } from '../static-rule';
import { linksWithTwin, namesakeOf, twins } from './namesakes';

/** A best practice: WCAG allows it where both sites serve one purpose, as two mirrors of a download do. */
export const linkNameTwoSites: StaticRule = {
  id: 'link-name-two-sites',
  title: 'Links to different sites should have different names',
  wcag: [],
  act: ['b20e66'],
  impact: 'moderate',
  blocks: 'Screen reader and voice users cannot tell which site each link opens.',
  fix: 'Put the name of its site into each link.',
  examples: {
    failing: '<p><a href="https://tea.example">Our shop</a> <a href="https://pots.example">Our shop</a></p>',
    passing: '<p><a href="https://tea.example">Tea shop</a> <a href="https://pots.example">Pot shop</a></p>',
  },
  search: twins,
  select: linksWithTwin,
  check(link, page) {
    const namesake = namesakeOf(link, page);
    if (!namesake?.leadsToOtherSite) return undefined;
    return violation(`A link beside it is also called ${quoted(nameOf(link))}, and leads to another site.`, {
      measured: namesake.measured,
    });
  },
};
