import { useApp } from '../../state/app.ts';
import { BytesScreen } from '../bytes/BytesScreen.tsx';
import { Boundary } from '../controls/Boundary.tsx';
import { onDemand } from '../controls/onDemand.tsx';
import { ValueScreen } from '../value/ValueScreen.tsx';
import { FileDrop } from './FileDrop.tsx';
import { Header } from './Header.tsx';
import { Messages } from './Messages.tsx';
import './shell.css';

const LayoutScreen = onDemand(
  'The Layout screen',
  async () => (await import('../layout/LayoutScreen.tsx')).LayoutScreen,
);

export function App() {
  const screen = useApp((state) => state.screen);
  return (
    <div className="app" data-screen={screen}>
      <Header />
      <Messages />
      <main>
        <Boundary name="This screen" resetKey={screen}>
          {screen === 'value' && <ValueScreen />}
          {screen === 'bytes' && <BytesScreen />}
          {screen === 'layout' && <LayoutScreen />}
        </Boundary>
      </main>
      <FileDrop />
    </div>
  );
}
