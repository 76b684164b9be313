import { readFileSync } from 'node:fs';
import { wholePage } from './site';

const file = (path) => readFileSync(`node_modules/bootstrap/dist/${path}`, 'utf8');

const tab = (id, isOn = false) =>
  `<button class="nav-link ${isOn ? 'active' : ''}" data-bs-toggle="tab" data-bs-target="#${id}" role="tab" aria-controls="${id}" aria-selected="${isOn}">${id}</button>`;

const section = (id) => `<div class="accordion-item"><h2 class="accordion-header">
  <button id="by-${id}" class="accordion-button collapsed" data-bs-toggle="collapse" data-bs-target="#${id}" aria-expanded="false" aria-controls="${id}">${id}</button></h2>
  <div id="${id}" class="accordion-collapse collapse" data-bs-parent="#accordion"><div class="accordion-body">Text</div></div></div>`;

/** Bootstrap's components, marked up as its manual has them. */
export function bootstrapPage() {
  return wholePage(
    `<div id="tabs" class="nav nav-tabs" role="tablist">${tab('green', true)}${tab('black')}${tab('white')}</div>
    <div class="tab-content"><div id="green" class="tab-pane fade show active" role="tabpanel" tabindex="0">Sencha</div>
      <div id="black" class="tab-pane fade" role="tabpanel" tabindex="0">Assam</div>
      <div id="white" class="tab-pane fade" role="tabpanel" tabindex="0">Needle</div></div>
    <div id="accordion" class="accordion">${section('brewing')}${section('storing')}</div>
    <div class="dropdown"><button id="dropdown" class="btn dropdown-toggle" data-bs-toggle="dropdown" aria-expanded="false">Sort</button>
      <ul class="dropdown-menu"><li><a class="dropdown-item" href="#price">By price</a></li></ul></div>
    <div class="form-check form-switch"><label><input id="switch" class="form-check-input" type="checkbox" role="switch"> Gift</label></div>
    <label>Strength <input id="range" type="range" class="form-range"></label>
    <button id="opener" class="btn" data-bs-toggle="modal" data-bs-target="#modal">Terms</button>
    <div id="modal" class="modal fade" tabindex="-1" aria-label="Terms" aria-hidden="true"><div class="modal-dialog"><div class="modal-content">
      <button class="btn">Agree</button><button id="dismiss" class="btn" data-bs-dismiss="modal">Close</button></div></div></div>
    <a href="#top">Top</a><script>${file('js/bootstrap.bundle.min.js')}</script>`,
    `<style>${file('css/bootstrap.min.css')}</style>`,
  );
}
