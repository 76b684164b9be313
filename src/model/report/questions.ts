/** What Handrail cannot decide by itself, and can put to a model: whether words are true of what they stand for. */
import { levelOf } from '../standards/standards';
import type { CriterionId } from '../standards/wcag';
import type { Rule } from './report';

export interface QuestionKind {
  title: string;
  wcag: CriterionId[];
  /** When the answer is a pass, and when it is a failure. It follows the criterion. */
  rubric: string;
  blocks: string;
  fix: string;
}

/** In the order in which they are asked. */
export const QUESTION_KINDS = {
  title: {
    title: 'The page’s title must describe the page',
    wcag: ['2.4.2'],
    rubric:
      'Pass if the title tells the topic or purpose of this page. Fail if it is about something else, or names only the site where the page has a topic of its own.',
    blocks: 'Screen reader users cannot tell which page or tab they are on.',
    fix: 'Start the title with the topic of the page.',
  },
  alt: {
    title: 'An image’s text alternative must serve the same purpose as the image',
    wcag: ['1.1.1'],
    rubric:
      'Pass if someone who cannot see the image loses nothing: the text gives its meaning or function here, or the image is skipped and is only decoration or repeats the text beside it. Fail if the text is wrong or empty of meaning, or if a skipped image carries information, as a logo or words do.',
    blocks: 'Blind users miss what the image says, or are told something false.',
    fix: 'Write what the image means here. Use alt="" only for decoration.',
  },
  name: {
    title: 'The name of a link or a button must tell its purpose',
    wcag: ['2.4.4', '2.4.6'],
    rubric:
      'Pass if the name, with its sentence, list item or table cell, tells where the link leads or what the button does. Fail if it misleads, or if only other parts of the page explain it. A short or plain name is no failure.',
    blocks: 'Screen reader and voice users cannot tell what the control does.',
    fix: 'Name it after where it leads or what it does.',
  },
  heading: {
    title: 'A heading must describe its section',
    wcag: ['2.4.6'],
    rubric:
      'Pass if it tells the topic or purpose of what follows it. Fail if it is about something else. A short heading is no failure.',
    blocks: 'Screen reader users who move by headings are led to the wrong place.',
    fix: 'Name the topic of the section.',
  },
  label: {
    title: 'A label must describe its field',
    wcag: ['2.4.6'],
    rubric:
      'Pass if the label, with the text that is seen around it, tells what to enter or choose. Fail if it names something else, or cannot be told from another field’s.',
    blocks: 'Users cannot tell what to enter.',
    fix: 'Say in the label what the field is for.',
  },
  error: {
    title: 'An error message must say which field is wrong, and why',
    wcag: ['3.3.1'],
    rubric:
      'Pass if its words, or its place at one field, identify the field, and it says what is wrong or how to mend it. Pass too if it is no message about an input. Fail if a user must guess the field or the fault.',
    blocks: 'Users cannot find or mend their mistake.',
    fix: 'Name the field and what it needs.',
  },
  'image-text': {
    title: 'Text should be real text, and not an image of it',
    wcag: ['1.4.5'],
    rubric:
      'Fail if the image is mainly words that styled text could show. Pass if it has no words, or is a logo, a photograph, a screenshot, a chart, or a sample of the lettering itself.',
    blocks: 'People with low vision cannot enlarge or recolour the words.',
    fix: 'Write the words as text, and style them with CSS.',
  },
} satisfies Record<string, QuestionKind>;

export type QuestionKindId = keyof typeof QUESTION_KINDS;

const PREFIX = 'question-';

/** A question has the form of a review, with this as the id of its rule. */
export const ruleIdOfQuestion = (kind: QuestionKindId): string => PREFIX + kind;

export function questionKindOf({ rule }: { rule: string }): QuestionKindId | undefined {
  const kind = rule.slice(PREFIX.length);
  return rule.startsWith(PREFIX) && Object.hasOwn(QUESTION_KINDS, kind) ? (kind as QuestionKindId) : undefined;
}

/** The rules of the questions among these findings, as a report lists them. */
export function questionRulesOf(findings: { rule: string }[]): Record<string, Rule> {
  const kinds = new Set(findings.flatMap((finding) => questionKindOf(finding) ?? []));
  return Object.fromEntries(
    [...kinds].map((kind): [string, Rule] => {
      const { rubric: _, ...texts } = QUESTION_KINDS[kind];
      return [ruleIdOfQuestion(kind), { ...texts, source: 'handrail', level: levelOf(texts.wcag), act: [] }];
    }),
  );
}
