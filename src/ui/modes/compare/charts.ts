import * as Plot from '@observablehq/plot';
import { duration, number } from '../../../base/words.ts';
import { isFinished, type Measurement } from '../../../runs/measurement.ts';
import { shortfallOf, type Contender } from '../../../runs/verdict.ts';
import type { Counts } from '../../../solver/run.ts';

export type Metric = keyof Counts | 'ms';

export interface Frame {
  width: number;
  /** Pixels to a design unit, which grows on large screens. */
  unit: number;
  /** One for each contender. */
  series: string[];
  ink: string;
  surface: string;
}

/** Values that span more than this ratio go on a logarithmic axis. */
const LOG_ABOVE = 200;
const SYMBOLS = ['circle', 'square', 'triangle', 'diamond', 'star', 'cross', 'wye'] as const;

const formatted = (metric: Metric, value: number): string =>
  metric === 'ms' ? duration(value) : number(value);

export function titleOf(metric: Metric): string {
  return metric === 'ms' ? 'Time' : metric[0].toUpperCase() + metric.slice(1);
}

/** The title and the legend are part of the drawing, so that an exported chart stands alone. */
function plot(
  { width, unit, ink, surface }: Frame,
  title: string,
  options: Plot.PlotOptions,
): SVGSVGElement {
  const { marginLeft = 0, marginTop = 0 } = options;
  const heading = Plot.text([title], {
    frameAnchor: 'top-left',
    dx: 12 - marginLeft,
    dy: 12 - marginTop,
    fontSize: 13,
    fontWeight: 620,
  });
  const svg = Plot.plot({
    ...options,
    width: width / unit,
    ariaLabel: title,
    style: {
      color: ink,
      background: surface,
      fontFamily: "'Inter Variable', Inter, system-ui, sans-serif",
      fontSize: '12px',
      width: `${width}px`,
      height: 'auto',
    },
    marks: [...(options.marks ?? []), heading],
  }) as SVGSVGElement;
  svg.setAttribute('role', 'img');
  for (const part of svg.querySelectorAll('g[aria-label]')) part.removeAttribute('aria-label');
  return svg;
}

export function barChart(frame: Frame, contenders: Contender[], metric: Metric): SVGSVGElement {
  const bars = contenders.flatMap(({ name, results: [result] }, index) => {
    const value = result?.outcome[metric];
    return result && value !== undefined
      ? { name, value, result, fill: frame.series[index], shortfall: shortfallOf(result.outcome) }
      : [];
  });
  const positive = bars.map(({ value }) => value).filter((value) => value > 0);
  const reach = ({ value, result }: (typeof bars)[number]): number =>
    metric === 'ms' ? Math.min(result.slowestMs, 1.5 * value) : value;
  const [least, most] = [Math.min(...positive), Math.max(1e-9, ...bars.map(reach))];
  const isLog = most / least > LOG_ABOVE;
  const base = isLog ? 10 ** Math.floor(Math.log10(least / 2)) : 0;
  const end = (bar: (typeof bars)[number]): number => Math.max(base, bar.value);
  const labels = bars.map(({ value, shortfall }) =>
    shortfall ? `${formatted(metric, value)}, ${shortfall}` : formatted(metric, value),
  );
  const width = frame.width / frame.unit;

  return plot(frame, titleOf(metric) + (isLog ? ' (log scale)' : ''), {
    height: 44 + 26 * bars.length,
    marginTop: 34,
    marginBottom: 10,
    marginLeft: Math.min(0.46 * width, 22 + 6.6 * Math.max(...bars.map(({ name }) => name.length))),
    marginRight: 16 + 6.8 * Math.max(...labels.map(({ length }) => length)),
    x: { type: isLog ? 'log' : 'linear', domain: [base, most], axis: null },
    y: { domain: bars.map(({ name }) => name), padding: 0.28 },
    marks: [
      Plot.axisY({
        tickSize: 0,
        label: null,
        lineWidth: (0.46 * width - 22) / 12,
        textOverflow: 'ellipsis',
      }),
      Plot.barX(bars, {
        y: 'name',
        x1: base,
        x2: end,
        fill: 'fill',
        stroke: 'fill',
        fillOpacity: (bar) => (bar.shortfall ? 0.12 : 1),
        rx: 2,
      }),
      metric === 'ms'
        ? Plot.ruleY(bars, {
            y: 'name',
            x1: (bar) => Math.max(base, bar.result.fastestMs),
            x2: reach,
            strokeWidth: 1.5,
          })
        : null,
      Plot.text(bars, {
        y: 'name',
        x: (bar) => Math.max(base, reach(bar)),
        text: labels,
        textAnchor: 'start',
        dx: 6,
      }),
    ],
  });
}

