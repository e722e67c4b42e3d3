import { loadCore } from "../boot/load-core";

void loadCore();
