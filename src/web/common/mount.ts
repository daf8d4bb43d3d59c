// Each page imports this first: the protocol's schemas would otherwise probe for eval, which the policy forbids.
import { type ComponentChild, h, render } from "preact";
import { config } from "zod";
import { Footer } from "./footer.tsx";
import "./base.css";
import "./controls.css";

config({ jitless: true });

export const mount = (page: ComponentChild): void =>
  render([page, h(Footer, null)], document.getElementById("page") as HTMLElement);
