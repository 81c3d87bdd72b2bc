// Whether another tab has taken up a new release, whose files this page would now be served.

let served = Boolean(navigator.serviceWorker?.controller);
let outdated = false;

navigator.serviceWorker?.addEventListener("controllerchange", () => {
  outdated ||= served;
  served = true;
});

export const isOutdated = () => outdated;
