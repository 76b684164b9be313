import { until } from '../../scripts/drivers/until';

function find(selector, text) {
  const words = (element) =>
    (element.getAttribute('aria-label') ?? element.textContent).replace(/\s+/g, ' ').trim();
  const all = [...document.querySelectorAll(selector)];
  return all.find((element) => words(element) === text) ?? all.find((element) => words(element).includes(text));
}

/**
 * A document that a test can read and operate the same way in both browsers, with trusted input.
 * `driver` has `run(expression)`, `clickAt(x, y)` and `press(key)`, and may have `moveTo(x, y)`.
 */
export class Surface {
  constructor(driver) {
    // The benchmarks load this through tsx, which wraps the inner functions that are sent as text in `__name`.
    const run = (expression) => driver.run(`((__name) => ${expression})((fn) => fn)`);
    this.driver = { ...driver, run };
  }

  evaluate(fn, ...args) {
    return this.driver.run(`(${fn})(...${JSON.stringify(args)})`);
  }

  /** The text of each element that matches. */
  texts(selector) {
    return this.evaluate(
      (selector) =>
        [...document.querySelectorAll(selector)].map((element) =>
          element.textContent.replace(/\s+/g, ' ').trim(),
        ),
      selector,
    );
  }

  text() {
    // biome-ignore lint/performance/useDomNodeTextContent: only what is rendered counts
    return this.evaluate(() => document.body.innerText.replace(/\s+/g, ' '));
  }

  async waitForText(pattern) {
    const has = (text) => (typeof pattern === 'string' ? text.includes(pattern) : pattern.test(text));
    await until(pattern, async () => has(await this.text())).catch(async (error) => {
      throw new Error(`${error.message} in: ${await this.text()}`);
    });
  }

  /** Gives what `fn` makes of the first element that matches and is named by `text`, once there is one. */
  async withElement(selector, text, fn, ...args) {
    const lookup = `(${find})(${JSON.stringify(selector)}, ${JSON.stringify(text)})`;
    const expression = `((element) => element && [(${fn})(element, ...${JSON.stringify(args)})])(${lookup})`;
    return (await until(`${selector} “${text}”`, () => this.driver.run(expression)))[0];
  }

  /** Clicks once the element stands still with nothing over it. */
  async click(selector, text = '') {
    let last = null;
    const point = await until(`${selector} “${text}” to be clickable`, async () => {
      const before = last;
      last = await this.withElement(selector, text, (element) => {
        element.scrollIntoView({ block: 'nearest' });
        const { x, y, width, height } = element.getBoundingClientRect();
        const centre = [Math.round(x + width / 2), Math.round(y + height / 2)];
        return element.contains(document.elementFromPoint(...centre)) ? centre : null;
      });
      if (!last || String(last) !== String(before)) return false;
      // A frame that has just been shown or moved gets no input until the browser has painted it there.
      await this.driver.moveTo?.(...last);
      const isReached =
        !this.driver.moveTo || (await this.withElement(selector, text, (one) => one.matches(':hover')));
      return isReached && last;
    });
    await this.driver.clickAt(...point);
  }

  /** A native menu is outside the document, so this sets the value as the menu would. */
  choose(label, value) {
    const set = (select, value) => {
      select.value = value;
      select.dispatchEvent(new Event('change', { bubbles: true }));
    };
    return this.withElement('select', label, set, value);
  }

  fill(selector, value) {
    const set = (input, value) => {
      input.focus();
      input.value = value;
      input.dispatchEvent(new Event('input', { bubbles: true }));
    };
    return this.withElement(selector, '', set, value);
  }

  async press(...keys) {
    for (const key of keys) await this.driver.press(key);
  }
}
