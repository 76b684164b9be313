import browser from 'webextension-polyfill';

void browser.devtools.panels.create('Handrail', '/icons/32.png', '/src/panel/index.html');

const SIDEBAR = '/src/panel/sidebar/index.html';
// Older versions of Chrome give no promise here.
if (BUILD_BROWSER === 'chrome')
  chrome.devtools.panels.elements.createSidebarPane('Handrail', (pane) => pane.setPage(SIDEBAR));
else void browser.devtools.panels.elements.createSidebarPane('Handrail').then((pane) => pane.setPage(SIDEBAR));
