import type { CallToolResult } from '@modelcontextprotocol/server';
import * as v from 'valibot';
import type { Pager } from './answers';
import type { Work, Workbench } from './workbench';

export interface ToolContext extends Work {
  bench: Workbench;
  pager: Pager;
}

export interface Tool<Input extends v.GenericSchema = v.GenericSchema> {
  name: string;
  title: string;
  /** An assistant learns from this alone when to use the tool. */
  description: string;
  input: Input;
  /** It writes no file, and sends no form. */
  isReadOnly: boolean;
  run(input: v.InferOutput<Input>, context: ToolContext): Promise<CallToolResult> | CallToolResult;
}

/** Lets the compiler infer the type of the arguments. */
export function defineTool<Input extends v.GenericSchema>(tool: Tool<Input>): Tool<Input> {
  return tool;
}

export function described<Schema extends v.GenericSchema>(schema: Schema, description: string) {
  return v.pipe(schema, v.description(description));
}

/** The arguments of a tool. One that is missing or misspelt gets an error that lists the right ones. */
export function argumentsOf<Entries extends v.ObjectEntries>(entries: Entries) {
  const names = Object.keys(entries).join(', ');
  const next = names
    ? `Call again with these: ${names}.`
    : 'This tool takes none. Only audit takes options such as deep.';
  return v.strictObject(entries, ({ expected }) =>
    expected === 'never' ? `This argument is unknown. ${next}` : `This argument is missing. ${next}`,
  );
}
