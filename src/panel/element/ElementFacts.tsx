import type { JSX } from 'preact';
import type { Explanation, TextContrast } from '../../model/page/explanation';
import { lacksName } from '../../model/page/semantics';
import type { SelectedElement } from '../../model/protocol/relay-protocol';
import { formatCount } from '../../model/wording';
import { Notice } from '../../ui/Notice';
import { Facts } from '../components/Detail';
import { Markup } from '../components/Markup';
import { relay } from '../relay';
import { semanticFacts } from '../structure/semantics-parts';
import './element.css';
import { Findings } from './Findings';
import { NameSteps } from './NameSteps';

export interface Inspected {
  element: SelectedElement;
  explanation: Explanation;
  /** `undefined` while it is being measured, which takes longer. */
  contrast: TextContrast | null | undefined;
}

function tabPlace({ element, explanation }: Inspected): string {
  const stops = relay.lists.value.tabOrder;
  if (!stops) return 'Reading…';
  const index = stops.findIndex(({ node }) => node.key === element.node.key);
  const stop = stops[index];
  if (!stop) return `Not a stop. ${explanation.notTabbable}`;
  const place = `Stop ${formatCount(index + 1)} of ${formatCount(stops.length)}`;
  return stop.tabindex ? `${place}, moved by tabindex="${stop.tabindex}"` : place;
}

function Colour({ colour }: { colour: string }): JSX.Element {
  return (
    <span class="colour">
      <span class="swatch" style={{ background: colour }} />
      <code>{colour}</code>
    </span>
  );
}

function Contrast({ contrast }: Pick<Inspected, 'contrast'>): JSX.Element {
  if (!contrast) return <span class="soft">{contrast === null ? 'No text' : 'Measuring…'}</span>;
  if ('exempt' in contrast) return <>None is required, as for the text of a disabled control.</>;
  if ('unknown' in contrast) return <>Not known. {contrast.unknown} A deep audit measures it by pixels.</>;
  const { ratio, needed, foreground, background, isHovered } = contrast;
  return (
    <>
      <strong>{ratio}:1</strong>{' '}
      <span class={ratio < needed ? 'tag tag-warning' : 'tag'}>
        {ratio < needed ? 'Below' : 'Meets'} {needed}:1
      </span>{' '}
      <Colour colour={foreground} /> on <Colour colour={background} />
      {isHovered && <p class="soft">Measured with the pointer on it.</p>}
    </>
  );
}

export function ElementFacts({
  of: selected,
  isAlone = false,
}: {
  of: Inspected;
  isAlone?: boolean;
}): JSX.Element {
  const { element, explanation, contrast } = selected;
  const { role, level, name, ignoredRole, hiddenBecause } = explanation;
  const noName = (
    <span class={lacksName(explanation) && !hiddenBecause ? 'tag tag-warning' : 'soft'}>No name</span>
  );
  const others = semanticFacts(explanation).filter(([label]) => !/^(Role|Name from)$/.test(label));
  return (
    <>
      {hiddenBecause && (
        <Notice kind="info">
          <strong>Screen readers do not meet it.</strong> {hiddenBecause}
        </Notice>
      )}
      <section aria-label="Role, name and states">
        <Markup class="sidebar-tag" html={/^<[^>]*>/.exec(element.html)?.[0] ?? element.html} />
        <Facts
          facts={[
            ['Role', level ? `${role}, level ${level}` : role],
            ['Ignored role', ignoredRole],
            ['Name', !name && noName],
            ...others,
            ['Tab order', tabPlace(selected)],
            ['Contrast', <Contrast contrast={contrast} />],
          ]}
        />
      </section>
      <Findings node={element.node} isAlone={isAlone} />
      <section aria-labelledby="steps">
        <h2 id="steps">How the name is computed</h2>
        <NameSteps explanation={explanation} />
      </section>
    </>
  );
}
