// Each handler has a fault. checkout-careful.js has the same handlers without them.
const byId = (id) => document.getElementById(id);
const on = (id, type, handler) => byId(id).addEventListener(type, handler);

let packets = 1;
on('more', 'click', () => (byId('news').textContent = `Basket updated: ${++packets} packets of Assam Gold.`));

on('later', 'click', () => {
  byId('messages').insertAdjacentHTML('beforeend', '<p class="toast">Saved for later.</p>');
  setTimeout(() => document.querySelector('.toast').remove(), 2000);
});

on('remove', 'click', ({ target }) => target.closest('li').remove());

on('voucher', 'click', () => (byId('messages').insertAdjacentHTML('afterbegin', '<p id="applied" role="status">Voucher applied: £2 off.</p>')));

on('reserve', 'click', () => {
  for (let step = 1; step <= 10; step++) setTimeout(() => (byId('reserved').textContent = `Reserving: ${step * 10}%`), step * 60);
});

on('wrap', 'click', ({ target }) => target.classList.toggle('on'));
on('times', 'click', () => (byId('times-text').hidden = !byId('times-text').hidden));
on('terms', 'click', () => (byId('backdrop').hidden = false));
on('close', 'click', () => (byId('backdrop').hidden = true));

function showView() {
  byId('pay-view').hidden = location.hash !== '#/pay';
  byId('basket-view').hidden = !byId('pay-view').hidden;
}
addEventListener('hashchange', showView);
showView();

on('methods', 'click', ({ target }) => {
  if (target.role !== 'tab') return;
  for (const tab of byId('methods').children) {
    tab.ariaSelected = tab === target;
    byId(tab.getAttribute('aria-controls')).hidden = tab !== target;
  }
});

on('month', 'input', ({ target }) => target.value.length === 2 && byId('year').focus());

document.querySelector('form').addEventListener('submit', (event) => {
  event.preventDefault();
  const { value } = byId('email');
  byId('email-error').textContent = value.includes('@') ? '' : 'Enter an email address with an @ in it.';
  byId('thanks').textContent = value.includes('@') ? `Thank you. The receipt goes to ${value}.` : '';
});
