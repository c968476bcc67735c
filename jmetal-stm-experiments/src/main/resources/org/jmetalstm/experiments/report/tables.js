'use strict';

/** What a reader can do with tables: save them, sort and filter them, and move across wide ones. */
const tables = (() => {
  function add(parent, tag, text = '', className = '') {
    const element = parent.appendChild(document.createElement(tag));
    element.textContent = text;
    element.className = className;
    return element;
  }

  async function copy(text) {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      // A page on a plain web server, or in a mail program's frame, has only the older way.
      addEventListener('copy', (event) => {
        event.clipboardData.setData('text/plain', text);
        event.preventDefault();
      }, { once: true });
      return document.execCommand('copy');
    }
  }

  function offer(parent, files) {
    const status = document.createElement('output');
    for (const { kind, name, text } of files) {
      add(parent, 'button', `Copy ${kind}`).addEventListener('click', async () => {
        status.textContent = await copy(text) ? `Copied ${name}` : 'The browser does not allow copying; download it instead';
      });
      add(parent, 'button', `Download ${kind}`).addEventListener('click', () => {
        const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
        Object.assign(document.createElement('a'), { href, download: name }).click();
      });
    }
    parent.append(status);
  }

  const plain = (text) => text.toLowerCase().replace(/\s*=\s*/g, '=');

  /** Each word of the query must occur in the text, and one such as m=5 as a whole word. */
  function matcher(query) {
    const words = plain(query).split(/[\s,]+/);
    return (text) => words.every((word) =>
      (/^m=\d+$/.test(word) ? plain(text).split(/[\s,]+/).includes(word) : plain(text).includes(word)));
  }

  const collator = new Intl.Collator('en', { numeric: true });

  /** Numbers go by their value, and before any words. */
  function compare(a, b) {
    const [x, y] = [a, b].map(parseFloat);
    return Number.isNaN(x) || Number.isNaN(y) ? Number.isNaN(x) - Number.isNaN(y) || collator.compare(a, b) : x - y;
  }

  function makeSortable(table) {
    const headings = [...table.tHead.rows[0].cells];
    headings.forEach((heading, column) => {
      const label = heading.textContent;
      heading.replaceChildren();
      add(heading, 'button', label).addEventListener('click', () => {
        const sign = heading.ariaSort === 'ascending' ? -1 : 1;
        headings.forEach((other) => { other.ariaSort = null; });
        heading.ariaSort = sign > 0 ? 'ascending' : 'descending';
        const [body] = table.tBodies;
        body.append(...[...body.rows].sort((a, b) => sign * compare(a.cells[column].textContent, b.cells[column].textContent)));
      });
    });
  }

  function makeFilter(list) {
    const objectives = JSON.parse(document.getElementById('objectives').textContent);
    const [input, select, output, body] = ['input', 'select', 'output', 'tbody'].map((tag) => list.querySelector(tag));
    const filter = () => {
      const fits = matcher(input.value);
      for (const row of body.rows) {
        const labels = [...row.querySelectorAll('th')].map((cell) => cell.textContent);
        const verdict = row.lastElementChild.textContent;
        row.hidden = !fits(`${labels.join(' ')} m=${objectives[labels[0]]} ${verdict}`) || ![verdict, ''].includes(select.value);
      }
      output.textContent = `${body.querySelectorAll('tr:not([hidden])').length} of ${body.rows.length} cells`;
    };
    list.addEventListener('input', filter);
    list.addEventListener('change', filter);
    filter();
  }

  /** A table that is wider than the page says what it hides on the right, and a click brings that in. */
  function announceWidth(box) {
    const frame = document.createElement('div');
    const more = add(frame, 'button', '', 'more');
    box.before(frame);
    frame.append(box);
    const table = box.firstElementChild;
    const hiddenHeadings = () => [...table.tHead.rows[table.tHead.rows.length - 1].cells]
      .filter((cell) => cell.getBoundingClientRect().right > box.getBoundingClientRect().right + 1);
    const update = () => {
      const count = hiddenHeadings().length;
      more.hidden = box.scrollWidth <= box.clientWidth + 1;
      more.textContent = count === 0 ? '← Back to the first columns' : `${count} more column${count === 1 ? '' : 's'} →`;
      box.classList.toggle('cut', count > 0);
    };
    more.addEventListener('click', () => {
      const [next] = hiddenHeadings();
      const labels = table.tHead.rows[0].cells[0].offsetWidth;
      box.scrollLeft = next ? Math.max(box.scrollLeft + 40, next.offsetLeft - labels) : 0;
    });
    box.addEventListener('scroll', update);
    new ResizeObserver(update).observe(box);
  }

  /** Inside a box that scrolls sideways, a style sheet cannot pin the headings to the window. */
  function pinHeadings() {
    for (const table of document.querySelectorAll('section:not([hidden]) table')) {
      const { top, height } = table.getBoundingClientRect();
      const shift = Math.max(0, Math.min(-top, height - 2 * table.tHead.offsetHeight));
      table.tHead.style.transform = shift > 0 ? `translateY(${Math.floor(shift)}px)` : '';
    }
  }

  document.querySelectorAll('.files').forEach((tools) => offer(tools, JSON.parse(tools.firstElementChild.textContent)));
  document.querySelectorAll('.sortable table').forEach(makeSortable);
  document.querySelectorAll('#cells').forEach(makeFilter);
  document.querySelectorAll('.scroll').forEach(announceWidth);
  addEventListener('scroll', pinHeadings);
  return { add, matcher };
})();
