import { times } from './figures.js';

const [WIDTH, LEFT, ROW, TOP] = [760, 240, 26, 56];

/** An SVG of our time as a multiple of the fastest peer's. */
export function drawChart(runtime, results) {
  const most = Math.ceil(Math.max(...results.map(({ ratio }) => ratio)));
  const x = (ratio) => Math.round(LEFT + (ratio / most) * (WIDTH - LEFT - 190));
  const bottom = TOP + results.length * ROW;

  const rows = results.map(({ title, ratio, peers }, index) => {
    const y = TOP + index * ROW;
    return `<text x="${LEFT - 10}" y="${y + 17}" text-anchor="end">${title.replaceAll('`', '')}</text>
<rect x="${LEFT}" y="${y + 4}" width="${x(ratio) - LEFT}" height="18" fill="#2f7d6d"/>
<text x="${WIDTH - 175}" y="${y + 17}">${times(ratio)} ${peers[0].label}</text>`;
  });
  const scale = Array.from(
    { length: most + 1 },
    (_, n) => `<path d="M${x(n)} ${TOP}V${bottom}" stroke="#ccc"/>
<text x="${x(n)}" y="${bottom + 16}" text-anchor="middle">${n}×</text>`,
  );

  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" font-family="sans-serif" font-size="13" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="24" font-size="15" font-weight="bold">Time as a multiple of the fastest peer's, on ${runtime}</text>
<text x="16" y="43">Shorter is better.</text>
${[...scale, ...rows].join('\n')}
</svg>
`;
}
