import { instance } from "@viz-js/viz";
import { announce } from "../boot/handshake";

void announce(instance());
