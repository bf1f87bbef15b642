import type { ButtonHTMLAttributes, ComponentChildren, JSX } from 'preact';

/** The drawings are CSS masks in styles/icons.css, which keeps them out of each block's HTML. */
export type IconName =
  | 'edit'
  | 'run'
  | 'copy'
  | 'check'
  | 'reset'
  | 'open'
  | 'download'
  | 'up'
  | 'down'
  | 'add'
  | 'close'
  | 'undo'
  | 'redo';

interface Props extends Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'icon'> {
  icon?: IconName;
  isPrimary?: boolean;
  children?: ComponentChildren;
}

export function Button({ icon, isPrimary, ...rest }: Props): JSX.Element {
  return (
    <button
      type="button"
      class={isPrimary ? 'button primary' : 'button'}
      data-icon={icon}
      {...rest}
    />
  );
}
