const byId = (id) => document.getElementById(id);
const on = (id, type, handler) => byId(id).addEventListener(type, handler);
const announce = (text) => (byId('news').textContent = text);

let packets = 1;
on('more', 'click', () => announce(`Basket updated: ${++packets} packets of Assam Gold.`));
on('later', 'click', () => announce('Saved for later.'));
on('voucher', 'click', () => announce('Voucher applied: £2 off.'));

on('remove', 'click', ({ target }) => {
  byId('later').focus();
  target.closest('li').remove();
  announce('Jasmine Pearls removed.');
});

on('reserve', 'click', () => {
  for (let step = 1; step <= 10; step++) setTimeout(() => (byId('reserved').textContent = `Reserving: ${step * 10}%`), step * 60);
  setTimeout(() => announce('The teas are reserved.'), 600);
});

on('wrap', 'click', ({ target }) => (target.ariaChecked = target.ariaChecked !== 'true'));

on('times', 'click', ({ target }) => {
  byId('times-text').hidden = !byId('times-text').hidden;
  target.ariaExpanded = !byId('times-text').hidden;
});

addEventListener('keydown', ({ key }) => key === 'Escape' && (byId('tip').hidden = true));
for (const type of ['pointerenter', 'focus']) on('why', type, () => (byId('tip').hidden = false));

on('terms', 'click', () => byId('terms-dialog').showModal());
on('close', 'click', () => byId('terms-dialog').close());

function showView() {
  byId('pay-view').hidden = location.hash !== '#/pay';
  byId('basket-view').hidden = !byId('pay-view').hidden;
  const heading = document.querySelector('section:not([hidden]) h1');
  document.title = `${heading.textContent}: Slow Kettle`;
  return heading;
}
addEventListener('hashchange', () => showView().focus());
showView();

const tabs = [...byId('methods').children];
function selectTab(chosen) {
  for (const tab of tabs) {
    tab.ariaSelected = tab === chosen;
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute('aria-controls')).hidden = tab !== chosen;
  }
  chosen.focus();
}
for (const [index, tab] of tabs.entries()) {
  tab.addEventListener('click', () => selectTab(tab));
  tab.addEventListener('keydown', (event) => {
    const to = { ArrowRight: (index + 1) % tabs.length, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    selectTab(tabs.at(to));
  });
}

document.querySelector('form').addEventListener('submit', (event) => {
  event.preventDefault();
  const email = byId('email');
  const isValid = email.value.includes('@');
  email.ariaInvalid = !isValid;
  byId('email-error').textContent = isValid ? '' : 'Enter an email address with an @ in it.';
  byId('thanks').textContent = isValid ? `Thank you. The receipt goes to ${email.value}.` : '';
  if (!isValid) email.focus();
});