/** `pointsOf` gives one contender's line. */
function lineChart(
  frame: Frame,
  title: string,
  contenders: Contender[],
  metric: Metric,
  xLabel: string,
  pointsOf: (results: Contender['results']) => [number, number][],
): SVGSVGElement {
  const lines = contenders.map(({ results }) => pointsOf(results).filter(([, value]) => value > 0));
  const points = lines.flat();
  const marginTop = 44 + 17 * contenders.length;
  const marks = contenders.flatMap(({ name }, index) => {
    const style = { fill: frame.series[index], symbol: SYMBOLS[index % SYMBOLS.length] };
    const legend = { frameAnchor: 'top-left', dy: 42 - marginTop + 17 * index } as const;
    return [
      Plot.line(lines[index], { stroke: style.fill, strokeWidth: 2 }),
      Plot.dot(lines[index], { ...style, r: lines[index].length > 40 ? 1.5 : 3.5 }),
      Plot.dot([0], { ...style, ...legend, r: 4, dx: -48 }),
      Plot.text([name], { ...legend, dx: -38, lineAnchor: 'middle' }),
    ];
  });
  const values = points.map(([, value]) => value);
  const ticks =
    values.length === 0 ? [] : powersOfTenAround(Math.min(...values), Math.max(...values));
  const places = points.map(([x]) => x);
  return plot(frame, `${title} (log scale)`, {
    height: 260 + marginTop,
    marginTop,
    marginLeft: 66,
    marginBottom: 48,
    marginRight: 24,
    x: {
      label: xLabel,
      labelAnchor: 'center',
      labelOffset: 38,
      labelArrow: false,
      tickFormat: 'd',
      ticks: Math.min(8, Math.max(...places, 1) - Math.min(...places, 1e9) || 1),
      inset: 8,
    },
    y: {
      type: 'log',
      label: null,
      grid: true,
      ticks,
      domain: [ticks[0] ?? 1, ticks.at(-1) ?? 10],
      tickFormat: (value: number) => compact(metric, value),
    },
    marks,
  });
}

function powersOfTenAround(least: number, most: number): number[] {
  const first = Math.floor(Math.log10(least));
  return Array.from({ length: Math.max(2, Math.ceil(Math.log10(most)) - first + 1) }, (_, index) =>
    Number(`1e${first + index}`),
  );
}

function compact(metric: Metric, value: number): string {
  if (metric === 'ms') return value >= 1000 ? `${value / 1000} s` : `${value} ms`;
  return value >= 1e6 ? `${number(value / 1e6)} M` : number(value);
}

const finishedValue = (result: Measurement | null, metric: Metric): number | undefined =>
  result && isFinished(result.outcome) ? result.outcome[metric] : undefined;

/** For each setting, its finished puzzles from the easiest to the hardest. Lower and longer is better. */
export function cactusChart(frame: Frame, contenders: Contender[], metric: Metric): SVGSVGElement {
  return lineChart(
    frame,
    `${titleOf(metric)} for each puzzle`,
    contenders,
    metric,
    'Puzzles finished, easiest first',
    (results) =>
      results
        .flatMap((result) => finishedValue(result, metric) ?? [])
        .sort((a, b) => a - b)
        .map((value, index) => [index + 1, value]),
  );
}

export function growthChart(
  frame: Frame,
  contenders: Contender[],
  metric: Metric,
  sizes: number[],
): SVGSVGElement {
  return lineChart(
    frame,
    `${titleOf(metric)} as the board grows`,
    contenders,
    metric,
    'Size',
    (results) => results.map((result, index) => [sizes[index], finishedValue(result, metric) ?? 0]),
  );
}
