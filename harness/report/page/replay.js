'use strict';
// Lays out the moments that bfcheck has recorded. It runs no Brainfuck, and all text goes in as text.

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

function drawTape(moment) {
  return element('div', 'tape', ...moment.cells.map((value, i) => {
    const number = moment.first + i;
    return element('div', number === moment.pointer ? 'cell pointer' : 'cell',
                   element('small', '', number), element('b', '', value));
  }));
}

function drawMoment(moment) {
  const [before, current, after] = moment.program;
  const [used, unread] = moment.input;
  const facts = element('dl', '');
  const add = (label, ...value) =>
    facts.append(element('dt', '', label), element('dd', label.toLowerCase(), element('code', '', '"', ...value, '"')));
  if (used || unread)
    add('Input', element('span', 'used', used), unread);
  add('Output', moment.output);
  return [element('h4', '', 'The right run'),
          element('code', '', before, element('mark', '', current), after), drawTape(moment), facts];
}

function describe(moments, index) {
  const {step, ending} = moments[index];
  const skipped = index > 0 && step !== null ? step - moments[index - 1].step - 1 : 0;
  const words = [step === null ? 'At the end, after steps that are left out.'
                 : step === 0  ? 'At the start.'
                               : `After step ${step.toLocaleString('en')}.`];
  if (skipped > 0)
    words.push(`${skipped.toLocaleString('en')} steps before it are left out.`);
  if (ending)
    words.push(ending);
  return words.join(' ');
}

function setUp(place) {
  const moments = JSON.parse(place.querySelector('script').textContent);
  const last = moments.length - 1;
  const slider = Object.assign(element('input', ''), {type: 'range', min: 0, max: last});
  const track = element('div', 'track', slider);
  const status = element('p', 'status');
  const run = element('div', 'run');
  const buttons = [];
  let index;

  function show(wanted) {
    index = slider.value = Math.max(0, Math.min(last, wanted));
    run.replaceChildren(...drawMoment(moments[index]));
    status.textContent = describe(moments, index);
    // Not `disabled`, which would take the keyboard's focus away.
    for (const {button, target} of buttons)
      button.setAttribute('aria-disabled', Math.max(0, Math.min(last, target())) === index);
  }

  const moves = [['Start', 'Home', () => 0], ['Back', 'ArrowLeft', () => index - 1],
                 ['Step', 'ArrowRight', () => index + 1], ['End', 'End', () => last]];
  for (const [label, key, target] of moves) {
    const button = element('button', '', label);
    button.title = `Key: ${key}`;
    button.onclick = () => show(target());
    buttons.push({button, target});
  }
  place.onkeydown = event => {
    const move = moves.find(([, key]) => key === event.key);
    if (!move || event.altKey || event.ctrlKey || event.metaKey)
      return;
    event.preventDefault();
    show(move[2]());
  };
  slider.oninput = () => show(slider.valueAsNumber);
  slider.setAttribute('aria-label', 'Step');
  status.setAttribute('aria-live', 'polite');
  place.tabIndex = -1;
  place.append(element('div', 'controls', ...buttons.map(each => each.button), track), status, run);
  show(0);
}

document.querySelectorAll('.replay').forEach(setUp);
