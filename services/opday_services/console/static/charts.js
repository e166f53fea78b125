// Has Plotly draw the charts that `charts.py` describes. It is loaded only once a page has one.
const COLOURS = 7;
const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
// Plotly reads tags in any text, and a name may have some.
const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const written = (value, unit) =>
  value
    .toLocaleString("en-US", { minimumFractionDigits: unit.startsWith("$") ? 2 : 0, maximumFractionDigits: 4 })
    .replace("-", "−");
const CONFIG = {
  responsive: true,
  displaylogo: false,
  showTips: false,
  doubleClick: "reset",
  modeBarButtons: [["zoom2d", "pan2d", "zoomIn2d", "zoomOut2d", "resetScale2d"]],
};
let library;

// Hovering finds the nearest point, so each stretch has one just inside either end.
function traces(chart, place) {
  const stretches = chart.labels.map((_, at) => chart.edges.slice(at, at + 2));
  const ends = stretches.flat().map(place);
  const inside = stretches.flatMap(([from, to]) => [from + (to - from) / 1e3, to - (to - from) / 1e3]).map(place);
  const twice = (values) => values.flatMap((each) => [each, each]);
  const probe = (values, text, color) => ({
    x: inside,
    y: twice(values.map((each) => each ?? chart.base)),
    text: twice(text),
    hovertemplate: "%{text}<extra></extra>",
    mode: "markers",
    marker: { color, size: 8, maxdisplayed: 1 },
    selectedpoints: [],
    unselected: { marker: { opacity: 0 } },
    showlegend: false,
  });
  let coloured = 0;
  const lines = chart.lines.flatMap(({ name, style, values, lane }, group) => {
    const color = colour(["limit", "faint"].includes(style) ? "soft" : `c${1 + (coloured++ % COLOURS)}`);
    const line = { color, width: 1.6, dash: style === "limit" ? "dot" : "solid", simplify: false };
    const text = values.map((each) => `${plain(name)}: ${each === null ? "none" : written(each, chart.unit)}`);
    const shading = style === "filled" ? { fill: "tozeroy", fillcolor: `${color}24` } : {};
    const legendgroup = `line ${group}`;
    const stacking = { x: inside, stackgroup: "all", fillcolor: `${color}d0`, line: { width: 0 } };
    const drawn = { x: ends, y: twice(values), name: plain(name), mode: "lines", line, hoverinfo: "skip", legendgroup };
    const uid = `-lane${lane}-${group}`; // it becomes a class, by which the style sheet shifts the line
    return [
      { ...probe(values, text, color), ...shading, legendgroup },
      { ...drawn, ...(style === "stacked" ? stacking : {}), uid },
    ];
  });
  return [probe(chart.labels.map(() => null), chart.labels, "rgba(0,0,0,0)"), ...lines];
}

function marked({ x, y, label }, edges) {
  const line = { color: colour("c2"), width: 1, dash: "dot" };
  const trace = { x: [0, x, x], y: [y, y, 0], mode: "lines+markers", line, marker: { size: [0, 10, 0], opacity: 1 } };
  const note = { x, y, text: plain(label), showarrow: false, yanchor: "bottom", yshift: 6 };
  const xanchor = ["left", "center", "right"][Math.min(2, Math.floor((3 * x) / edges.at(-1)))];
  return [{ ...trace, hoverinfo: "skip", showlegend: false }, { ...note, xanchor, font: { size: 13, color: colour("ink") } }];
}

