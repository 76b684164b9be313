import browser from 'webextension-polyfill';

void browser.devtools.panels.create('Handrail', '/icons/32.png', '/src/panel/index.html');
