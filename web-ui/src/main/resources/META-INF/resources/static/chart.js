// <setpoint-chart>: lines over time, drawn by uPlot from the `plot` property:
//   { zone, from, to, unit, times: [epoch seconds], lines: [{ label, colour, values }], limits: [number] }
// A null value is a gap, and is drawn as one.
(() => {
  const HEIGHT = 220;
  const AXIS = { stroke: '#5d6b7a', font: '11px Inter, system-ui, sans-serif', ticks: { show: false } };
  const GRID = { stroke: '#edf0f3', width: 1 };
  const DAY = 86400;

  customElements.define('setpoint-chart', class extends HTMLElement {
    #plot;
    #chart;
    #shape;
    #resizes = new ResizeObserver(() => this.#chart?.setSize(this.#size()));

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
      return { width: this.clientWidth, height: HEIGHT };
    }

    #draw() {
      if (!this.#plot || !this.isConnected) return;
      const { times, lines, zone, unit } = this.#plot;
      const data = [times, ...lines.map(line => line.values)];
      const shape = JSON.stringify([zone, unit, lines.map(line => line.label)]);
      if (this.#chart && shape === this.#shape) {
        // New data goes into the old chart, which keeps the cursor and the lines that were switched off.
        this.#chart.setData(data);
        return;
      }
      this.#chart?.destroy();
      this.#shape = shape;
      this.#chart = new uPlot(this.#options(), data, this);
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
        cursor: { y: false, drag: { x: false, y: false } },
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
        hooks: { draw: [chart => this.#drawLimits(chart)] },
      };
    }

    #valueRange(min, max) {
      const values = [min, max, ...this.#plot.limits].filter(value => value != null);
      return values.length ? uPlot.rangeNum(Math.min(...values), Math.max(...values), 0.1, true) : [0, 1];
    }

    #drawLimits(chart) {
      const { ctx, bbox } = chart;
      ctx.save();
      ctx.strokeStyle = '#c2412f';
      ctx.lineWidth = devicePixelRatio;
      ctx.setLineDash([4 * devicePixelRatio, 4 * devicePixelRatio]);
      ctx.beginPath();
      for (const limit of this.#plot.limits) {
        const y = chart.valToPos(limit, 'y', true);
        ctx.moveTo(bbox.left, y);
        ctx.lineTo(bbox.left + bbox.width, y);
      }
      ctx.stroke();
      ctx.restore();
    }
  });

  // A value between two gaps has no line to lie on, so it is drawn as a dot.
  function lonePoints(chart, line) {
    const values = chart.data[line];
    return [...values.keys()].filter(i => values[i] != null && values[i - 1] == null && values[i + 1] == null);
  }
})();
