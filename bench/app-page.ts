/** An application-like page: a dashboard of components, each in a shadow root, with a few faults among them. */
export function appPage(cards: number): string {
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Orders dashboard</title>
<style>body { font: 15px/1.5 sans-serif; margin: 0; background: #f4f5f7; color: #172b4d }
header { position: sticky; top: 0; z-index: 1; padding: 12px; background: #172b4d; color: #fff }
main > div { display: grid; grid-template-columns: repeat(4, 1fr); gap: 12px; padding: 12px }</style>
<header>Orders</header><main><h1>Open orders</h1><div id="grid"></div></main>
<script>
const define = (name, css, html) => {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  customElements.define(name, class extends HTMLElement {
    connectedCallback() {
      this.attachShadow({ mode: 'open' }).adoptedStyleSheets = [sheet];
      this.shadowRoot.innerHTML = html(this.dataset);
    }
  });
};
define('ui-icon', 'svg { width: 16px; height: 16px }', () => '<svg aria-hidden="true" viewBox="0 0 16 16"><path d="M2 8h12"/></svg>');
define('ui-button', 'button { min-height: 32px; border: 0; border-radius: 6px; background: #0747a6; color: #fff }',
  () => '<button><ui-icon></ui-icon><span><slot></slot></span></button>');
define('ui-tag', 'span { padding: 2px 6px; border-radius: 9px; background: #dfe1e6 } .faint { color: #999 }',
  ({ tone }) => '<span class="' + tone + '"><slot></slot></span>');
define('order-card', ':host { display: block; padding: 12px; border-radius: 8px; background: #fff }', ({ n }) =>
  '<h2><a href="/orders/' + n + '">Order ' + n + '</a></h2><p>Two parcels for the <b>north</b> depot.</p>' +
  '<ul><li><ui-tag data-tone="' + (n % 20 ? 'plain' : 'faint') + '">Paid</ui-tag></li><li><ui-tag>Packed</ui-tag></li></ul>' +
  '<p><label>Note <input></label></p><ui-button>Ship</ui-button> <ui-button>' + (n % 50 ? 'Hold' : '') + '</ui-button>');
grid.innerHTML = Array.from({ length: ${cards} }, (_, n) => '<order-card data-n="' + n + '"></order-card>').join('');
</script>`;
}
