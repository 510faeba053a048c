import type { LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';

const LOOKS = {
  plain: 'border border-line bg-raised enabled:hover:border-muted',
  danger: 'border border-bad text-bad enabled:hover:bg-raised',
  primary: 'bg-accent text-on-accent enabled:hover:brightness-110',
};

interface ButtonProps extends ComponentProps<'button'> {
  look?: keyof typeof LOOKS;
}

export function Button({ look = 'plain', className = '', ...props }: ButtonProps) {
  return (
    <button
      type="button"
      className={`inline-flex h-8 items-center justify-center gap-1.5 rounded-md px-3 font-medium disabled:opacity-50 pointer-coarse:h-10 ${LOOKS[look]} ${className}`}
      {...props}
    />
  );
}

interface IconButtonProps extends ComponentProps<'button'> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ icon: Icon, label, className = '', ...props }: IconButtonProps) {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={`grid size-7 shrink-0 place-items-center rounded-md text-muted enabled:hover:bg-raised enabled:hover:text-text disabled:opacity-40 pointer-coarse:size-9 ${className}`}
      {...props}
    >
      <Icon className="size-4" aria-hidden />
    </button>
  );
}
