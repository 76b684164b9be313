import type { StaticRule } from '../rules/static-rule';
import { altQuestions, imageTextQuestions } from './images';
import { errorQuestions, headingQuestions, labelQuestions, nameQuestions, titleQuestions } from './words';

/** They list what a model can be asked. They run with the static rules, so a question gets an id and a source. */
export const QUESTION_RULES: StaticRule[] = [
  titleQuestions,
  altQuestions,
  nameQuestions,
  headingQuestions,
  labelQuestions,
  errorQuestions,
  imageTextQuestions,
];
