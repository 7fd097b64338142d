import { createRoot } from "react-dom/client";
import { Tasks } from "./tasks.tsx";
import "./style.css";

createRoot(document.querySelector("main")!).render(<Tasks />);
