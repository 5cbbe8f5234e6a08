const SVG = 'http://www.w3.org/2000/svg';
const LINE_HEIGHT = 16;
const MARGIN = 6;

function element(name: string, attributes: Readonly<Record<string, string | number>>): SVGElement {
  const made = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  return made;
}

/** A drawn chart as a file, under the `lines` that its page said around it. The first is its title. */
export function captioned(chart: SVGSVGElement, lines: readonly string[], card: Element): string {
  const { color, backgroundColor, fontFamily } = getComputedStyle(card);
  const fonts = lines.map((_, index) => `${index === 0 ? 'bold 13px' : '11px'} ${fontFamily}`);
  const ruler = document.createElement('canvas').getContext('2d')!;
  const widths = lines.map((line, index) => {
    ruler.font = fonts[index]!;
    return ruler.measureText(line).width + 2 * MARGIN;
  });
  const drawn = chart.viewBox.baseVal;
  const top = LINE_HEIGHT * lines.length + 2 * MARGIN;
  const width = Math.ceil(Math.max(drawn.width, ...widths));
  const height = drawn.height + top;

  const file = element('svg', { width, height, viewBox: `0 0 ${width} ${height}` });
  file.append(element('rect', { width, height, fill: backgroundColor }));
  for (const [index, line] of lines.entries()) {
    const y = LINE_HEIGHT * (index + 1) + MARGIN / 2;
    const text = element('text', { x: MARGIN, y, fill: color, style: `font: ${fonts[index]}` });
    text.textContent = line;
    file.append(text);
  }
  const below = element('g', { transform: `translate(0 ${top})` });
  below.append(chart.cloneNode(true));
  file.append(below);
  return new XMLSerializer().serializeToString(file);
}
