import { createRoot } from "react-dom/client";
import { startAddressSync } from "../state/address";
import { migrateLectures } from "../state/savedLectures";
import { startDisplay } from "../state/display";
import { startOffline } from "../state/offline";
import { startPacing } from "../state/pace";
import { startPlayback } from "../state/playback";
import { startSolving } from "../state/solving";
import { setState, subscribe } from "../state/store";
import { startWithholding } from "../state/withholding";
import { App } from "./App";
import { listenToThePage } from "./pageEvents";
import { Guard } from "./parts/Guard";
import { addMethodColours } from "./plot/colour";
import "./styles/index.css";

migrateLectures();
startDisplay();
startWithholding();
startPlayback();
startPacing();
listenToThePage();
addMethodColours();

// A lecture's link takes a moment to open, and no other picture should show meanwhile.
void startAddressSync().then(() => {
  // A host that allows every origin gets the script into a sandboxed frame, but a worker still cannot be fetched there.
  if (origin === "null" && import.meta.env.MODE !== "single") {
    setState({ alert: "The solver cannot start in this frame: its sandbox needs allow-same-origin." });
  }
  startSolving();
  createRoot(document.getElementById("root")!).render(
    <Guard>
      <App />
    </Guard>,
  );
});

// Fetching the rest of the build waits until the first picture is up.
const stopWaiting = subscribe(({ solution, failure }) => {
  if (!solution && !failure) return;
  stopWaiting();
  // Where service workers are refused, the page simply needs the network.
  setTimeout(() => startOffline().catch(() => undefined), 300);
});
