// Shows changing HTML. A keystroke mostly changes figures alone, and new text is far cheaper than new elements.

/** @type {WeakMap<Element, {parts: string[], nodes: Map<number, Text>}>} */
const shown = new WeakMap();

/**
 * The reverse of `escape` in src/report/html.rs.
 * @param {string} html
 */
const plain = (html) =>
  html.replaceAll("&lt;", "<").replaceAll("&gt;", ">").replaceAll("&quot;", '"').replaceAll("&amp;", "&");

/**
 * The text node of each part that is text; none at all unless the browser read every one as we do.
 * @param {Element} element
 * @param {string[]} parts
 */
function textNodes(element, parts) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  /** @type {Map<number, Text>} */
  const nodes = new Map();
  for (let index = 0; index < parts.length; index += 2) {
    if (!parts[index]) continue;
    const node = walker.nextNode();
    if (!(node instanceof Text) || node.data !== plain(parts[index])) return new Map();
    nodes.set(index, node);
  }
  return nodes;
}

/**
 * @param {Element} element
 * @param {string} html
 */
export function showHtml(element, html) {
  // Text at the even places, and tags at the odd.
  const parts = html.split(/(<[^>]*>)/);
  const before = shown.get(element);
  const onlyTextDiffers =
    before?.parts.length === parts.length &&
    parts.every((part, index) => part === before.parts[index] || (part && before.nodes.has(index)));
  if (onlyTextDiffers) {
    for (const [index, node] of before.nodes) if (parts[index] !== before.parts[index]) node.data = plain(parts[index]);
    before.parts = parts;
  } else {
    element.innerHTML = html;
    shown.set(element, { parts, nodes: textNodes(element, parts) });
  }
}
