/**
 * What `axe-core` stands for in a build: its own file, which the host has run just before the content script.
 * Inside a bundle it starts three times slower under DevTools, since V8 parses every function around it again
 * for the stack trace of an error that its polyfills provoke.
 */
export default Reflect.get(window, 'axe');
