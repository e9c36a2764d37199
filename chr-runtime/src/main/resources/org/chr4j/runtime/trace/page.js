// Bounds on what is in the document at once, which keep a step quick however long the trace is.
const STEPS_AROUND = 150;
const MAX_STORE_ROWS = 300;
const MAX_CHIPS = 24;
const MAX_CONE = 48;
const MAX_WHOLE_GRAPH = 400;
const SMALL_GRAPH = 40;

const byId = id => document.getElementById(id);
const data = JSON.parse(byId('data').textContent);
const run = readRun(data);
const lastStep = run.steps.length - 1;
const view = { index: 0, pinned: undefined, whole: run.nodes.length <= SMALL_GRAPH };
let wholeLayout;

/** Makes an element. Strings among the children become text nodes, never markup. */
function make(tag, classes, ...children) {
  const element = document.createElement(tag);
  element.className = classes;
  element.append(...children);
  return element;
}

function button(classes, action, ...children) {
  const element = make('button', classes, ...children);
  element.addEventListener('click', action);
  return element;
}

function go(index) {
  view.index = Math.max(0, Math.min(lastStep, index));
  view.pinned = undefined;
  render();
}

function goToFiring(direction, rule) {
  const wanted = run.steps.filter(step => step.kind === 'fire' && (!rule || step.firing.rule === rule));
  if (direction < 0) wanted.reverse();
  const next = wanted.find(step => (step.index - view.index) * direction > 0) ?? (rule && wanted[0]);
  if (next) go(next.index);
}

function pin(node) {
  view.pinned = view.pinned === node ? undefined : node;
  render();
}

function summary(step) {
  const [event] = step.events;
  switch (step.kind) {
    case 'fire': return step.firing.rule.name;
    case 'tell': return event.it[1];
    case 'bind': return step.events.filter(each => each.is === 'bind').map(each => each.text).join(', ');
    case 'fail': return event.rule;
    case 'undo': return ['dropped', 'restored', 'changed']
      .filter(part => event[part].length).map(part => `${event[part].length} ${part}`).join(', ') || 'store unchanged';
    default: return '';
  }
}

function headline(step) {
  const name = make('b', '', step.firing?.rule.name ?? summary(step));
  switch (step.kind) {
    case 'fire': return ['Rule ', name, ' fires'];
    case 'bind': return ['Binding ', name];
    case 'fail': return ['Failure in ', name];
    case 'undo': return ['Work is undone'];
    case 'tell':
      if (step.firing) return ['The body of ', name, ` goes on from step ${step.firing.step}`];
      return [name, step.again ? ' comes back' : step.byRule ? ' is told by an earlier firing' : ' is told'];
    default: return [lastStep ? 'Before the first step' : 'Nothing has been recorded'];
  }
}

