import { CAPTURE, on, swallow } from "../../core/events.js";
const DOUBLE_PRESS = { time: 500, distance: 8 };
function acceptOnlyFreshPresses(dialog, cause, signal) {
  function isSecondHalf(click) {
    if (click.detail > 1) return true;
    if (!cause || click.detail === 0 || cause.detail === 0) return false;
    const isNear = Math.hypot(click.clientX - cause.clientX, click.clientY - cause.clientY) < DOUBLE_PRESS.distance;
    return isNear && click.timeStamp - cause.timeStamp < DOUBLE_PRESS.time;
  }
  let hasFreshKey = false;
  on(dialog, "keydown", signal, (event) => {
    if (!event.repeat) hasFreshKey = true;
    else if (event.key === "Enter" || event.key === " ") event.preventDefault();
  });
  on(dialog, "keyup", signal, (event) => {
    if (!hasFreshKey) event.preventDefault();
  });
  const onClick = (event) => {
    if (isSecondHalf(event)) swallow(event);
  };
  on(dialog, "click", signal, onClick, CAPTURE);
}
export {
  acceptOnlyFreshPresses
};
//# sourceMappingURL=fresh-press.js.map
