import { createRoot } from "react-dom/client";
import { startAddressSync } from "../state/address";
import { startDisplay } from "../state/display";
import { resumeLesson } from "../state/lessons";
import { startOffline } from "../state/offline";
import { startPlayback } from "../state/playback";
import { startSolving } from "../state/solving";
import { subscribe } from "../state/store";
import { App } from "./App";
import { listenToThePage } from "./pageEvents";
import { Guard } from "./parts/Guard";
import "./styles/index.css";

startAddressSync();
startSolving();
startDisplay();
startPlayback();
resumeLesson();
listenToThePage();

createRoot(document.getElementById("root")!).render(
  <Guard>
    <App />
  </Guard>,
);

// Fetching the rest of the build for offline use waits until the first picture is up.
const stopWaiting = subscribe(({ solution, failure }) => {
  if (!solution && !failure) return;
  stopWaiting();
  // Where service workers are refused, the page simply needs the network.
  setTimeout(() => startOffline().catch(() => undefined), 300);
});
