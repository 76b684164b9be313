/** Keeps each answer short enough for an assistant to read. */
import type { CallToolResult, ContentBlock } from '@modelcontextprotocol/server';
import { QUOTE_NOTICE } from '../../export/assistant';
import { ProblemError } from '../../model/problem';
import type { EvidenceImage } from '../../model/report/report';
import { truncate } from '../../model/wording';

export const MAX_ANSWER_LENGTH = 8000;
/** This is kept free for the notice and for the last lines. */
const RESERVED_LENGTH = 600;

export const textBlock = (text: string): ContentBlock => ({ type: 'text', text });

export function imageBlock({ src }: EvidenceImage): ContentBlock {
  return { type: 'image', mimeType: 'image/png', data: src.slice(src.indexOf(',') + 1) };
}

/** Splits a long answer between its parts, and keeps the pages for the tool `more`. */
export class Pager {
  private pages: string[] = [];
  private shown = 0;

  /** Gives the first page. `next` says which tool to call then. */
  begin(parts: string[], next: string, separator = '\n\n'): CallToolResult {
    const room = MAX_ANSWER_LENGTH - RESERVED_LENGTH;
    const bodies: string[] = [];
    for (const part of parts.map((text) => truncate(text, room))) {
      const last = bodies.at(-1);
      if (last !== undefined && last.length + separator.length + part.length <= room)
        bodies[bodies.length - 1] = last + separator + part;
      else bodies.push(part);
    }
    this.pages = bodies.map((body, index) => {
      const more = index + 1 < bodies.length ? ' Call more for the next.' : '';
      const place = bodies.length > 1 && `This is page ${index + 1} of ${bodies.length}.${more}`;
      return [QUOTE_NOTICE, body, place, next].filter(Boolean).join('\n\n');
    });
    return this.page(1);
  }

  page(number = this.shown + 1): CallToolResult {
    const text = this.pages[number - 1];
    if (text === undefined)
      throw new ProblemError(
        this.pages.length === 0
          ? { message: 'There is no answer to go on with.', next: 'Call audit first.' }
          : {
              message: `The last answer ends with page ${this.pages.length}.`,
              next: 'Go on with another tool.',
            },
      );
    this.shown = number;
    return { content: [textBlock(text)] };
  }
}
