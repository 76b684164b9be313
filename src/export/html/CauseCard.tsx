import type { ComponentChildren, JSX } from 'preact';
import { partsOfLine } from '../../model/fixes/changed-words';
import { diffOf } from '../../model/fixes/diff';
import { suggestFix } from '../../model/fixes/suggest';
import type { PagedFinding, SiteCause } from '../../model/report/causes';
import { isHexColour } from '../../model/report/evidence';
import { basisText, IMPACT_LABELS, targetText } from '../../model/report/labels';
import type { EvidenceImage, Finding, PageReport, Rule } from '../../model/report/report';
import { sourceText, styleText } from '../../model/report/source-text';
import { formatCount } from '../../model/wording';
import { decisionText, plainText, reachText, stepText, webAddress } from '../text';
import type { CauseImages } from './images';
import { Code, Quoted } from './parts';

const OPEN_ELEMENTS = 4;
const MAX_ELEMENTS = 100;

interface Props {
  id: string;
  cause: SiteCause;
  title: string;
  rule: Rule;
  /** The language of the rule's title and messages, if it is not English. */
  lang: string | undefined;
  headings: PageReport['headings'] | undefined;
  images: CauseImages | undefined;
}

function Fact({ label, children }: { label: string; children: ComponentChildren }): JSX.Element | null {
  return children ? (
    <>
      <dt>{label}</dt>
      <dd>{children}</dd>
    </>
  ) : null;
}

function Fix({
  finding,
  rule,
  headings,
}: { finding: Finding } & Pick<Props, 'rule' | 'headings'>): JSX.Element {
  const suggestion = suggestFix(finding, { headings });
  if (!suggestion) return <p>{plainText(rule.fix)}</p>;
  const lines = diffOf(finding, suggestion).lines.map(plainText);
  return (
    <>
      <p>{suggestion.summary}</p>
      <pre>
        {lines.map((line, index) => {
          const Line = line.startsWith('-') ? 'del' : line.startsWith('+') ? 'ins' : 'span';
          return (
            <Line>
              {partsOfLine(lines, index).map(({ text, isChanged }) => (isChanged ? <mark>{text}</mark> : text))}
            </Line>
          );
        })}
      </pre>
    </>
  );
}

function Figure({
  image: { label, src, width, height },
  of,
}: {
  image: EvidenceImage;
  of: string;
}): JSX.Element {
  return (
    <figure>
      <img src={src} width={width} height={height} alt={plainText(`How ${of} looked: ${label}`)} />
      <figcaption>{plainText(label)}</figcaption>
    </figure>
  );
}

function ElementList({ findings, withPage }: { findings: PagedFinding[]; withPage: boolean }): JSX.Element {
  return (
    <ul>
      {findings.map(({ target, near, url, baseline, variants }) => (
        <li>
          {baseline === 'new' && <strong>New: </strong>}
          <Code text={targetText(target)} />{' '}
          <span class="soft">
            <Quoted
              text={[near && `near “${near}”`, withPage && `on ${url}`, variants?.join(', ')]
                .filter(Boolean)
                .join(', ')}
            />
          </span>
        </li>
      ))}
    </ul>
  );
}

function Elements({ cause }: { cause: SiteCause }): JSX.Element {
  const findings = cause.findings.toSorted(
    (a, b) => Number(b.baseline === 'new') - Number(a.baseline === 'new'),
  );
  const withPage = cause.pages.length > 1;
  const more = findings.length - OPEN_ELEMENTS;
  return (
    <>
      <ElementList findings={findings.slice(0, OPEN_ELEMENTS)} withPage={withPage} />
      {more > 0 && (
        <details>
          <summary>{formatCount(more)} more</summary>
          <ElementList findings={findings.slice(OPEN_ELEMENTS, MAX_ELEMENTS)} withPage={withPage} />
          {findings.length > MAX_ELEMENTS && <p>The CSV and JSON formats list the rest.</p>}
        </details>
      )}
    </>
  );
}

export function CauseCard({
  id,
  cause,
  title,
  rule,
  lang,
  headings,
  images,
  isSite,
}: Props & { isSite: boolean }): JSX.Element {
  const [first] = cause.findings;
  const { source, style, measured, decision } = first;
  const isReview = cause.outcome === 'review';
  const { picture, evidence = [], isLeftOut } = images ?? {};
  const added = cause.findings.filter(({ baseline }) => baseline === 'new').length;
  const help = webAddress(rule.helpUrl);
  return (
    <article id={id} class={cause.impact}>
      <h3 lang={lang}>{title}</h3>
      <p class="meta">
        <span class="toned">{IMPACT_LABELS[cause.impact]}</span> <span>{reachText(cause)}</span>{' '}
        {added > 0 && <strong>{formatCount(added)} new</strong>} <span>{plainText(basisText(rule))}</span>{' '}
        {help ? <a href={help}>{cause.rule}</a> : <span>{plainText(cause.rule)}</span>}
      </p>
      <dl>
        <Fact label="Picture">
          {picture ? (
            <Figure image={picture} of={cause.label} />
          ) : (
            isLeftOut && 'Left out, to keep this file small.'
          )}
        </Fact>
        <Fact label="Who is blocked">{plainText(rule.blocks)}</Fact>
        <Fact label={isReview ? 'To check' : 'Problem'}>
          <bdi lang={lang}>{plainText(first.message)}</bdi>
        </Fact>
        <Fact label={first.path ? 'Path' : 'When'}>{plainText(stepText(first) ?? '')}</Fact>
        <Fact label="Measured">
          {measured?.map(({ label, value }, index) => (
            <>
              {index > 0 && '; '}
              {plainText(label)} {isHexColour(value) && <span class="swatch" style={{ background: value }} />}
              {plainText(value)}
            </>
          ))}
        </Fact>
        <Fact label="Evidence">
          {evidence.length > 0 && evidence.map((image) => <Figure image={image} of={cause.label} />)}
        </Fact>
        <Fact label="Where">
          <Code text={cause.label} />
          <pre>{plainText(first.html)}</pre>
        </Fact>
        <Fact label="Page">{isSite && cause.pages.length === 1 && <Quoted text={first.url} />}</Fact>
        <Fact label="Component">{source && <Code text={sourceText(source)} />}</Fact>
        <Fact label="Style">{style && <Code text={styleText(style)} />}</Fact>
        <Fact label="Decision">{decision && <Quoted text={decisionText(decision)} />}</Fact>
        <Fact label={isReview ? 'If it fails' : 'Fix'}>
          <Fix finding={first} rule={rule} headings={headings} />
        </Fact>
        <Fact label="Rule">
          {title !== plainText(rule.title) && <bdi lang={lang}>{plainText(rule.title)}</bdi>}
        </Fact>
        <Fact label="Elements">
          <Elements cause={cause} />
        </Fact>
      </dl>
    </article>
  );
}
