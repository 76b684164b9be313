import { render } from 'preact';
import '../ui/theme.css';
import { trackSelectedElement } from './selected-element';
import { App } from './shell/App';
import { applyDevtoolsTheme } from './theme';

applyDevtoolsTheme();
trackSelectedElement();
render(<App />, document.body);
