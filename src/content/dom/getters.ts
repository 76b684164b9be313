/** In a Firefox content script, looking a property up on a node costs several times what calling its getter does. */
export function getterOf<Owner, Key extends keyof Owner>(
  prototype: Owner,
  key: Key,
): (owner: Owner) => Owner[Key] {
  const get = Object.getOwnPropertyDescriptor(prototype, key)?.get as (this: Owner) => Owner[Key];
  return (owner) => get.call(owner);
}
