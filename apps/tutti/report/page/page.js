// The heading, the findings and the controls.

const figures = JSON.parse(byId("figures").textContent, (key, value) =>
  typeof value === "string" ? printable(value) : value,
);

const crowding = ({ranks, cores}) =>
  `${plural(ranks, "rank")} on ${plural(Number(digits(cores)), "core")}`;

const card = (before, figure, after) => html("div", {}, before, html("b", {}, figure), after);

// A federate that waits for a core seems to compute, so on shared cores none is singled out.
function causeCard(pairs) {
  const [shared] = figures.shared_cores;
  if (shared) return card("The cores were shared", crowding(shared), "so no federate is blamed");
  const all = holders(pairs);
  const worst = all.find((each) => each.holder !== null);
  if (!worst) return card("Held the others back most", "no federate", "");
  return card(
    "Held the others back most",
    nameTag(worst.holder),
    `${percent(delayOf(worst), sum(all, delayOf))} of their waiting` +
      (all[0] === worst
        ? ""
        : `; ${percent(delayOf(all[0]), sum(all, delayOf))} was for no federate`),
  );
}

function drawFindings() {
  const {federates, held_back: pairs, traffic, start, end} = view.federation;
  const whole = sum(federates, joinedSeconds);
  const spent = (key) => sum(federates, (federate) => federate.seconds[key]);
  const [longest] = ranked(Object.keys(activities).slice(1), spent);
  const onRanks = new Set(federates.map((federate) => federate.rank)).size;
  byId("findings").replaceChildren(
    card(
      "The federation ran for",
      duration(end - start),
      `${plural(federates.length, "federate")} on ${plural(onRanks, "rank")}`,
    ),
    card(
      "Its federates computed for",
      `${percent(spent("computing"), whole)} of the time`,
      `${activities[longest].label}: ${percent(spent(longest), whole)}`,
    ),
    causeCard(pairs),
    card(
      "Delivered",
      plural(sum(traffic, messagesOf), "message"),
      `${bytes(sum(traffic, (pair) => pair.bytes))} of values and tags`,
    ),
  );
}

function draw() {
  byId("tip").hidden = true;
  byId("title").replaceChildren("Where the time went in ", html("bdi", {}, view.federation.name));
  drawFindings();
  drawProgress();
  drawActivity();
  drawBlame();
  drawTraffic();
}

function choose(place) {
  Object.assign(view, {federation: figures.federations[place], picked: null});
  byId("federation").value = place;
  byId("filter").value = "";
  draw();
}

function introduce() {
  const {trace, ranks, complete, federations} = figures;
  const hosts = new Set(ranks.map((rank) => rank.host));
  const clockError = largest(ranks, (rank) => rank.clock_error);
  const until = largest(ranks, (rank) => rank.until);
  document.title = `${trace}: Tutti report`;
  byId("facts").textContent =
    `${trace}: ${plural(ranks.length, "rank")} on ` +
    (hosts.size === 1 ? [...hosts][0] : plural(hosts.size, "host")) +
    (clockError > 0 ? `, with clocks set to within ${duration(clockError)}` : "") +
    ". Wall time counts from the start of the RTI.";

  const warnings = [];
  if (!complete) {
    warnings.push(
      "The job was still running, or had died, so this covers only " +
        (until > 0 ? `its first ${duration(until)}.` : "its start."),
    );
    const behind = [...ranks.keys()].filter((rank) => ranks[rank].until < until - 1);
    if (behind.length > 0) {
      warnings.push(
        `Finished or fallen silent before then: rank ${behind.slice(0, 12).join(", ")}` +
          `${behind.length > 12 ? " and more" : ""}.`,
      );
    }
  }
  if (figures.shared_cores.length > 0) {
    const [first, ...more] = figures.shared_cores;
    warnings.push(
      `${first.host} ran ${crowding(first)}${first.by_quota ? ", by a CPU quota" : ""}` +
        (more.length > 0 ? `, and ${plural(more.length, "other host")} shared cores too` : "") +
        ". A federate that waits for a core counts as computing, and is charged with the others’ " +
        "waits. Give each rank a core before you look for a slow federate.",
    );
  }
  if (federations.length === 0) warnings.push("No federate had joined.");
  byId("warning").textContent = warnings.join(" ");
  byId("warning").hidden = warnings.length === 0;
}

introduce();
if (figures.federations.length > 0) {
  const {federations} = figures;
  byId("report").hidden = false;
  byId("chooser").hidden = federations.length === 1;
  byId("federation").append(
    ...federations.map(({name}, place) => html("option", {value: place}, name)),
  );
  byId("federation").onchange = (event) => choose(Number(event.target.value));
  byId("filter").oninput = drawActivity;
  byId("all").onclick = () => {
    view.all = !view.all;
    drawActivity();
  };
  choose(
    ranked([...federations.keys()], (place) => sum(federations[place].federates, joinedSeconds))[0],
  );
}
