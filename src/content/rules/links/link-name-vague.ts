import { violation } from '../../../model/protocol/own-rule';
import { nameOf } from '../../a11y/names';
import { KNOWN_LANGUAGES } from '../../a11y/vocabulary';
import { quoted } from '../../dom/text';
import type { StaticRule } from '../static-rule';
import { vagueLinks } from './vague-names';

export const linkNameVague: StaticRule = {
  id: 'link-name-vague',
  title: 'A link’s name alone must say where it leads',
  wcag: ['2.4.9'],
  act: ['aizyf1'],
  impact: 'moderate',
  blocks: 'Screen reader users who list the links of a page cannot tell what this one is for.',
  fix: 'Name the destination in the link, in visually hidden text if necessary.',
  examples: {
    failing: '<p>Returns are free. <a href="/returns">Read more</a></p>',
    passing: '<p>Returns are free. <a href="/returns">Read more about returns</a></p>',
  },
  languages: KNOWN_LANGUAGES,
  search: vagueLinks,
  select: (page) => [...page.found(vagueLinks).keys()],
  check: (link) => violation(`It says only ${quoted(nameOf(link))}.`),
};
