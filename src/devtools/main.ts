import browser from 'webextension-polyfill';

void browser.devtools.panels.create('Handrail', '/icons/32.png', '/src/panel/index.html');
void browser.devtools.panels.elements
  .createSidebarPane('Handrail')
  .then((pane) => pane.setPage('/src/panel/sidebar/index.html'));
