/** @import { DeviceHandle } from "../api/device.js" */
/** @import { Action, Property } from "../api/types.js" */
import { fill, h } from "../ui/dom.js";
import { form, formDialog } from "../ui/form.js";
import { words } from "../ui/format.js";
import { badge, button, controls, empty, json, panel, toggle } from "../ui/widgets.js";

const HOLDS = {
  "": "If offline: as usual",
  PT0S: "If offline: fail",
  PT10M: "Hold for 10 minutes",
  P1D: "Hold for a day",
};

/** Every network driver declares these, but only a device on a Wi-Fi of its own has them. */
const WIFI = ["wifiSsid", "wifiSignal", "wifiBitRate"];

/** @type {(device: DeviceHandle, property: Property) => HTMLElement} */
function propertyRow(device, { name, description, schema, writable }) {
  const label = words(name);
  const cell = h("div", "row end");
  const change = () =>
    formDialog(`Change ${label.toLowerCase()}`, {
      schema: { description, ...schema, title: label },
      value: device.now.properties[name],
      verb: "Set",
      submit: (value) => device.set(name, value),
    });
  const mayWrite = writable && device.gateway.can("control");
  device.follow(
    (now) => now.properties[name],
    (value) => {
      if (mayWrite && typeof value === "boolean") {
        const control = toggle(label, value, (on) => device.set(name, on));
        control.lastElementChild?.classList.add("unseen");
        fill(cell, control);
      } else {
        fill(cell, json(value), mayWrite && button(`Change ${label}`, change, { icon: "edit", bare: true }));
      }
    },
  );
  return h("div", "entry", h("div", "title", h("strong", {}, label), h("small", "muted", description)), cell);
}

/** @type {(device: DeviceHandle, action: Action) => HTMLElement} */
function actionForm(device, action) {
  const outcome = h("div", { class: "stack", role: "status" });
  const holds = Object.entries(HOLDS).map(([value, text]) => h("option", { value }, text));
  const hold = h("select", { "aria-label": "If the device is offline" }, holds);
  const fields = form({
    schema: action.input,
    verb: "Run",
    beside: !action.realTime && hold,
    async submit(input) {
      fill(outcome);
      const options = { queueFor: hold.value || undefined };
      const { status, output } = await device.gateway.invoke(device.id, action.name, input, options);
      const told = output && JSON.stringify(output) !== "{}";
      fill(outcome, h("div", "row", badge(status)), told && h("pre", {}, JSON.stringify(output, null, 2)));
    },
  });
  return controls(device.gateway.can("control"), fields, outcome);
}

/** @type {(device: DeviceHandle, action: Action) => HTMLElement} */
function actionRow(device, action) {
  const title = h("span", "title", h("strong", {}, words(action.name)), h("small", "muted", action.description));
  const row = h("details", "action", h("summary", {}, title));
  row.addEventListener("toggle", () => row.append(actionForm(device, action)), { once: true });
  return row;
}

/**
 * Everything that a device declares, so that any driver has a page.
 * @param {DeviceHandle} device
 */
export function generatedControls(device) {
  const properties = device.description.properties
    .filter(({ name }) => !WIFI.includes(name) || device.now.settings.wifi || name in device.now.properties)
    .map((property) => propertyRow(device, property));
  const actions = device.description.actions.map((action) => actionRow(device, action));
  return h(
    "div",
    "halves",
    panel("Properties", null, properties.length ? h("div", {}, properties) : empty("list", "It has no properties")),
    panel("Actions", null, actions.length ? h("div", {}, actions) : empty("play", "It has no actions")),
  );
}
