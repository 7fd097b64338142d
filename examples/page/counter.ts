// Try it: deno run -A cli.ts examples/page/index.html --bundle --serve
import styles from "./counter.module.css";

const button = document.querySelector("button")!;
let clicks = 0;

button.className = styles.counter;
button.onclick = () => button.textContent = `Clicked ${++clicks} times`;
