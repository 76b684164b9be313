import type { EvidenceImage, Finding } from './report';

/** A report that was read from a file could name a remote image, and showing that would be a request to its host. */
export function embeddedEvidence({ evidence = [] }: Finding): EvidenceImage[] {
  return evidence.filter(({ src }) => /^data:image\/(png|jpeg|webp);base64,[\w+/=]+$/.test(src));
}

/** Whether a measured value can be shown as a swatch. */
export function isHexColour(value: string): boolean {
  return /^#([\da-f]{6}|[\da-f]{8})$/i.test(value);
}
