/** Groups events into steps, and links constraints and firings into the derivation graph. */
function readRun(data) {
  const steps = [{ kind: 'start', index: 0, events: [] }];
  const constraints = new Map();
  const firings = new Map();
  let step = steps[0];

  function begin(kind, fields) {
    step = { kind, index: steps.length, events: [], ...fields };
    steps.push(step);
  }

  function constraint([number, text]) {
    if (!constraints.has(number)) {
      constraints.set(number, { number, text, longest: 0, step: step.index, from: [], to: [] });
    }
    const node = constraints.get(number);
    node.longest = Math.max(node.longest, text.length);
    return node;
  }

  function link(from, to) {
    if (!from.to.includes(to)) {
      from.to.push(to);
      to.from.push(from);
    }
  }

  data.initial.forEach(constraint);
  for (const event of data.events) {
    if (event.is === 'fire') {
      const rule = data.rules[event.rule];
      const firing = { event, rule, text: rule.name, longest: rule.name.length, from: [], to: [] };
      begin('fire', { firing });
      firing.step = step.index;
      firings.set(event.number, firing);
      [...event.kept, ...event.removed].forEach(head => link(constraint(head), firing));
    } else if (event.is === 'add') {
      const firing = firings.get(event.by);
      const again = constraints.has(event.it[0]);
      // A body's later constraints arrive after other rules have fired, so they get their own step.
      if (again || !firing || step.kind !== 'fire' || step.firing !== firing) {
        begin('tell', { firing: again ? undefined : firing, again, byRule: event.by > 0 });
      }
      const told = constraint(event.it);
      if (firing && !again) link(firing, told);
    } else if (event.is === 'fail' || event.is === 'undo') {
      begin(event.is, {});
    } else if (event.is === 'bind' && step.events.at(-1)?.is !== 'bind') {
      begin('bind', {});
    }
    [...(event.restored ?? []), ...(event.changed ?? [])].forEach(constraint);
    step.events.push(event);
  }
  return { initial: data.initial, steps, constraints, nodes: [...constraints.values(), ...firings.values()] };
}

/**
 * Replays the run to the end of a step. Returns the stored numbers, the latest text of each number,
 * and what the step did to each constraint that it touched.
 */
function stateAt(run, index) {
  const texts = new Map(run.initial);
  const stored = new Set(texts.keys());
  const roles = new Map();
  for (const step of run.steps.slice(0, index + 1)) {
    roles.clear();
    const apply = (list, tone, verb) => list.forEach(([number, text]) => {
      texts.set(number, text);
      if (tone === 'removed') stored.delete(number); else stored.add(number);
      if (verb !== 'woken' || !roles.has(number)) roles.set(number, { tone, verb });
    });
    for (const event of step.events) {
      if (event.is === 'fire') apply(event.kept, 'kept', 'kept');
      if (event.is === 'add') apply([event.it], 'added', step.again ? 'restored' : 'added');
      if (event.is === 'remove') apply([event.it], 'removed', 'removed');
      if (event.is === 'wake') apply([event.it], 'changed', 'woken');
      apply(event.dropped ?? [], 'removed', 'dropped');
      apply(event.restored ?? [], 'added', 'restored');
      apply(event.changed ?? [], 'changed', 'changed');
    }
  }
  return { stored, texts, roles };
}

/** Returns the given nodes and those that they were derived from, nearest first, up to a limit. */
function ancestry(roots, limit) {
  const nodes = new Set(roots.slice(0, limit));
  for (const node of nodes) {
    if (nodes.size + node.from.length > limit) return { nodes, whole: false };
    node.from.forEach(parent => nodes.add(parent));
  }
  return { nodes, whole: roots.length <= limit };
}