async function draw(plot) {
  const chart = JSON.parse(plot.dataset.chart);
  const place = chart.is_time ? (second) => new Date(second * 1000).toISOString().slice(0, -1) : (mw) => mw;
  const whole = [chart.edges[0], chart.edges.at(-1)].map(place);
  const range = plot.layout?.uirevision === String(whole) ? plot.layout.xaxis.range : whole; // a live redraw keeps the zoom
  const axis = { gridcolor: colour("rule"), zerolinecolor: colour("rule"), automargin: true };
  const [mark, note] = chart.mark ? marked(chart.mark, chart.edges) : [];
  const isRange = chart.is_time && chart.edges.at(-1) - chart.edges[0] > 25 * 3600;
  const rowsBelow = 1 + isRange + Boolean(chart.x_label);
  const layout = {
    uirevision: String(whole),
    margin: { l: 52, r: 12, t: 22, b: 24 },
    font: { family: getComputedStyle(plot).fontFamily, size: 11, color: colour("soft") },
    paper_bgcolor: colour("panel"),
    plot_bgcolor: colour("panel"),
    showlegend: chart.lines.length > 1 || chart.lines[0].name !== plot.dataset.title,
    legend: { orientation: "h", x: 0, y: -0.11 * rowsBelow, tracegroupgap: 0, traceorder: "normal" },
    modebar: { bgcolor: colour("panel"), color: colour("soft"), activecolor: colour("link") },
    dragmode: matchMedia("(pointer: coarse)").matches ? false : "zoom", // a finger scrolls the page
    hovermode: "x unified",
    hoverdistance: -1,
    hoverlabel: { bgcolor: colour("panel"), bordercolor: colour("rule"), font: { size: 12, color: colour("ink") } },
    annotations: note ? [note] : [],
    xaxis: {
      ...axis,
      range,
      type: chart.is_time ? "date" : "linear",
      showgrid: false,
      tickangle: 0,
      tickformatstops: chart.is_time ? timeFormats(isRange) : [],
      title: { text: chart.x_label, standoff: 4, font: { size: 11 } },
      unifiedhovertitle: { text: chart.unit },
      spikecolor: colour("soft"),
      spikethickness: -2,
    },
    yaxis: { ...axis, title: { text: chart.unit, standoff: 6, font: { size: 11 } }, exponentformat: "none", nticks: 7, ticklabelstandoff: 4 },
  };
  const isNew = !plot.data;
  await Plotly.react(plot, [...traces(chart, place), ...(mark ? [mark] : [])], layout, CONFIG);
  if (isNew && chart.is_time) plot.on("plotly_relayout", () => zoomOthersLike(plot));
}

function zoomOthersLike(plot) {
  const { range } = plot.layout.xaxis;
  for (const other of document.querySelectorAll(".plot")) {
    const axis = other.layout?.xaxis;
    if (axis?.type !== "date" || String(axis.range) === String(range)) continue;
    Plotly.update(other, {}, { "xaxis.range": [...range] }); // unlike `relayout`, this is not echoed
  }
}

function timeFormats(isRange) {
  const [minute, day] = [60_000, 86_400_000];
  const date = isRange ? "\n%b %-d" : "";
  return [
    { dtickrange: [null, minute - 1], value: `%H:%M:%S${date}` },
    { dtickrange: [minute, day - 1], value: `%H:%M${date}` },
    { dtickrange: [day, null], value: "%b %-d" },
  ];
}

// As it loads, Plotly's map library makes an inline style and a test image, which the policy forbids.
// No page has a map, so until then it is handed inert elements instead.
async function load() {
  const create = document.createElement.bind(document);
  document.createElement = (tag, ...rest) => create(["style", "img"].includes(tag) ? "template" : tag, ...rest);
  try {
    await new Promise((onload, onerror) => {
      document.head.append(Object.assign(create("script"), { src: document.body.dataset.plotly, onload, onerror }));
    });
  } catch (error) {
    library = undefined; // the next redraw tries again
    throw error;
  } finally {
    delete document.createElement;
  }
}

export async function drawCharts() {
  const plots = document.querySelectorAll(".plot");
  if (!plots.length) return;
  library ??= load();
  await library;
  await Promise.all([...plots].map(draw));
}

matchMedia("(prefers-color-scheme: dark)").addEventListener("change", drawCharts);
