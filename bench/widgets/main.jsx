import { createRoot } from 'react-dom/client';
import radix from './radix.jsx';
import reactAria from './react-aria.jsx';

const widgets = location.search === '?radix' ? radix : reactAria;

createRoot(document.querySelector('#widgets')).render(
  Object.entries(widgets).map(([pattern, widget]) => (
    <section key={pattern} id={pattern}>
      {widget}
    </section>
  )),
);
