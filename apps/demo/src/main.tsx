import { render } from "preact";
import { followLink } from "./state/link.js";
import "./styles/theme.css";
import "./styles/layout.css";
import "./styles/picture.css";
import "./styles/panels.css";
import "./styles/editor.css";
import { App } from "./views/app.js";

followLink();
addEventListener("hashchange", followLink);
render(<App />, document.getElementById("app") as HTMLElement);
