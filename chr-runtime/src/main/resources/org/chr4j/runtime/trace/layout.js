const ROW_HEIGHT = 48;
const MARGIN = 22;
const GAP = 26;

/**
 * Lays an acyclic graph out in rows, top down. An edge that spans rows passes through a slim box in
 * each, which keeps it clear of the labels.
 */
function layOut(nodes, widthOf) {
  const boxes = new Map(nodes.map(node => [node, { node, width: widthOf(node), up: [], down: [] }]));
  const inside = list => list.filter(node => boxes.has(node)).map(node => boxes.get(node));
  // By step, with a firing before what it tells, is an order in which every edge leads forward.
  const ordered = [...boxes.values()].sort((a, b) =>
    a.node.step - b.node.step || Number(!a.node.rule) - Number(!b.node.rule));
  for (const box of ordered) {
    box.row = Math.max(box.node.rule ? 1 : 0, ...inside(box.node.from).map(parent => parent.row + 1));
  }
  for (const box of ordered) {
    const users = inside(box.node.to);
    if (!inside(box.node.from).length && users.length) {
      box.row = Math.min(...users.map(user => user.row)) - 1;
    }
  }

  const top = Math.min(...ordered.map(box => box.row));
  const rows = [];
  const put = box => (rows[box.row - top] ??= []).push(box);
  const join = (above, below) => {
    if (!above.down.includes(below)) {
      above.down.push(below);
      below.up.push(above);
    }
  };
  const edges = [];
  for (const box of ordered) {
    put(box);
    // The edges from one node share a trunk, or a much used constraint would widen every row.
    const trunk = [box];
    for (const target of inside(box.node.to)) {
      while (trunk.at(-1).row < target.row - 1) {
        const bend = { row: trunk.at(-1).row + 1, width: 0, up: [], down: [] };
        put(bend);
        join(trunk.at(-1), bend);
        trunk.push(bend);
      }
      const path = trunk.slice(0, target.row - box.row);
      join(path.at(-1), target);
      edges.push([...path, target]);
    }
  }

  const filled = rows.filter(Boolean);
  filled.forEach(row => spread(row, () => 0));
  for (let sweep = 0; sweep < 24; sweep++) {
    const downward = sweep % 2 === 0;
    for (const row of downward ? filled : [...filled].reverse()) {
      const pull = box => sweep >= 12 ? [...box.up, ...box.down] : downward ? box.up : box.down;
      const wanted = new Map(row.map(box => [box, meanX(pull(box)) ?? box.x]));
      row.sort((a, b) => wanted.get(a) - wanted.get(b));
      spread(row, box => wanted.get(box));
    }
  }

  const all = filled.flat();
  const left = all.reduce((least, box) => Math.min(least, box.x - box.width / 2), Infinity);
  let width = 0;
  filled.forEach((row, index) => row.forEach(box => {
    box.x += MARGIN - left;
    box.y = MARGIN + index * ROW_HEIGHT;
    width = Math.max(width, box.x + box.width / 2 + MARGIN);
  }));
  return { boxes: ordered, edges, width, height: 2 * MARGIN + Math.max(0, filled.length - 1) * ROW_HEIGHT };
}

function meanX(boxes) {
  return boxes.length ? boxes.reduce((sum, box) => sum + box.x, 0) / boxes.length : undefined;
}

/** Puts each box as near to where it wants to be as its neighbours allow, by pooling those that collide. */
function spread(row, wanted) {
  const pools = [];
  let offset = 0;
  for (const box of row) {
    offset += box.width / 2;
    let pool = { members: [[box, offset]], shift: wanted(box) - offset };
    offset += box.width / 2 + GAP;
    while (pools.length && pools.at(-1).shift > pool.shift) {
      const before = pools.pop();
      const members = [...before.members, ...pool.members];
      const total = before.shift * before.members.length + pool.shift * pool.members.length;
      pool = { members, shift: total / members.length };
    }
    pools.push(pool);
  }
  pools.forEach(pool => pool.members.forEach(([box, place]) => { box.x = place + pool.shift; }));
}
