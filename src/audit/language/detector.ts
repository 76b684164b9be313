import { eld } from 'eld/extrasmall';

export interface Detector {
  languages: ReadonlySet<string>;
  /** A score from 0 to 1 for each language that the text may be in. Empty where the detector is unsure. */
  scores(text: string): Record<string, number>;
}

export const detector: Detector = {
  languages: new Set(Object.values(eld.info().Languages)),
  scores(text) {
    const result = eld.detect(text);
    return result.isReliable() ? result.getScores() : {};
  },
};
