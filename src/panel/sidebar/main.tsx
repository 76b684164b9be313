import { render } from 'preact';
import '../../ui/theme.css';
import { followSite } from '../reports/shown-report';
import { applyDevtoolsTheme } from '../theme';
import { Sidebar } from './Sidebar';
import { followSelection } from './store';

applyDevtoolsTheme();
followSite();
followSelection();
render(<Sidebar />, document.body);
