import { render } from 'preact';
import '../../ui/theme.css';
import { applyDevtoolsTheme } from '../theme';
import { Sidebar } from './Sidebar';
import { followSelection } from './store';

applyDevtoolsTheme();
followSelection();
render(<Sidebar />, document.body);
