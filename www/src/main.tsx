import { render } from "preact";
// The shared styles come first, so that those of a panel win.
import "./styles/tokens.css";
import "./styles/base.css";
import { App } from "./App";
import { startAddress } from "./store/address";
import { startPlayer } from "./store/player";
import { startRunning } from "./store/run";
import { startTheme } from "./store/theme";

startTheme();
startAddress();
startRunning();
startPlayer();
render(<App />, document.getElementById("app")!);
