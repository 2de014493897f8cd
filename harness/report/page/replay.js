'use strict';
// Lays out the frames that bfcheck has recorded. It runs no Brainfuck, and all text goes in as text.

function element(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

// `right` is the other run's moment, if this is the faulty one.
function drawTape(moment, right) {
  return element('div', 'tape', ...moment.cells.map((value, i) => {
    const number = moment.first + i;
    const expected = right?.cells[number - right.first];
    const cell = element('div', 'cell', element('small', '', number), element('b', '', value));
    cell.classList.toggle('pointer', number === moment.pointer);
    cell.classList.toggle('differs', expected !== undefined && expected !== value);
    return cell;
  }));
}

function drawProgram({program: [before, current, after]}) {
  return element('code', '', before, element('mark', '', current), after);
}

function drawRun(title, moment, right, hasParted) {
  const [used, unread] = moment.input;
  const facts = element('dl', '');
  const add = (label, className, value) =>
    facts.append(element('dt', '', label), element('dd', className, value));
  if (used || unread)
    add('Input', '', element('code', '', '"', element('span', 'used', used), unread, '"'));
  add('Output', right && right.output !== moment.output ? 'output differs' : 'output',
      element('code', '', `"${moment.output}"`));
  return element('div', right && hasParted ? 'run parted' : 'run',
                 element('h4', '', title, ' ', element('small', 'ending', moment.ending ?? '')),
                 drawProgram(moment),
                 drawTape(moment, right), facts);
}

function describe({frames, parting, difference}, index) {
  const step = frames[index].step;
  const skipped = index > 0 && step !== null ? step - frames[index - 1].step - 1 : 0;
  const words = [step === null ? 'At the end, after steps that are left out.'
                 : step === 0  ? 'At the start.'
                               : `After step ${step.toLocaleString('en')}.`];
  if (skipped > 0)
    words.push(` ${skipped.toLocaleString('en')} steps before it are left out.`);
  if (index === parting)
    words.push(' ', element('b', 'bad', `The runs part here. ${difference}`));
  if (parting === null && frames[index].runs.length > 1)
    words.push(' The runs do not part in the steps that were recorded.');
  return words;
}

function setUp(place) {
  const replay = JSON.parse(place.querySelector('script').textContent);
  const {frames, parting} = replay;
  const last = frames.length - 1;
  const slider = Object.assign(element('input', ''), {type: 'range', min: 0, max: last});
  const track = element('div', 'track', slider);
  const status = element('p', 'status');
  const runs = element('div', 'runs');
  const buttons = [];
  let index;

  function show(wanted) {
    index = slider.value = Math.max(0, Math.min(last, wanted));
    const [right, faulty] = frames[index].runs;
    runs.replaceChildren(drawRun('The right run', right));
    if (faulty)
      runs.append(drawRun('The faulty model', faulty, right, parting !== null && index >= parting));
    status.replaceChildren(...describe(replay, index));
    // Not `disabled`, which would take the keyboard's focus away.
    for (const {button, target} of buttons)
      button.setAttribute('aria-disabled', Math.max(0, Math.min(last, target())) === index);
  }

  const moves = [['Start', 'Home', () => 0], ['Back', 'ArrowLeft', () => index - 1],
                 ['Step', 'ArrowRight', () => index + 1], ['End', 'End', () => last]];
  if (parting !== null) {
    moves.push(['Where they part', 'p', () => parting]);
    const mark = element('i', '', '\u25bc');
    mark.style.left = `calc((100% - 16px) * ${parting / last})`;
    track.append(mark);
  }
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
  place.append(element('div', 'controls', ...buttons.map(each => each.button), track), status, runs);
  show(parting ?? 0);
}

document.querySelectorAll('.replay').forEach(setUp);
