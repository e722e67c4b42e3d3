import { render } from "preact";
import { startWorker } from "./boot/workers";

const app = document.getElementById("app")!;
render(<p role="status">Loading</p>, app);
Promise.all([startWorker("core"), startWorker("layout")]).then(
  () => render(<p role="status">Ready</p>, app),
  (error: Error) => render(<p role="alert">{error.message}</p>, app),
);
