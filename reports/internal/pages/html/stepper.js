// Each stepper arrives showing its wrong step. This draws the others.
// Text of the results is only ever set as text.
for (const figure of document.querySelectorAll(".stepper")) {
  const { steps, earlier = 0, wrong = 0, used, meant } = JSON.parse(figure.dataset.replay);
  const part = (selector) => figure.querySelector(selector);
  const code = part(".code"), machine = part(".machine"), stack = part(".stack"), slider = part("input");
  const lines = new Map([...code.children].map((line) => [Number(line.dataset.line), line]));
  const largestWord = 8;
  let now = wrong;

  const element = (tag, classes, ...children) => {
    const made = document.createElement(tag);
    made.className = classes.filter(Boolean).join(" ");
    made.append(...children.filter(Boolean));
    return made;
  };

  // A step holds only what has changed since the one before.
  const machineBefore = (index) => {
    const registers = new Map(), words = new Map();
    let output = "";
    for (const step of steps.slice(0, index + 1)) {
      step.registers?.forEach((register) => registers.set(register.name, register.value));
      step.gone?.forEach((address) => words.delete(address));
      step.words?.forEach((word) => words.set(word.at, word));
      output += step.output ?? "";
    }
    return { registers, words, output };
  };

  const drawStack = ({ registers, words }, previous) => {
    const rows = new Map(), children = [];
    let above;
    for (const word of [...words.values()].sort((a, b) => b.at - a.at)) {
      const marks = [word.at === used && "used", word.at === meant && "meant"].filter((mark) => mark && now === wrong);
      const pointers = [...registers].filter(([, value]) => value === String(word.at));
      const changed = previous.words.get(word.at)?.value !== word.value;
      const row = element("div", ["word", above - word.at > largestWord && "gap", word.link && "link", changed && "changed", ...marks],
        element("span", ["at"], String(word.at)),
        element("span", ["name"], word.name),
        element("span", ["marks"], ...marks.map((mark) => element("i", [mark], mark)), ...pointers.map(([name]) => element("i", [], name))),
        element("span", ["value"], word.value));
      children.push(...(word.frame ? [element("div", ["frame"], word.frame)] : []), row);
      rows.set(word.at, row);
      above = word.at;
    }
    stack.replaceChildren(...children);
    stack.append(arrows(words, rows));
    return rows;
  };

  // Each static link that leads to a word in the picture gets an arrow to it.
  const arrows = (words, rows) => {
    const shape = (tag) => document.createElementNS("http://www.w3.org/2000/svg", tag);
    const picture = shape("svg"), middle = (row) => row.offsetTop + row.offsetHeight / 2;
    picture.setAttribute("aria-hidden", "true");
    for (const word of words.values()) {
      const target = word.link && rows.get(Number(word.value));
      if (target) {
        const from = middle(rows.get(word.at)) + 3, to = middle(target) - 3, lane = 14 + 7 * (picture.children.length % 4);
        picture.appendChild(shape("path")).setAttribute("d", `M1 ${from}H${lane}V${to}H3m5 -4l-5 4l5 4`);
      }
    }
    return picture;
  };

  // reveal scrolls one pane, and never the page.
  const reveal = (pane, row, margin) => {
    if (!row) return;
    const outer = pane.getBoundingClientRect(), inner = row.getBoundingClientRect();
    margin = Math.min(margin, (outer.height - inner.height) / 2);
    pane.scrollTop += Math.max(0, inner.bottom + margin - outer.bottom) - Math.max(0, outer.top + margin - inner.top);
  };

  const describe = () => {
    const distance = Math.abs(now - wrong);
    const place = now === wrong ? "the wrong one is about to run" : `${distance} ${now < wrong ? "before" : "after"} the wrong one`;
    return `step ${earlier + now + 1} · ${place}`;
  };

  const show = (index, margin = 60) => {
    now = Math.max(0, Math.min(steps.length - 1, index));
    const state = machineBefore(now), previous = machineBefore(Math.max(0, now - 1));
    figure.classList.toggle("elsewhere", now !== wrong);
    slider.value = now;
    slider.ariaValueText = `${describe()}: ${lines.get(steps[now].line)?.textContent.trim() ?? "the machine's own code"}`;
    part(".status").textContent = describe();
    part("[data-move='-1']").ariaDisabled = now === 0;
    part("[data-move='1']").ariaDisabled = now === steps.length - 1;
    part(".return").ariaDisabled = now === wrong;

    code.querySelector(".now")?.classList.remove("now");
    lines.get(steps[now].line)?.classList.add("now");
    reveal(code, lines.get(steps[now].line), margin);

    part(".registers").replaceChildren(...[...state.registers].map(([name, value]) =>
      element("li", [previous.registers.get(name) !== value && "changed"], element("b", [], name), ` ${value}`)));
    const rows = [...drawStack(state, previous).values()];
    const pointedAt = rows.findLast((row) => row.querySelector("i"));
    reveal(machine, rows.findLast((row) => row.matches(".changed")) ?? pointedAt, 60);
    part(".printed code").textContent = state.output;
  };

  const keys = {
    ArrowLeft: () => now - 1, ArrowRight: () => now + 1, Home: () => 0, End: () => steps.length - 1, w: () => wrong, W: () => wrong,
  };
  figure.addEventListener("keydown", (event) => {
    if (Object.hasOwn(keys, event.key) && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      show(keys[event.key]());
    }
  });
  slider.addEventListener("input", () => show(slider.valueAsNumber));
  part(".return").addEventListener("click", () => show(wrong, Infinity));
  for (const button of figure.querySelectorAll("[data-move]")) {
    button.addEventListener("click", () => show(now + Number(button.dataset.move)));
  }
  code.addEventListener("click", (event) => {
    const line = Number(event.target.closest(".runs")?.dataset.line);
    const later = steps.findIndex((step, i) => i > now && step.line === line), earliest = steps.findIndex((step) => step.line === line);
    if (earliest >= 0) show(later >= 0 ? later : earliest, 0);
  });

  steps.forEach((step) => lines.get(step.line)?.classList.add("runs"));
  part(".track").style.setProperty("--wrong", wrong / Math.max(1, steps.length - 1));
  part(".controls").hidden = part(".keys").hidden = false;
  part(".printed").hidden = !steps.some((step) => step.output);
  figure.classList.add("live");
  show(wrong, Infinity);
  // Nothing can be measured in a folded cause, so it is drawn again when it opens.
  new ResizeObserver(() => show(now, Infinity)).observe(code);
}
