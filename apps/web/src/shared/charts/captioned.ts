import { printable } from '@motorlife/export/content';

const SVG = 'http://www.w3.org/2000/svg';
const LINE_HEIGHT = 16;
const MARGIN = 6;

function element(name: string, attributes: Readonly<Record<string, string | number>>): SVGElement {
  const node = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) node.setAttribute(key, String(value));
  return node;
}

/** Makes an SVG file of a chart, in the colours of its `card`, below the `lines` of a caption. The first line is the title. */
export function captioned(chart: SVGSVGElement, lines: readonly string[], card: Element): string {
  const { color, backgroundColor, fontFamily } = getComputedStyle(card);
  const fonts = lines.map((_, index) => `${index === 0 ? 'bold 13px' : '11px'} ${fontFamily}`);
  const ruler = document.createElement('canvas').getContext('2d')!;
  const widths = lines.map((line, index) => {
    ruler.font = fonts[index]!;
    return ruler.measureText(line).width + 2 * MARGIN;
  });
  const chartBox = chart.viewBox.baseVal;
  const top = LINE_HEIGHT * lines.length + 2 * MARGIN;
  const width = Math.ceil(Math.max(chartBox.width, ...widths));
  const height = chartBox.height + top;

  const file = element('svg', { width, height, viewBox: `0 0 ${width} ${height}` });
  file.append(element('rect', { width, height, fill: backgroundColor }));
  for (const [index, line] of lines.entries()) {
    const y = LINE_HEIGHT * (index + 1) + MARGIN / 2;
    const text = element('text', { x: MARGIN, y, fill: color, style: `font: ${fonts[index]}` });
    text.textContent = line;
    file.append(text);
  }
  const chartGroup = element('g', { transform: `translate(0 ${top})` });
  chartGroup.append(chart.cloneNode(true));
  file.append(chartGroup);
  // The serializer writes characters that XML forbids as they are.
  return printable(new XMLSerializer().serializeToString(file));
}
