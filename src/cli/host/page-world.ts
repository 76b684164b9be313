import type { IsolatedWorld } from './isolated-world';

/** Calls a function in the own world of the frame that an isolated world belongs to. */
export async function callInPageWorld(world: IsolatedWorld, code: string, argument: unknown): Promise<unknown> {
  const { session } = world;
  const { objectId } = await world.evaluate('document');
  const { node } = await session.send('DOM.describeNode', { objectId });
  // With no context named, a node resolves in its frame's own world.
  const { object } = await session.send('DOM.resolveNode', { backendNodeId: node.backendNodeId });
  const { result } = await session.send('Runtime.callFunctionOn', {
    objectId: object.objectId,
    functionDeclaration: code,
    arguments: [{ value: argument }],
    returnByValue: true,
  });
  return result.value;
}
