import type { ComponentProps, ReactElement } from 'react';
import { Icon, type IconName } from './icon';

export type Emphasis = 'primary' | 'secondary' | 'quiet';

export function Button({
  emphasis = 'primary',
  ...props
}: ComponentProps<'button'> & { emphasis?: Emphasis }): ReactElement {
  return <button type="button" className={`button ${emphasis}`} {...props} />;
}

interface ChoiceProps extends ComponentProps<'button'> {
  icon: IconName;
  label: string;
  note: string;
}

/** One row of a `choices` list. */
export function Choice({ icon, label, note, ...props }: ChoiceProps): ReactElement {
  return (
    <li>
      <button type="button" className="choice" {...props}>
        <Icon name={icon} />
        <span className="choice-text">
          <strong>{label}</strong> <span className="muted">{note}</span>
        </span>
        <Icon name="next" />
      </button>
    </li>
  );
}
