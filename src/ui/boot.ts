// Runs while the page's script is still on its way, and so imports nothing. It is a file, since a host's policy may
// forbid inline scripts. The page works without it, only later.

const { solver } = document.currentScript!.dataset;
const { documentElement } = document;

// A sandboxed frame has neither workers nor storage.
if (window.earlySolver === undefined && origin !== "null") {
  const worker = (window.earlySolver = new Worker(solver!));
  worker.onerror = () => (window.earlySolver = null);

  // The outline should not flash white in the dark.
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  documentElement.dataset.theme = system;
  try {
    documentElement.dataset.theme = localStorage.getItem("newton-paths-theme") ?? system;
  } catch {
    // Storage may be refused.
  }
}
