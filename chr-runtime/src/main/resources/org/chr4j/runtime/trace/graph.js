const MAX_LABEL = 30;
const MIN_SCALE = 0.78;

const halfHeight = box => !box.node ? 6 : box.node.rule ? 9 : 12;

function labelWidth(node) {
  return Math.min(node.longest, MAX_LABEL) * (node.rule ? 6.7 : 7.3) + 18;
}

function shorten(text) {
  const characters = [...text];
  return characters.length > MAX_LABEL ? characters.slice(0, MAX_LABEL - 1).join('') + '\u2026' : text;
}

function edgePath(boxes) {
  let path = `M${boxes[0].x},${boxes[0].y + halfHeight(boxes[0])}`;
  let x = 0;
  let y = 0;
  for (let i = 1; i < boxes.length; i++) {
    const [above, box] = [boxes[i - 1], boxes[i]];
    // Arrows into one node arrive side by side, each on the side that it comes from.
    const reach = box.up.length > 1 ? box.width / 4 : 0;
    x = box.x + Math.max(-reach, Math.min(reach, (above.x - box.x) / 3));
    y = box.y - halfHeight(box) - (box.node ? 5 : 0);
    const middle = (above.y + halfHeight(above) + y) / 2;
    path += `C${above.x},${middle} ${x},${middle} ${x},${y}`;
    if (!box.node) path += `V${box.y + halfHeight(box)}`;
  }
  return { shaft: path, tip: `M${x - 3.5},${y - 1}h7l-3.5,6z` };
}

/** Draws a layout. The view gives the text and the classes of each part, and hears clicks. */
function drawGraph(svg, layout, view) {
  function shape(parent, name, attributes) {
    const element = parent.appendChild(document.createElementNS(svg.namespaceURI, name));
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
    return element;
  }

  svg.replaceChildren();
  const edges = layout.edges.map(boxes => ({ boxes, ...view.edge(boxes[0].node, boxes.at(-1).node) }));
  for (const edge of edges.sort((a, b) => a.layer - b.layer)) {
    const group = shape(svg, 'g', { class: 'edge ' + edge.classes });
    const { shaft, tip } = edgePath(edge.boxes);
    shape(group, 'path', { class: 'shaft', d: shaft });
    shape(group, 'path', { class: 'tip', d: tip });
  }
  for (const box of layout.boxes) {
    const half = halfHeight(box);
    const group = shape(svg, 'g', { class: 'node ' + view.classes(box.node), transform: `translate(${box.x},${box.y})` });
    shape(group, 'rect', { x: -box.width / 2, y: -half, width: box.width, height: 2 * half, rx: box.node.rule ? half : 5 });
    shape(group, 'text', {}).textContent = shorten(view.text(box.node));
    shape(group, 'title', {}).textContent = view.tooltip(box.node);
    group.addEventListener('click', () => view.click(box.node));
  }

  const canvas = svg.parentElement;
  const fit = Math.min(canvas.offsetWidth / (layout.width + 2), canvas.offsetHeight / (layout.height + 2));
  const scale = Math.max(MIN_SCALE, Math.min(1.1, fit));
  svg.setAttribute('viewBox', `0 0 ${layout.width} ${layout.height}`);
  svg.setAttribute('width', layout.width * scale);
  svg.setAttribute('height', layout.height * scale);
  const centre = layout.boxes.find(box => box.node === view.centre);
  if (centre) {
    canvas.scrollTo(centre.x * scale - canvas.clientWidth / 2, centre.y * scale - canvas.clientHeight * 0.6);
  }
}
