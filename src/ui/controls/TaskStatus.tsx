import type { Task } from '../hooks/useTask.ts';

import { Visible } from './Visible.tsx';

/** Progress with a way to cancel, or why the work stopped with a way to run it again. */
export function TaskStatus({
  task,
  doing,
}: {
  task: Omit<Task<unknown>, 'value' | 'latest'>;
  doing: string;
}) {
  if (task.status === 'idle' || task.status === 'done') return null;
  if (task.status === 'running') {
    return (
      <span className="toolbar task-running">
        <progress aria-label={doing} value={task.progress} /> <span className="dim">{doing}…</span>
        <button onClick={task.cancel}>Cancel</button>
      </span>
    );
  }
  return (
    <span className="toolbar" role="alert">
      <span className={task.error ? 'error' : 'dim'}>
        <Visible text={task.error ?? 'Cancelled.'} />
      </span>
      <button onClick={task.retry}>Try again</button>
    </span>
  );
}