function highlight(text) {
  const token = /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|^\w+\s*@|<=>|==>|\s[\\|]\s|\b[A-Z_]\w*)/;
  return text.split(token).map((part, i) => {
    if (i % 2 === 0 || /^['"]/.test(part)) return part;
    return make('span', part.endsWith('@') ? 'name' : /^\w/.test(part) ? 'variable' : 'arrow', part);
  });
}

function renderStep(step) {
  const rows = [];
  const row = (label, items, show) => {
    const more = items.length > MAX_CHIPS ? [make('span', 'count', `and ${items.length - MAX_CHIPS} more`)] : [];
    if (items.length) rows.push(make('dt', '', label), make('dd', '', ...items.slice(0, MAX_CHIPS).map(show), ...more));
  };
  const chips = (label, tone, list) => row(label, list, ([number, text]) =>
    button('chip ' + tone, () => pin(run.constraints.get(number)), text, make('span', 'number', '#' + number)));
  const from = (kind, field) => step.events.filter(event => event.is === kind).flatMap(event => event[field]);
  const each = kind => step.events.filter(event => event.is === kind).map(event => event.it);

  chips('Keeps', 'kept', from('fire', 'kept'));
  chips('Removes', 'removed', each('remove'));
  row('Match', Object.entries(step.firing?.event.match ?? {}),
    ([name, value]) => make('span', 'chip value', `${name} = ${value}`));
  chips(step.again ? 'Restores' : 'Adds', 'added', each('add'));
  if (step.kind === 'fire') {
    row('Adds later', step.firing.to.filter(node => node.step > step.index), node =>
      button('chip gone', () => go(node.step), node.text, make('span', 'number', 'step ' + node.step)));
  }
  chips('Drops', 'removed', from('undo', 'dropped'));
  chips('Restores', 'added', from('undo', 'restored'));
  chips('Now reads', 'changed', [...new Map([...from('bind', 'changed'), ...from('undo', 'changed')])]);
  chips('Then wakes', 'changed', each('wake'));

  const rule = step.firing?.rule ?? (step.kind === 'fail' && data.rules.find(each => each.name === summary(step)));
  byId('headline').replaceChildren(make('span', step.kind, ...headline(step)));
  byId('rule').hidden = !rule;
  byId('rule').replaceChildren(...highlight(rule ? rule.text : ''));
  byId('match').replaceChildren(...rows);
  [...byId('rules').children].forEach((line, i) => line.classList.toggle('current', data.rules[i] === rule));
}

function renderSteps() {
  const list = byId('steps');
  const first = Math.max(0, view.index - STEPS_AROUND);
  const rows = run.steps.slice(first, view.index + STEPS_AROUND).map(step => {
    const when = step.index === view.index ? 'current' : step.index > view.index ? 'future' : '';
    const line = button(`row ${step.kind} ${when}`, () => go(step.index),
      make('span', 'number', step.index), make('span', 'verb', step.kind), make('span', 'text', summary(step)));
    line.tabIndex = -1;
    return line;
  });
  const later = lastStep - (first + rows.length - 1);
  list.replaceChildren(...note(first, 'earlier'), ...rows, ...note(later, 'later'));
  list.scrollTop = rows[view.index - first].offsetTop - list.clientHeight / 2;
}

function note(count, what) {
  return count > 0 ? [make('p', 'more', `${count} ${what}`)] : [];
}

function renderStore({ stored, texts, roles }) {
  const filter = byId('filter').value;
  // If there are too many, keep what the step touched and then the newest.
  const numbers = [...new Set([...roles.keys(), ...[...stored].reverse()])].filter(number => texts.get(number).includes(filter));
  const shown = numbers.slice(0, MAX_STORE_ROWS).sort((a, b) => a - b);
  const rows = shown.map(number => {
    const node = run.constraints.get(number);
    const role = roles.get(number);
    return button(`row ${role?.tone ?? ''} ${node === view.pinned ? 'pinned' : ''}`, () => pin(node),
      make('span', 'text', texts.get(number)), make('span', 'verb', role?.verb ?? ''), make('span', 'number', '#' + number));
  });
  const list = byId('store');
  const empty = rows.length ? [] : [make('p', 'more', stored.size ? 'Nothing passes the filter' : 'The store is empty')];
  list.replaceChildren(...note(numbers.length - shown.length, 'older; use the filter'), ...rows, ...empty);
  byId('store-size').textContent = stored.size;
  const touched = rows.filter((_, i) => roles.has(shown[i])).at(-1);
  if (touched && !view.pinned) list.scrollTop = touched.offsetTop - list.clientHeight * 0.7;
}

function renderGraph(step, { stored, texts, roles }) {
  const touched = [...roles.keys()].map(number => run.constraints.get(number));
  const roots = view.pinned ? [view.pinned] : step.firing ? [step.firing, ...touched] : touched;
  const cone = ancestry(roots, view.whole ? Infinity : MAX_CONE);
  const layout = view.whole ? (wholeLayout ??= layOut(run.nodes, labelWidth)) : layOut([...cone.nodes], labelWidth);
  const isFuture = node => node.step > step.index;
  const text = node => texts.get(node.number) ?? node.text;
  drawGraph(byId('graph'), layout, {
    centre: roots[0],
    text,
    tooltip: node => node.rule ? `Step ${node.step}: ${node.rule.text}` : `${text(node)} #${node.number}`,
    click: node => node.rule || isFuture(node) ? go(node.step) : pin(node),
    classes(node) {
      if (isFuture(node)) return node.rule ? 'fire future' : 'future';
      if (node.rule) return node === step.firing ? 'fire current' : 'fire';
      return (roles.get(node.number)?.tone ?? (stored.has(node.number) ? '' : 'gone')) + (node === view.pinned ? ' pinned' : '');
    },
    edge(from, to) {
      const consumes = to.rule && to.event.removed.some(([number]) => number === from.number) ? 'consumes ' : '';
      if (isFuture(to)) return { layer: 0, classes: consumes + 'future' };
      if (!cone.nodes.has(to)) return { layer: 1, classes: consumes + 'aside' };
      if (view.pinned) return { layer: 3, classes: consumes + 'fire' };
      if (to === step.firing) return { layer: 3, classes: consumes + (consumes ? 'removed' : 'kept') };
      return from === step.firing ? { layer: 3, classes: 'added' } : { layer: 2, classes: consumes };
    },
  });
  byId('graph-title').textContent = view.pinned ? `Why ${text(view.pinned)}` : 'Derivation';
  byId('graph-note').textContent = cone.whole ? 'Click a constraint to see why' : `The nearest ${cone.nodes.size} nodes; click one to go on`;
  byId('show-all').setAttribute('aria-pressed', view.whole);
  byId('show-cone').setAttribute('aria-pressed', !view.whole);
}

function render() {
  const step = run.steps[view.index];
  const state = stateAt(run, view.index);
  byId('slider').value = view.index;
  byId('position').textContent = `Step ${view.index} of ${lastStep}`;
  byId('first').disabled = byId('back').disabled = view.index === 0;
  byId('last').disabled = byId('forward').disabled = view.index === lastStep;
  renderSteps();
  renderStep(step);
  renderStore(state);
  renderGraph(step, state);
}

function onKey(event) {
  if (event.target === byId('filter') || event.altKey || event.ctrlKey || event.metaKey) return;
  const move = direction => event.shiftKey ? goToFiring(direction) : go(view.index + direction);
  const action = {
    ArrowRight: () => move(1), ArrowDown: () => move(1),
    ArrowLeft: () => move(-1), ArrowUp: () => move(-1),
    Home: () => go(0), End: () => go(lastStep), Escape: () => pin(undefined),
  }[event.key];
  if (action) {
    event.preventDefault();
    action();
  }
}

/** Opens at the step that the address names, as in trace.html#12, or else at the first firing. */
function goToAddress() {
  const named = /^#\d+$/.test(location.hash) ? Number(location.hash.slice(1)) : undefined;
  go(named ?? run.steps.find(step => step.kind === 'fire')?.index ?? lastStep);
}

document.title = `${data.title} \u00b7 chr4j trace`;
byId('title').textContent = data.title;
byId('notice').textContent = data.notice;
byId('notice').hidden = !data.notice;
byId('slider').max = lastStep;
byId('show-all').disabled = run.nodes.length > MAX_WHOLE_GRAPH;
byId('show-all').title = `For runs of up to ${MAX_WHOLE_GRAPH} constraints and firings`;
for (const rule of data.rules) {
  const name = button('', () => goToFiring(1, rule), rule.name);
  name.title = rule.text;
  byId('rules').append(make('tr', '', make('td', '', name),
    make('td', '', rule.tries.toLocaleString('en')), make('td', '', rule.firings.toLocaleString('en'))));
}
Object.entries({
  first: () => go(0), back: () => go(view.index - 1), forward: () => go(view.index + 1), last: () => go(lastStep),
  'show-all': () => { view.whole = true; render(); },
  'show-cone': () => { view.whole = false; render(); },
}).forEach(([id, action]) => byId(id).addEventListener('click', action));
byId('slider').addEventListener('input', event => go(Number(event.target.value)));
byId('filter').addEventListener('input', render);
addEventListener('keydown', onKey);
addEventListener('resize', render);
addEventListener('hashchange', goToAddress);
goToAddress();
