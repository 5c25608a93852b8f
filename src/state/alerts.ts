import { getState, isCurrent, setState, subscribe } from "./store";

/** An alert is about the work as it stood. It goes once that work has been changed, and solves. Returns a way to stop. */
export function dismissOutdatedAlerts(): () => void {
  let about = getState().scenario;
  return subscribe((state, before) => {
    if (state.alert !== before.alert) about = state.scenario;
    else if (state.alert && state.scenario !== about && isCurrent(state)) setState({ alert: null });
  });
}
