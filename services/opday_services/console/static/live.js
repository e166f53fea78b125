// Redraws the page when what it shows has changed. Every page also works without this.
import { drawCharts } from "./charts.js";

const POLL_MILLISECONDS = 2000;
const page = () => document.getElementById("page");
let drawnAt = Date.now();

async function read(address) {
  const response = await fetch(address, { cache: "no-store" });
  if (response.status === 429 || response.status === 503) throw new Error("try again");
  return response.text();
}

function isBeingEdited() {
  const boxes = [...page().querySelectorAll("input[type=checkbox]")];
  return document.activeElement.matches("select") || boxes.some((box) => box.checked !== box.defaultChecked);
}

async function redraw() {
  const fresh = new DOMParser().parseFromString(await read(location.href), "text/html");
  const opened = [...page().querySelectorAll("details")].map((each) => each.open);
  fresh.querySelectorAll("details").forEach((each, place) => (each.open = opened[place] ?? each.open));
  document.querySelector(".who").replaceWith(fresh.querySelector(".who"));
  const plots = new Map([...page().querySelectorAll(".plot")].map((each) => [each.dataset.title, each]));
  for (const plot of fresh.querySelectorAll(".plot")) {
    const drawn = plots.get(plot.dataset.title);
    if (!drawn) continue;
    drawn.dataset.chart = plot.dataset.chart;
    plot.replaceWith(drawn);
  }
  page().replaceWith(fresh.getElementById("page"));
  drawnAt = Date.now();
  await drawCharts();
}

function countDown() {
  const clock = page().querySelector("[data-seconds]");
  if (!clock) return;
  const left = Math.max(0, Math.round(clock.dataset.seconds - (Date.now() - drawnAt) / 1000));
  const [hours, minutes] = [Math.floor(left / 3600), Math.floor(left / 60) % 60];
  clock.textContent = `in ${hours ? `${hours} h ${minutes} min` : `${minutes} min ${left % 60} s`}`;
}

function say(words) {
  const status = document.getElementById("live");
  if (status.textContent !== words) status.textContent = status.dataset.words = words;
}

async function follow() {
  const { state, watch, working } = page().dataset;
  if (!watch) return say("");
  try {
    if (!document.hidden) {
      const stale = working !== undefined || (await read(watch)) !== state;
      if (stale && !isBeingEdited()) await redraw();
      say("live" in page().dataset ? "Live" : "");
    }
  } catch {
    say("Reconnecting");
  }
  setTimeout(follow, POLL_MILLISECONDS);
}

countDown();
setInterval(countDown, 1000);
drawCharts();
follow();
