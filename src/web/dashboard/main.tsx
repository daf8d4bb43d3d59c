import { mount } from "../common/mount.ts";
// The order matters: see mount.ts.

import { storedToken } from "../common/token.tsx";
import { Dashboard } from "./dashboard.tsx";
import { LiveLot } from "./live-lot.ts";
import "./cards.css";
import "./dashboard.css";

mount(<Dashboard lot={new LiveLot(storedToken())} />);
