import { render } from 'preact';
import '../ui/theme.css';
import { devtools } from './devtools-bridge';
import { trackSelectedElement } from './selected-element';
import { App } from './shell/App';

devtools.followTheme((theme) => {
  document.documentElement.dataset.theme = theme === 'dark' ? 'dark' : 'light';
});
trackSelectedElement();
render(<App />, document.body);
