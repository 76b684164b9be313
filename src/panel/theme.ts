import { devtools } from './devtools-bridge';

export function applyDevtoolsTheme(): void {
  devtools.followTheme((theme) => {
    document.documentElement.dataset.theme = theme === 'dark' ? 'dark' : 'light';
  });
}
