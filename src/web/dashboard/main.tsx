import { mount } from "../shared/mount.ts";
// The order matters: see mount.ts.

import { storedToken } from "../shared/token.tsx";
import { Dashboard } from "./dashboard.tsx";
import { LiveLot } from "./live-lot.ts";
import "./cards.css";
import "./dashboard.css";

mount(<Dashboard lot={new LiveLot(storedToken())} />);
