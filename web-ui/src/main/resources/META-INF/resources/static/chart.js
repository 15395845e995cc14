// <setpoint-chart>: lines over time, drawn by uPlot from the `plot` property. Times are epoch seconds:
//   { zone, from, to, unit, lines: [{ label, colour, times, values }], bands: [{ low, high }],
//     marks: [{ kind: 'alarm' | 'change', from, to, text }] }
// A null value is a gap, and is drawn as one. Dragging across it fires `zoom`, with { from, to } as the detail.
(() => {
  const AXIS = { stroke: '#5d6b7a', font: '11px Inter, system-ui, sans-serif', ticks: { show: false } };
  const GRID = { stroke: '#edf0f3', width: 1 };
  const DAY = 86400;
  const NEAR_PIXELS = 5;
  const MOST_TOLD = 6;

  customElements.define('setpoint-chart', class extends HTMLElement {
    #plot;
    #chart;
    #shape;
    #tip = Object.assign(document.createElement('div'), { className: 'chart-tip', hidden: true });
    #resizes = new ResizeObserver(() => this.#chart?.setSize(this.#size()));

    get plot() {
      return this.#plot;
    }

    set plot(plot) {
      this.#plot = plot;
      this.#draw();
    }

    connectedCallback() {
      this.#resizes.observe(this);
      this.#draw();
    }

    disconnectedCallback() {
      this.#resizes.disconnect();
      this.#chart?.destroy();
      this.#chart = undefined;
    }

    #size() {
      return { width: this.clientWidth, height: parseInt(getComputedStyle(this).getPropertyValue('--height')) };
    }

    #draw() {
      if (!this.#plot?.lines.length || !this.isConnected) return;
      const { lines, zone, unit } = this.#plot;
      // Where only other lines have a point, the join leaves undefined, which uPlot draws through.
      const data = uPlot.join(lines.map(line => [line.times, line.values]));
      const shape = JSON.stringify([zone, unit, lines.map(line => line.label)]);
      if (this.#chart && shape === this.#shape) {
        // New data goes into the old chart, which keeps the cursor and the lines that were switched off.
        this.#chart.setData(data);
        return;
      }
      this.#chart?.destroy();
      this.#shape = shape;
      this.#chart = new uPlot(this.#options(), data, this);
      this.#chart.over.append(this.#tip);
    }

    #options() {
      const { zone, unit, lines } = this.#plot;
      const format = parts => {
        const formatter = new Intl.DateTimeFormat('en-GB', { timeZone: zone, ...parts });
        return seconds => formatter.format(seconds * 1000);
      };
      const date = { day: 'numeric', month: 'short' };
      const time = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' };
      const [asDate, asTime, asBoth] = [format(date), format(time), format({ ...date, ...time })];
      const tick = step => at => (step >= DAY || asTime(at) === '00:00' ? asDate(at) : asTime(at));
      return {
        ...this.#size(),
        tzDate: seconds => uPlot.tzDate(new Date(seconds * 1000), zone),
        cursor: { y: false, drag: { x: true, y: false, setScale: false, dist: NEAR_PIXELS }, dataIdx: nearestOwnPoint },
        scales: {
          x: { range: () => [this.#plot.from, this.#plot.to] },
          y: { range: (_, min, max) => this.#valueRange(min, max) },
        },
        axes: [
          { ...AXIS, grid: GRID, size: 28, space: 70, values: (_, ticks, _axis, _space, step) => ticks.map(tick(step)) },
          { ...AXIS, grid: GRID, size: 60, values: (_, ticks) => ticks.map(value => `${value} ${unit}`) },
        ],
        series: [
          { label: 'Time', value: (_, at) => (at == null ? '–' : asBoth(at)) },
          ...lines.map(line => ({
            label: line.label,
            stroke: line.colour,
            width: 1.5,
            points: { show: false, size: 4, fill: line.colour, filter: lonePoints },
            value: (_, value) => (value == null ? '–' : `${value} ${unit}`),
          })),
        ],
        hooks: {
          drawAxes: [chart => drawBackdrop(chart, this.#plot)],
          setCursor: [chart => this.#tell(chart)],
          setSelect: [chart => this.#zoom(chart)],
        },
      };
    }

    #valueRange(min, max) {
      const limits = this.#plot.bands.flatMap(band => [band.low, band.high]);
      const values = [min, max, ...limits].filter(Number.isFinite);
      return values.length ? uPlot.rangeNum(Math.min(...values), Math.max(...values), 0.1, true) : [0, 1];
    }

    #zoom(chart) {
      const { left, width } = chart.select;
      chart.setSelect({ left: 0, width: 0 }, false);
      if (width < NEAR_PIXELS) return;
      const detail = { from: chart.posToVal(left, 'x'), to: chart.posToVal(left + width, 'x') };
      this.dispatchEvent(new CustomEvent('zoom', { detail }));
    }

    #tell(chart) {
      const { left } = chart.cursor;
      const [from, to] = [left - NEAR_PIXELS, left + NEAR_PIXELS].map(x => chart.posToVal(x, 'x'));
      const near = left < 0 ? [] : this.#plot.marks.filter(mark => mark.from <= to && mark.to >= from);
      const rows = near.slice(0, MOST_TOLD).map(mark => [`swatch ${mark.kind}`, mark.text]);
      if (near.length > MOST_TOLD) rows.push(['muted', `and ${near.length - MOST_TOLD} more`]);
      this.#tip.replaceChildren(
        ...rows.map(([className, textContent]) => Object.assign(document.createElement('span'), { className, textContent })));
      this.#tip.hidden = !rows.length;
      this.#tip.classList.toggle('leftwards', left > chart.over.clientWidth / 2);
    }
  });

  function drawBackdrop(chart, { bands, marks }) {
    const { ctx, bbox: { left, top, width, height } } = chart;
    const pixel = devicePixelRatio;
    const dashed = (colour, x1, y1, x2, y2) => {
      ctx.strokeStyle = colour;
      ctx.beginPath();
      ctx.moveTo(x1, y1);
      ctx.lineTo(x2, y2);
      ctx.stroke();
    };
    const fill = (colour, ...rectangle) => {
      ctx.fillStyle = colour;
      ctx.fillRect(...rectangle);
    };
    ctx.save();
    ctx.beginPath();
    ctx.rect(left, top, width, height);
    ctx.clip();
    ctx.lineWidth = pixel;
    ctx.setLineDash([4 * pixel, 4 * pixel]);
    for (const { low, high } of bands) {
      const upper = high == null ? top - pixel : chart.valToPos(high, 'y', true);
      const lower = low == null ? top + height + pixel : chart.valToPos(low, 'y', true);
      fill('#2f9e5f14', left, upper, width, lower - upper);
      [upper, lower].forEach(y => dashed('#2f8f5b', left, y, left + width, y));
    }
    for (const mark of marks) {
      const x = chart.valToPos(mark.from, 'x', true);
      if (mark.kind === 'alarm') {
        const span = Math.max(2 * pixel, chart.valToPos(mark.to, 'x', true) - x);
        fill('#c2412f1a', x, top, span, height);
        fill('#c2412f', x, top, span, 3 * pixel);
      } else {
        dashed('#5d6b7a', x, top, x, top + height);
        fill('#5d6b7a', x - 3 * pixel, top, 6 * pixel, 6 * pixel);
      }
    }
    ctx.restore();
  }

  // The legend shows each line's own nearest point, which is a null within a gap.
  function nearestOwnPoint(chart, line, nearest, at) {
    if (line === 0) return nearest;
    const [times, values] = [chart.data[0], chart.data[line]];
    let [before, after] = [nearest, nearest];
    while (before >= 0 && values[before] === undefined) before--;
    while (after < times.length && values[after] === undefined) after++;
    if (before < 0 || after === times.length) return nearest;
    if (values[before] === null || values[after] === null) return nearest;
    return at - times[before] <= times[after] - at ? before : after;
  }

  // A value between two gaps has no line to lie on, so it is drawn as a dot. So is a stretch narrower than a pixel.
  function lonePoints(chart, line) {
    const [times, values] = [chart.data[0], chart.data[line]];
    const runs = [[]];
    values.forEach((value, i) => {
      if (value === null) runs.push([]);
      else if (value !== undefined) runs.at(-1).push(i);
    });
    const x = i => chart.valToPos(times[i], 'x');
    return runs.filter(run => run.length && x(run.at(-1)) - x(run[0]) < 1).flat();
  }
})();
