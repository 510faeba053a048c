import type { ComponentProps } from 'react';
import { useRef } from 'react';
import { Button } from './Button.tsx';

interface FileButtonProps extends Pick<ComponentProps<'input'>, 'accept' | 'multiple' | 'disabled'> {
  label: string;
  isFolder?: boolean;
  onChoose(files: [File, ...File[]]): void;
}

export function FileButton({ label, isFolder, onChoose, disabled, ...input }: FileButtonProps) {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button disabled={disabled} onClick={() => picker.current?.click()}>
        {label}
      </Button>
      <input
        ref={picker}
        type="file"
        hidden
        {...input}
        {...(isFolder && { webkitdirectory: '' })}
        onChange={({ target }) => {
          const [first, ...others] = target.files ?? [];
          // Or choosing the same file again, once it is mended, would do nothing.
          target.value = '';
          if (first) onChoose([first, ...others]);
        }}
      />
    </>
  );
}
