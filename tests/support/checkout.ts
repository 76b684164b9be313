/** The journey through the demo's checkout, for any driver that has `click`, `press` and `waitForText`. */
export const TYPED = 'qz@x.example';

export async function goThroughCheckout(page) {
  for (const id of ['more', 'later', 'remove', 'voucher', 'reserve']) await page.click(`#${id}`);
  await page.waitForText('100%');
  await page.click('#wrap');
  await page.press('Tab', 'Escape');
  for (const id of ['times', 'terms']) await page.click(`#${id}`);
  await page.press('Tab', 'Tab');
  for (const id of ['close', 'next', 'month']) await page.click(`#${id}`);
  await page.press('0', '7');
  for (const id of ['by-invoice', 'order', 'email']) await page.click(`#${id}`);
  await page.press(...TYPED);
  await page.click('#order');
  await page.waitForText('Thank you');
}

/** As `demo/README.md` lists them. */
export const PLANTED = [
  'aria-state-stale #times',
  'aria-state-stale #wrap',
  'context-change-on-input #month',
  'dialog-focus-enters #terms-dialog',
  'dialog-focus-returns #terms-dialog',
  'dialog-focus-stays #terms-dialog',
  'error-not-tied #email',
  'focus-lost #remove',
  'hover-content-dismissible #tip',
  'label #company',
  'live-region-assertive #news',
  'live-region-flood #reserved',
  'live-region-inserted #applied',
  'route-change-silent #next',
  'status-not-announced p.toast',
];
