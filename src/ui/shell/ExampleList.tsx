import { useApp } from '../../state/app.ts';
import { EXAMPLES } from './examples.ts';

export function ExampleList() {
  return (
    <div className="examples">
      {EXAMPLES.map(({ title, story, screen, href }) => (
        <a key={title} href={href} onClick={() => useApp.setState({ story: { text: story, screen } })}>
          <strong>{title}</strong> <span>{story}</span>
        </a>
      ))}
    </div>
  );
}
