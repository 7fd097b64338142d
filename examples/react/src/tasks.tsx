// Add a few tasks, then edit this file or the stylesheet. The page changes, and the tasks stay.
import { useState } from "react";

interface Task {
  readonly text: string;
  readonly isDone: boolean;
}

export function Tasks() {
  const [tasks, setTasks] = useState<readonly Task[]>([]);
  const add = (form: FormData) => setTasks([...tasks, { text: String(form.get("text")), isDone: false }]);
  const toggle = (chosen: Task) =>
    setTasks(tasks.map((task) => task === chosen ? { ...task, isDone: !task.isDone } : task));

  return (
    <>
      <h1>Tasks</h1>
      <form action={add}>
        <input name="text" aria-label="New task" placeholder="What is there to do?" required />
        <button type="submit">Add</button>
      </form>
      <ul>
        {tasks.map((task, index) => (
          <li key={index}>
            <label>
              <input type="checkbox" checked={task.isDone} onChange={() => toggle(task)} />
              {task.text}
            </label>
          </li>
        ))}
      </ul>
      <footer>{tasks.filter(({ isDone }) => isDone).length} of {tasks.length} done</footer>
    </>
  );
}
