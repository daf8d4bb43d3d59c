import { mount } from "../common/mount.ts";
// The order matters: see mount.ts.

import { PhonePage } from "./phone-page.tsx";
import { WatchedCar } from "./watched-car.ts";
import "./phone.css";

// A ticket is lower-case hex, but a link may have been retyped, or have picked up a full stop in a message.
const ticket = /^\/t\/([0-9a-z]{1,200})/i.exec(location.pathname)?.[1].toLowerCase();

mount(<PhonePage car={new WatchedCar(ticket)} />);
