import { type ComponentProps, type ReactElement, type ReactNode, useId } from 'react';

interface Labelled {
  label: string;
  hint?: ReactNode;
  /** Where a table's heading already says it. */
  isLabelHidden?: boolean;
}

type Ties = { id: string; 'aria-describedby'?: string };

function Wrap({
  label,
  hint,
  isLabelHidden,
  control,
}: Labelled & { control(ties: Ties): ReactElement }): ReactElement {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={isLabelHidden ? 'unseen' : undefined}>
        {label}
      </label>
      {control({ id, 'aria-describedby': hint ? `${id}hint` : undefined })}
      {hint && <small id={`${id}hint`}>{hint}</small>}
    </div>
  );
}

export function Field({
  label,
  hint,
  isLabelHidden,
  ...input
}: Labelled & ComponentProps<'input'>): ReactElement {
  return <Wrap {...{ label, hint, isLabelHidden }} control={(ties) => <input {...ties} {...input} />} />;
}

export function TextArea({ label, hint, ...input }: Labelled & ComponentProps<'textarea'>): ReactElement {
  return <Wrap {...{ label, hint }} control={(ties) => <textarea {...ties} {...input} />} />;
}

export type Options = (readonly [value: string | number, label: string])[];

export function Select({
  label,
  hint,
  isLabelHidden,
  options,
  ...input
}: Labelled & ComponentProps<'select'> & { options: Options }): ReactElement {
  const control = (ties: Ties) => (
    <select {...ties} {...input}>
      {options.map(([value, text]) => (
        <option key={value} value={value}>
          {text}
        </option>
      ))}
    </select>
  );
  return <Wrap {...{ label, hint, isLabelHidden, control }} />;
}

export function Tick({ label, hint, ...input }: Labelled & ComponentProps<'input'>): ReactElement {
  const id = useId();
  return (
    <div className="tick">
      <input type="checkbox" id={id} aria-describedby={hint ? `${id}hint` : undefined} {...input} />
      <label htmlFor={id}>{label}</label>
      {hint && <small id={`${id}hint`}>{hint}</small>}
    </div>
  );
}

interface TicksProps extends Labelled {
  name: string;
  options: Options;
  chosen: readonly string[];
  /** Whether ticking none means all. */
  isFilter?: boolean;
}

export function Ticks({ label, hint, name, options, chosen, isFilter }: TicksProps): ReactElement {
  return (
    <fieldset>
      <legend>{label}</legend>
      {hint && <small>{hint}</small>}
      <div className="ticks">
        {options.map(([value, text]) => (
          <Tick
            key={value}
            label={text}
            name={`${name}[]`}
            value={value}
            defaultChecked={chosen.includes(String(value))}
            data-as={isFilter ? 'list' : undefined}
          />
        ))}
      </div>
    </fieldset>
  );
}
