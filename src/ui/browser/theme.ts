import { useSettings, type Settings } from '../../state/settings.ts';

export function startTheme(): void {
  const apply = ({ theme }: Settings) => {
    document.documentElement.dataset.theme = theme;
  };
  apply(useSettings.getState());
  useSettings.subscribe(apply);
}
