import type { VNode } from "preact";
import { addressOf } from "./addresses.ts";

export function Footer(): VNode {
  return (
    <footer class="footer">
      <a href={addressOf("licences.txt")} rel="license">
        Licences
      </a>
    </footer>
  );
}
